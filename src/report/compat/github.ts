import { CHANGE_KINDS, type Comparison } from "../../model/compat.js";
import { type Anchor, topOf } from "../anchor.js";
import { workflowCommand } from "../github-command.js";
import { annotationOf, comparedSentences, verdictOf } from "./words.js";

/** What was added needs nobody's eye, and so is only counted. */
export function comparisonCommands(comparison: Comparison, anchor: Anchor): string[] {
  const annotations = comparison.changes
    .filter(({ level }) => level !== "added")
    .map((change) =>
      workflowCommand(
        change.level === "breaking" ? "error" : "notice",
        `${CHANGE_KINDS[change.id].title} (${change.id})`,
        `[${change.id}] ${annotationOf(change)}`,
        topOf(anchor),
      ),
    );
  return [
    ...annotations,
    workflowCommand("notice", "anc compat", `${verdictOf(comparison)} ${comparedSentences(comparison)}`),
  ];
}
