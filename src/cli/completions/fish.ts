import type { Grammar, Offer } from "./model.js";

const FINDER = {
  file: "__fish_complete_path $current",
  folder: "__fish_complete_directories $current",
  program: "complete --do-complete (string escape -- $current)",
  variable: "set --names --export",
};

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}

function offerLines({ key, candidates, source }: Offer): string[] {
  const pairs = candidates.map(({ word, description }) => `${word} ${quoted(description)}`);
  return [
    `        case '${key}'`,
    ...(pairs.length > 0 ? [`            printf '%s\\t%s\\n' ${pairs.join(" ")}`] : []),
    ...(source ? [`            ${FINDER[source]}`] : []),
  ];
}

export function fishScript({ steps, valueFlags, offers }: Grammar): string {
  return `# fish completion for anc, printed by \`anc completions fish\`.
function __anc_offer --argument-names key current
    switch $key
${offers.flatMap(offerLines).join("\n")}
    end
end

function __anc_complete
    set -l command anc
    set -l slot ''
    set -l current (commandline --current-token --cut-at-cursor)
    for word in (commandline --current-process --tokenize --cut-at-cursor)[2..-1]
        if test -n "$slot"
            set slot ''
        else if contains -- $word ${valueFlags.join(" ")}
            set slot $word
        else
            switch "$command $word"
${steps.map(({ typed, next }) => `                case '${typed}'\n                    set command '${next}'`).join("\n")}
            end
        end
    end

    if test -z "$slot"; and string match -q -- '--*=*' "$current"
        set -l parts (string split --max 1 -- = $current)
        for candidate in (__anc_offer "$command:$parts[1]" "$parts[2]")
            echo "$parts[1]=$candidate"
        end
    else if test -z "$slot"; and string match -q -- '-*' "$current"
        __anc_offer "$command:-" "$current"
    else
        __anc_offer "$command:$slot" "$current"
    end
end

complete --command anc --no-files --arguments '(__anc_complete)'
`;
}
