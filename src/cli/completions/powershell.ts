import { type Grammar, type Offer, quotedByDoubling as quoted } from "./model.js";

function offerLine({ key, candidates }: Offer): string {
  const pairs = candidates.map(({ word, description }) => `${quoted(word)}, ${quoted(description || word)}`);
  return `        ${quoted(key)} = @(${pairs.join(", ")})`;
}

/** PowerShell completes paths by itself wherever a completer has nothing to offer. */
export function powershellScript({ steps, valueFlags, offers }: Grammar): string {
  return `# PowerShell completion for anc, printed by \`anc completions powershell\`.
Register-ArgumentCompleter -Native -CommandName anc -ScriptBlock {
    param($current, $ast, $cursor)
    $valueFlags = @(${valueFlags.map(quoted).join(", ")})
    $steps = @{
${steps.map(({ typed, next }) => `        ${quoted(typed)} = ${quoted(next)}`).join("\n")}
    }
    # Each word is followed by its description.
    $offers = @{
${offers
  .filter(({ candidates }) => candidates.length > 0)
  .map(offerLine)
  .join("\n")}
    }

    $command = 'anc'
    $slot = ''
    foreach ($element in ($ast.CommandElements | Select-Object -Skip 1)) {
        if ($element.Extent.EndOffset -ge $cursor) { break }
        $word = $element.Extent.Text
        if ($slot) { $slot = '' }
        elseif ($valueFlags -ccontains $word) { $slot = $word }
        elseif ($steps.ContainsKey("$command $word")) { $command = $steps["$command $word"] }
    }
    if (-not $slot -and $current.StartsWith('-')) { $slot = '-' }

    $offer = $offers["\${command}:$slot"]
    if (-not $offer) { return }
    for ($index = 0; $index -lt $offer.Count; $index += 2) {
        $word = $offer[$index]
        if ($word.StartsWith($current)) {
            [System.Management.Automation.CompletionResult]::new($word, $word, 'ParameterValue', $offer[$index + 1])
        }
    }
}
`;
}
