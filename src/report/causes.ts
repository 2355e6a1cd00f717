import { groupBy } from "../base/group-by.js";
import { WITNESSES } from "../checks/reconcile.js";
import type { CheckResult, Finding, Harm, Scorecard } from "../model/scorecard.js";
import { harmOf } from "../scorecard/harm.js";
import { isMiss } from "../scorecard/score.js";
import { findingsOf } from "./findings.js";

/** A miss, with those that follow from it or say the same of the source. */
export interface Cause {
  result: CheckResult;
  harm: Harm;
  folded: CheckResult[];
  /** Its id is enough. Polish gets more where it is among the few checks that were asked for, or that made the gate red. */
  isBrief: boolean;
}

const FEW = 3;

export const HARM_TITLES: Record<Harm, string> = { bug: "Bugs", gap: "Gaps", polish: "Polish" };

function causeOf(result: CheckResult, misses: readonly CheckResult[]): CheckResult {
  const { provenBy = [], keptIn = [], brokenIn = [] } = WITNESSES[result.id] ?? {};
  const ids = [result.caused_by, ...provenBy, ...keptIn, ...brokenIn];
  // What was waived stands for nothing that is still open, and a bug of its own is never folded away.
  const isOwnBug = (cause: CheckResult): boolean => harmOf(result) === "bug" && harmOf(cause) !== "bug";
  const cause = misses.find((other) => ids.includes(other.id) && other.waiver === result.waiver && !isOwnBug(other));
  return cause
    ? causeOf(
        cause,
        misses.filter((other) => other !== result),
      )
    : result;
}

/** One for each cause, in the order of `findingsOf`. An error of anc's own counts with the bugs. */
export function causesOf(scorecard: Scorecard, blocking: readonly string[] = []): Cause[] {
  const all = findingsOf(scorecard, blocking);
  const misses = all.filter(({ status }) => isMiss(status));
  const byCause = groupBy(all, (result) => (isMiss(result.status) ? causeOf(result, misses) : result).id);
  return all.flatMap((result) => {
    const members = byCause.get(result.id);
    const harm = result.status === "error" ? "bug" : harmOf(result);
    if (!members) return [];
    const isSingledOut =
      scorecard.results.length <= FEW || (blocking.length <= FEW && members.some(({ id }) => blocking.includes(id)));
    return {
      result,
      harm,
      folded: members.filter((member) => member !== result),
      isBrief: harm === "polish" && !isSingledOut,
    };
  });
}

/** The first bug of each kind, with the other commands that have it. */
export function bugsAmong(findings: readonly Finding[]): { first: Finding; others: Finding[] }[] {
  const byKind = groupBy(
    findings.filter(({ harm }) => harm === "bug"),
    ({ id }) => id,
  );
  return [...byKind.values()].flatMap(([first, ...others]) => (first ? [{ first, others }] : []));
}
