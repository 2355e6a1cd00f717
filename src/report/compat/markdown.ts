import { listOf } from "../../base/text/phrases.js";
import { CHANGE_LEVELS, type Comparison } from "../../model/compat.js";
import { code, codeBlock, document, folded, literal, prose } from "../markdown-text.js";
import { changesAt, comparedSentences, LEVEL_TITLES, type SharedChange, verdictOf } from "./words.js";

const MOST_PROOFS = 20;

function proofBlocks({ commands, message, reproduce, ran, fix }: SharedChange): string[] {
  const line = reproduce ?? ran;
  return line ? [`${code(commands[0] ?? "")}: ${prose(`${message} ${fix ?? ""}`)}`, codeBlock(line)] : [];
}

/** The lists can go into release notes as they are, so the proof is folded away below them. `most` bounds each list. */
export function comparisonMarkdown(comparison: Comparison, tool: string, most = Number.POSITIVE_INFINITY): string[] {
  const lists = CHANGE_LEVELS.flatMap((level) => {
    const all = changesAt(level, comparison, tool);
    const items = all
      .slice(0, most)
      .map(({ commands, message }) => `- ${listOf(commands.map(code))}: ${prose(message)}`);
    const more = all.length > most ? [`- and ${all.length - most} more, in the scorecard's \`compat\``] : [];
    return all.length > 0 ? [`### ${LEVEL_TITLES[level]}`, [...items, ...more].join("\n")] : [];
  });
  const proofs = changesAt("breaking", comparison, tool).slice(0, Math.min(most, MOST_PROOFS)).flatMap(proofBlocks);
  return [
    ...lists,
    proofs.length > 0 ? folded("How to see and mend each break", proofs.join("\n\n")) : "",
    `${verdictOf(comparison)} ${literal(comparedSentences(comparison))}`,
  ];
}

export function renderComparisonMarkdown(comparison: Comparison, tool: string): string {
  return document([`## Changes to the command line of ${literal(tool)}`, ...comparisonMarkdown(comparison, tool)]);
}
