import { count } from "../base/text/phrases.js";
import type { CheckOutcome } from "../model/outcome.js";
import type { Advice, CheckResult, Harm, Scorecard } from "../model/scorecard.js";
import type { GateOutcome } from "../scorecard/gate.js";
import { shownStatus } from "../scorecard/score.js";
import { type Cause, causesOf } from "./causes.js";
import { comparisonMarkdown } from "./compat/markdown.js";
import { exerciseSentences, MEND_LEAD, mendLines, reachOf, unreachedLines } from "./exercise.js";
import { briefFix, describeFinding, detailedFindings, position, splitFix, tallyOf, transcripts } from "./findings.js";
import { code, codeBlock, document, folded, literal, prose } from "./markdown-text.js";
import { planTable } from "./plan.js";

// A pull-request comment holds 65,536 characters.
const LOCATIONS_SHOWN = 5;
const FINDINGS_PER_CHECK = 10;
const FINDINGS_IN_ALL = 80;
const CHANGES_SHOWN = 10;
const PROOFS_SHOWN = 2;
const HARM_WORDS: Record<Harm, string> = { bug: "Bug", gap: "Gap", polish: "Polish" };

function locationList({ locations }: CheckResult): string {
  const shown = locations.slice(0, LOCATIONS_SHOWN).map((location) => `- ${code(position(location))}`);
  const more = locations.length - shown.length;
  return [...shown, ...(more > 0 ? [`- and ${more} more`] : [])].join("\n");
}

function commandBlocks(result: CheckResult, shown: number): string[] {
  const findings = detailedFindings(result);
  const more = findings.length - shown;
  const items = findings.slice(0, shown).map((finding) => {
    const block = finding.reproduce ? `\n\n${codeBlock(finding.reproduce).replace(/^/gm, "  ")}` : "";
    return `- ${prose(describeFinding(finding))}${block}`;
  });
  return [...items, more > 0 ? `- and ${more} more, in the scorecard's \`findings\`` : ""];
}

function planBlocks({ plan }: Scorecard): string[] {
  return plan.length > 0 ? ["### Plan", planTable(plan), "`anc plan SCORECARD` gives each step with its code."] : [];
}

function reachBlocks(unreached: CheckOutcome["unreached"] = []): string[] {
  if (unreached.length === 0) return [];
  const [lines, mend] = [unreachedLines(unreached).map((line) => `- ${prose(line)}`), mendLines(unreached)];
  return ["Not reached:", lines.join("\n"), ...(mend.length > 0 ? [prose(MEND_LEAD), codeBlock(mend.join("\n"))] : [])];
}

function fixBlocks(fix: string): string[] {
  const { sentence, lead, snippet } = splitFix(fix);
  return [`**Fix:** ${prose(`${sentence} ${lead}`)}`, snippet && codeBlock(snippet)];
}

function findingBlocks({ result, harm, folded: dependents }: Cause, findingsShown: number): string[] {
  const { label, id, evidence, waiver, proof, fix } = result;
  return [
    `### ${shownStatus(result).toUpperCase()}${waiver === null ? "" : " (waived)"}: ${literal(label)} (${code(id)})`,
    `${result.status === "error" ? "" : `**${HARM_WORDS[harm]}.** `}${prose(evidence ?? "")}`,
    dependents.length > 0 ? `With it: ${dependents.map((other) => code(other.id)).join(", ")}.` : "",
    waiver === null ? "" : `**Waived:** ${prose(waiver)}`,
    locationList(result),
    ...commandBlocks(result, findingsShown),
    proof.length > 0 ? codeBlock(transcripts(proof.slice(0, PROOFS_SHOWN)).join("\n")) : "",
    fix === null ? "" : `**Fix:** ${prose(briefFix(fix))}`,
  ];
}

function adviceBlocks({ id, message, fix }: Advice): string[] {
  return [`### Advice, not scored: ${code(id)}`, prose(message), ...fixBlocks(fix)];
}

function foldedResults(results: readonly CheckResult[], verb: string): string {
  const rows = results.map(({ label, id, evidence, fix, waiver }) =>
    [
      `- ${literal(label)} (${code(id)})${evidence === null ? "" : `: ${prose(evidence)}`}`,
      waiver === null ? "" : ` **Waived:** ${prose(waiver)}`,
      fix === null ? "" : ` **Fix:** ${prose(briefFix(fix))}`,
    ].join(""),
  );
  return rows.length > 0 ? folded(`${count(rows.length, "check")} ${verb}`, rows.join("\n")) : "";
}

/** For a job summary or a pull-request comment: what made the gate red, the plan, the bugs and the gaps, then the rest folded away. */
export function renderMarkdown(
  scorecard: Scorecard,
  gate?: GateOutcome,
  unreached?: CheckOutcome["unreached"],
): string {
  const { tool, badge, results, advice } = scorecard;
  const having = (wanted: string): CheckResult[] => results.filter(({ status }) => status === wanted);
  const causes = causesOf(scorecard, gate?.blocking);
  const misses = causes.filter(({ isBrief }) => !isBrief);
  const polish = causes.filter(({ isBrief }) => isBrief).flatMap(({ result, folded }) => [result, ...folded]);
  const withLists = misses.filter(({ result }) => detailedFindings(result).length > 1).length;
  const findingsShown = Math.min(FINDINGS_PER_CHECK, Math.ceil(FINDINGS_IN_ALL / Math.max(withLists, 1)));
  const blocks = [
    `## ${literal(tool.name)}: ${badge.score_pct}% agent-native, ${reachOf(scorecard.run.exercise)}`,
    `${tallyOf(scorecard)}${badge.reason ? `. No badge. ${prose(badge.reason)}` : ""}`,
    prose(exerciseSentences(scorecard) ?? ""),
    [...(gate?.reasons ?? []), ...(gate?.notes ?? [])].map((line) => `> ${prose(line)}`).join("\n>\n"),
    ...(scorecard.compat ? comparisonMarkdown(scorecard.compat, tool.name, CHANGES_SHOWN) : []),
    ...planBlocks(scorecard),
    ...advice.filter(({ harm }) => harm === "bug").flatMap(adviceBlocks),
    ...misses.flatMap((cause) => findingBlocks(cause, findingsShown)),
    foldedResults(polish, "missed on polish"),
    ...advice.filter(({ harm }) => harm !== "bug").flatMap(adviceBlocks),
    ...reachBlocks(unreached),
    foldedResults(having("pass"), "passed"),
    foldedResults(having("skip"), "skipped"),
    prose(scorecard.run.exercise.reason ?? ""),
  ];
  return document(blocks);
}
