import { type Grammar, type Offer, quotedByDoubling as quoted } from "./model.js";

function listOf(words: readonly string[]): string {
  return `[${words.map(quoted).join(" ")}]`;
}

function offerLine({ key, candidates }: Offer): string {
  return `    &${quoted(key)}=${listOf(candidates.map(({ word }) => word))}`;
}

export function elvishScript({ steps, valueFlags, offers }: Grammar): string {
  const takingPaths = offers.filter(({ source }) => source === "file" || source === "folder");
  return `# Elvish completion for anc, printed by \`anc completions elvish\`.
use str

set edit:completion:arg-completer[anc] = {|@words|
  var value-flags = ${listOf(valueFlags)}
  var taking-paths = ${listOf(takingPaths.map(({ key }) => key))}
  var steps = [
${steps.map(({ typed, next }) => `    &${quoted(typed)}=${quoted(next)}`).join("\n")}
  ]
  var offers = [
${offers
  .filter(({ candidates }) => candidates.length > 0)
  .map(offerLine)
  .join("\n")}
  ]

  var command slot = anc ''
  for word $words[1..-1] {
    if (!=s $slot '') {
      set slot = ''
    } elif (has-value $value-flags $word) {
      set slot = $word
    } elif (has-key $steps $command' '$word) {
      set command = $steps[$command' '$word]
    }
  }
  if (and (==s $slot '') (str:has-prefix $words[-1] -)) { set slot = - }

  var key = $command':'$slot
  if (has-key $offers $key) { all $offers[$key] }
  if (has-value $taking-paths $key) { edit:complete-filename $words[-1] }
}
`;
}
