import type { Grammar, Offer } from "./model.js";

const COMPGEN_OPTION = { file: "-f", folder: "-d", program: "-c", variable: "-e" };

function offerLine({ key, candidates, source }: Offer): string {
  const words = candidates.length > 0 ? ` words='${candidates.map(({ word }) => word).join(" ")}'` : "";
  return `    '${key}')${words}${source ? ` source=${COMPGEN_OPTION[source]}` : ""} ;;`;
}

export function bashScript({ steps, valueFlags, offers }: Grammar): string {
  return `# bash completion for anc, printed by \`anc completions bash\`.
_anc() {
  local current=\${COMP_WORDS[COMP_CWORD]} command=anc slot='' words='' source='' word index
  for ((index = 1; index < COMP_CWORD; index++)); do
    word=\${COMP_WORDS[index]}
    # bash makes three words of --flag=value.
    [[ $word == = ]] && continue
    if [[ -n $slot ]]; then slot=''; continue; fi
    case $word in
      ${valueFlags.join("|")}) slot=$word; continue ;;
    esac
    case "$command $word" in
${steps.map(({ typed, next }) => `      '${typed}') command='${next}' ;;`).join("\n")}
    esac
  done
  [[ $current == = ]] && current=''
  [[ -z $slot && $current == -* ]] && slot=-

  case "$command:$slot" in
${offers.map(offerLine).join("\n")}
  esac

  COMPREPLY=()
  while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen $source -W "$words" -- "$current")
}
complete -o filenames -F _anc anc
`;
}
