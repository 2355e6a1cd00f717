import { plainText } from "../base/text/control.js";
import { wordsOfFix } from "../checks/fixes/fix-text.js";
import { findCheck } from "../checks/index.js";
import type { CheckOutcome } from "../model/outcome.js";
import type { CheckResult } from "../model/scorecard.js";
import { GROUP_TITLES } from "../model/spec/principles.js";
import type { Anchor } from "./anchor.js";
import { annotationsOf } from "./annotations.js";
import { comparisonSarif } from "./compat/sarif.js";
import { exerciseSentences } from "./exercise.js";
import { isExcused, isFinding } from "./findings.js";
import { LEVELS, placed, type SarifResult, sarifLog, withoutLinks } from "./sarif-log.js";

/** GitHub rejects a log that has more. */
const MOST_RESULTS = 25_000;

function ruleOf({ id, label, tier, group, layer, requirements, fix }: CheckResult): object {
  const check = findCheck(id);
  const advice = plainText(fix ?? check?.fix ?? label);
  return {
    id,
    shortDescription: { text: label },
    fullDescription: { text: check ? `${check.why} Passes when ${check.passesWhen.replace(/\.$/, "")}.` : label },
    // SARIF's own `fixes` must be edits to apply. Advice in words belongs here, where code hosts show it.
    help: { text: advice },
    defaultConfiguration: { level: tier === "must" ? "error" : "warning" },
    properties: { tags: ["agent-native", GROUP_TITLES[group], layer], tier, requirements },
  };
}

/** One result for each place or command, since code hosts show only a result's first location. */
function resultsOf(result: CheckResult, ruleIndex: number, outcome: CheckOutcome, anchor: Anchor): SarifResult[] {
  const occurrences = new Map<string, number>();
  return annotationsOf(result, anchor).map(({ path, file, line, column, finding, message }) => {
    // The line's text, not its number, names a finding: it stays the same finding when code above it moves.
    const text = result.locations.length > 0 ? outcome.sourceLines.get(`${file}:${line}`) : finding?.command;
    const identity = JSON.stringify([result.id, file, text?.replace(/\s+/g, "") ?? ""]);
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    return {
      ruleId: result.id,
      ruleIndex,
      // GitHub does not read `suppressions`, so the level too must say that a waived miss stops nothing.
      level: isExcused(result) ? "note" : result.status === "warn" ? "warning" : "error",
      message: { text: withoutLinks(message) },
      ...placed({ path, line, column }, identity, occurrence),
      ...(result.waiver !== null && { suppressions: [{ kind: "external", justification: result.waiver }] }),
      properties: {
        confidence: result.confidence,
        harm: finding?.harm ?? result.harm,
        fix: result.fix && wordsOfFix(result.fix),
        ...(finding && { finding }),
      },
    };
  });
}

/** Where there are too many: the first of each check, and then the gravest. */
function withinLimit(byCheck: readonly SarifResult[][]): SarifResult[] {
  const all = byCheck.flatMap((results) => results.map((result, place) => ({ result, place })));
  if (all.length > MOST_RESULTS) {
    const rank = ({ result, place }: (typeof all)[number]): number => (place === 0 ? -1 : LEVELS.indexOf(result.level));
    all.sort((a, b) => rank(a) - rank(b) || a.place - b.place);
  }
  return all.slice(0, MOST_RESULTS).map(({ result }) => result);
}

/** A SARIF 2.1.0 log with a rule for each check that ran and a result for each finding. */
export function renderSarif(outcome: CheckOutcome, anchor: Anchor): string {
  const { results, anc, summary, badge, spec_version, compat } = outcome.scorecard;
  const { exercise } = outcome.scorecard.run;
  const exercised = exerciseSentences(outcome.scorecard);
  const byCheck = results.map((result, index) => (isFinding(result) ? resultsOf(result, index, outcome, anchor) : []));
  const changes = compat ? comparisonSarif(compat, anchor, results.length) : { rules: [], results: [] };
  byCheck.push(changes.results);
  const total = byCheck.flat().length;
  const cut = `This log holds ${MOST_RESULTS} of ${total} results, the most that GitHub takes. The JSON scorecard has them all.`;
  const toolExecutionNotifications = [
    ...(exercised ? [{ level: "note", message: { text: withoutLinks(exercised) } }] : []),
    ...(total > MOST_RESULTS ? [{ level: "warning", message: { text: cut } }] : []),
  ];
  const run = {
    tool: { driver: { name: "anc", version: anc.version, rules: [...results.map(ruleOf), ...changes.rules] } },
    invocations: [{ executionSuccessful: summary.error === 0, toolExecutionNotifications }],
    columnKind: "unicodeCodePoints",
    results: withinLimit(byCheck),
    properties: {
      score_pct: badge.score_pct,
      badge_reason: badge.reason,
      spec_version,
      exercise,
      bump: compat?.bump,
      compared: compat?.compared,
    },
  };
  return sarifLog(run);
}
