import type { CheckResult, Scorecard } from "../scorecard/types.js";
import { plainText } from "../text/control.js";
import { type Anchor, placesOf } from "./anchor.js";
import { findingMessage, findingsOf, tally } from "./findings.js";

function escapeData(text: string): string {
  // Line ends go first: plainText would turn a carriage return into a line feed.
  return plainText(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

function annotations(result: CheckResult, anchor: Anchor): string[] {
  const level = result.waiver !== null ? "notice" : result.status === "warn" ? "warning" : "error";
  const title = escapeProperty(`${result.label} (${result.id})`);
  const message = escapeData(findingMessage(result));
  return placesOf(result, anchor).map(
    ({ path, line, column }) =>
      `::${level} file=${escapeProperty(path)},line=${line},col=${column},title=${title}::${message}`,
  );
}

/** GitHub workflow commands: one annotation for each place of each finding, then the score. */
export function renderGithub(scorecard: Scorecard, anchor: Anchor): string {
  const byCheck = findingsOf(scorecard).map((result) => annotations(result, anchor));
  // GitHub shows only a step's first ten of each level, so every check gets one before any gets a second.
  const lines = [...byCheck.flatMap((all) => all.slice(0, 1)), ...byCheck.flatMap((all) => all.slice(1))];
  const score = `Score ${scorecard.badge.score_pct}%. ${tally(scorecard.summary)}`;
  return `${[...lines, `::notice title=anc::${escapeData(score)}`].join("\n")}\n`;
}
