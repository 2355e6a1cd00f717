import { count, listOf } from "../base/text/phrases.js";
import { breaksIn } from "../model/compat.js";
import type { Scorecard } from "../model/scorecard.js";
import type { FailOn } from "../model/settings.js";
import {
  brokenProbes,
  type ComparedCheck,
  compareResults,
  compareScorecards,
  editionNote,
  sandboxNote,
} from "./compare.js";
import {
  baselineNotes,
  hasNewBug,
  idsOf,
  isRegression,
  newAdvice,
  otherToolNote,
  regressions,
  unexercisedBaseline,
  unexercisedRun,
  upgradeNote,
} from "./gate-baseline.js";
import { harmOf } from "./harm.js";
import { isMiss } from "./score.js";

/** Each is null when the user did not set it. */
export interface GateOptions {
  failOn: FailOn | null;
  minScore: number | null;
  baseline: Scorecard | null;
}

const GREEN = 0;
const WARNED = 1;
const FAILED = 2;
type GateCode = typeof GREEN | typeof WARNED | typeof FAILED;

export interface GateOutcome {
  exitCode: GateCode;
  /** The ids of the checks and the advice that made the run red. */
  blocking: string[];
  /** What made the run red, one sentence each; empty when the exit code is 0. */
  reasons: string[];
  /** What a baseline let through that the user should still hear of. */
  notes: string[];
}

function codeOf({ result }: ComparedCheck, failOn: FailOn): GateCode {
  // An error is no finding about the tool: the run is incomplete, whatever level the user tolerates.
  if (result.status === "error") return FAILED;
  if (result.waiver !== null || failOn === "never") return GREEN;
  if (failOn === "bug") return isMiss(result.status) && harmOf(result) === "bug" ? FAILED : GREEN;
  if (result.status === "fail") return FAILED;
  return result.status === "warn" && failOn !== "fail" ? WARNED : GREEN;
}

function findings(red: readonly ComparedCheck[]): string[] {
  const verbs = { error: "ended in an error", fail: "failed", warn: "warned" };
  return Object.entries(verbs).flatMap(([status, verb]) => {
    const checks = red.filter(({ after }) => after === status);
    return checks.length > 0 ? [`${count(checks.length, "check")} ${verb}: ${idsOf(checks, checks.length)}.`] : [];
  });
}

/** A break is no finding that a level could tolerate: whoever gives a snapshot asks for this gate. */
function brokenInterface({ compat, tool }: Scorecard): string[] {
  const breaks = compat ? breaksIn(compat) : [];
  const named = listOf([...new Set(breaks.map(({ id, command }) => `${id} in ${command ?? tool.name}`))]);
  const remedy = "To accept a change, write the snapshot again with anc snapshot.";
  return breaks.length > 0
    ? [`${count(breaks.length, "breaking change")} against the snapshot: ${named}. ${remedy}`]
    : [];
}

/** The exit code of `anc check`, and the words that explain it. */
export function gate(scorecard: Scorecard, { failOn, minScore, baseline }: GateOptions): GateOutcome {
  const scoreIsOnlyGate = minScore !== null && failOn === null;
  const level = scoreIsOnlyGate ? "never" : (failOn ?? "warn");
  const leniency = scoreIsOnlyGate
    ? "--min-score is the only gate until --fail-on is given too"
    : `let through by --fail-on ${level}`;
  const checks = baseline ? compareScorecards(baseline, scorecard) : compareResults([], scorecard.results);
  const isWorse = (check: ComparedCheck): boolean =>
    level === "bug" ? (check.after === "error" && check.change === "worse") || hasNewBug(check) : isRegression(check);
  const gated = baseline ? checks.filter(isWorse) : checks.filter(({ result }) => result.nuance !== "opt_out");
  const red = gated.filter((check) => codeOf(check, level) !== GREEN);
  const isGated = (id: string): boolean =>
    level === "advice" || (level === "bug" && scorecard.advice.some((one) => one.id === id && one.harm === "bug"));
  const advice = newAdvice(scorecard, baseline).filter(isGated);
  const renewal = baseline ? unexercisedBaseline(baseline, scorecard, gated) : [];
  const score = scorecard.badge.score_pct;
  const tooLow = minScore !== null && score < minScore;
  const otherSandbox = baseline ? sandboxNote(baseline, scorecard) : [];
  const maybeSandbox = tooLow || red.some(({ result }) => result.layer === "behavioral");
  const probes = baseline ? brokenProbes(baseline, scorecard) : [];
  const redProbes = level === "never" ? [] : probes;
  const breaks = brokenInterface(scorecard);
  const failed =
    tooLow ||
    breaks.length > 0 ||
    (level === "bug" && advice.length > 0) ||
    redProbes.length > 0 ||
    red.some((check) => codeOf(check, level) === FAILED);
  return {
    exitCode: failed ? FAILED : red.length + advice.length > 0 ? WARNED : GREEN,
    blocking: [...red.map(({ result }) => result.id), ...advice],
    reasons: [
      ...breaks,
      ...(tooLow ? [`The score is ${score}%, below --min-score ${minScore}.`] : []),
      ...(baseline ? regressions(red) : findings(red)),
      ...redProbes,
      ...(red.length > 0 ? renewal : []),
      ...(maybeSandbox ? otherSandbox : []),
      ...(advice.length > 0 ? [`--fail-on ${level} counts ${listOf(advice, advice.length)}.`] : []),
    ],
    notes: baseline
      ? [
          ...otherToolNote(baseline, scorecard),
          ...editionNote(baseline, scorecard),
          ...(maybeSandbox ? [] : otherSandbox),
          ...unexercisedRun(baseline, scorecard),
          ...(redProbes.length > 0 ? [] : probes),
          ...baselineNotes(checks, red, leniency),
          ...upgradeNote(baseline, checks),
          ...(red.length === 0 ? renewal : []),
        ]
      : [],
  };
}
