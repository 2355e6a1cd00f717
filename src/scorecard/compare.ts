import { oneLine } from "../base/text/control.js";
import { declaredOutcomes } from "../checks/p4/p4-declared-outcomes.js";
import type { CheckResult, Finding, Scorecard, Status } from "../model/scorecard.js";
import { editionOf } from "../model/spec/editions.js";
import { isMiss } from "./score.js";
import { isOfEarlierRelease, lookedForBy } from "./upgrade.js";

/** `changed` is a new status that is neither better nor worse, such as a pass that is now a skip. */
export const CHANGES = ["worse", "better", "new", "gone", "changed", "same"] as const;
export type Change = (typeof CHANGES)[number];

export interface ComparedCheck {
  change: Change;
  before: Status | null;
  after: Status | null;
  /** The newer result, or the older one for a check that is gone. */
  result: CheckResult;
  /** The older result; null for a check that is new. */
  earlier: CheckResult | null;
  /** The findings that the older result lacks, of those that its release looked for. */
  added: Finding[];
}

export const SEVERITY: Record<Status, number> = { pass: 0, skip: 0, warn: 1, fail: 2, error: 3 };

/** The Rust tool, which writes no fix, warns on many a MUST check. Its grade of a miss says nothing against anc's. */
function areMissesGradedApart(one: CheckResult, other: CheckResult): boolean {
  return isMiss(one.status) && isMiss(other.status) && (one.fix === null) !== (other.fix === null);
}

function changeOf(earlier: CheckResult | null, later: CheckResult): Change {
  if (earlier === null) return "new";
  const [before, after] = [earlier.status, later.status];
  if (before === after) return "same";
  if (areMissesGradedApart(earlier, later)) return "changed";
  if (SEVERITY[after] > SEVERITY[before]) return "worse";
  // A miss that turned into a skip was not seen to be fixed, and an error gave no verdict to improve on.
  return after === "pass" || (before === "fail" && after === "warn") ? "better" : "changed";
}

/** A cause is known in whichever command it now shows. */
function isKnown({ id, command, cause }: Finding, earlier: CheckResult | null): boolean {
  const isSame = (known: Finding): boolean => (cause === undefined ? known.command === command : known.cause === cause);
  return earlier?.findings.some((known) => known.id === id && isSame(known)) ?? false;
}

/** Every check of either list: those of `after` in its order, then those that are gone. */
export function compareResults(
  before: readonly CheckResult[],
  after: readonly CheckResult[],
  wasLookedFor: (finding: Finding) => boolean = () => true,
): ComparedCheck[] {
  const earlierById = new Map(before.map((result) => [result.id, result]));
  const remaining = new Set(after.map(({ id }) => id));
  const present = after.map((result): ComparedCheck => {
    const earlier = earlierById.get(result.id) ?? null;
    return {
      change: changeOf(earlier, result),
      before: earlier?.status ?? null,
      after: result.status,
      result,
      earlier,
      added: result.findings.filter((finding) => wasLookedFor(finding) && !isKnown(finding, earlier)),
    };
  });
  const gone = before
    .filter(({ id }) => !remaining.has(id))
    .map(
      (result): ComparedCheck => ({
        change: "gone",
        before: result.status,
        after: null,
        result,
        earlier: result,
        added: [],
      }),
    );
  return [...present, ...gone];
}

/** The same, where a miss that an earlier release of anc did not look for is `new`, not `worse`. */
export function compareScorecards(before: Scorecard, after: Scorecard): ComparedCheck[] {
  const checks = compareResults(before.results, after.results, lookedForBy(before, after));
  if (!isOfEarlierRelease(before, after)) return checks;
  return checks.map((check) => {
    const isUnlookedFor = check.before === "skip" || (check.result.findings.length > 0 && check.added.length === 0);
    return check.change === "worse" && isMiss(check.result.status) && isUnlookedFor
      ? { ...check, change: "new" }
      : check;
  });
}

/** A sentence for each declared probe that worked before and does not now. A waiver of the declared outcomes covers them. */
export function brokenProbes(before: Scorecard, after: Scorecard): string[] {
  if (after.results.some(({ id, waiver }) => id === declaredOutcomes.id && waiver !== null)) return [];
  const timesWorked = ({ run }: Scorecard, words: string): number =>
    run.exercise.probes?.filter(({ args, worked }) => worked && args === words).length ?? 0;
  const failing = new Set(after.run.exercise.probes?.flatMap(({ args, worked }) => (worked ? [] : args)));
  return [...failing]
    .filter((args) => timesWorked(before, args) > timesWorked(after, args))
    .map((args) => `The probe \`${oneLine(args)}\` got worse: it worked before, and fails now.`);
}

export function isSameTool(one: Scorecard, other: Scorecard): boolean {
  return one.tool.name === other.tool.name;
}

export function isSameEdition(one: Scorecard, other: Scorecard): boolean {
  return editionOf(one) === editionOf(other);
}

/** anc shows what its verdicts rest on, and the Rust tool has no key for that. */
function isByRustTool({ results, run }: Scorecard): boolean {
  return (
    run.probes === 0 &&
    results.length > 0 &&
    results.every(({ proof, locations, fix }) => proof.length + locations.length === 0 && fix === null)
  );
}

/** What to tell when two runs had different sandboxes, each of which stops other things; empty when they had the same. */
export function sandboxNote(before: Scorecard, after: Scorecard): string[] {
  const [was, is] = [before, after].map(({ run }) => (run.sandbox === "none" ? "no sandbox" : oneLine(run.sandbox)));
  if (was === is || before.run.probes === 0 || after.run.probes === 0) return [];
  return [
    `The earlier run had ${was} and this one ${is}. That changes which commands get going, so a difference need not ` +
      "be the program's. Record the earlier one on a machine like this, or give both the same sandbox.",
  ];
}

/** What to tell when two scorecards were judged by different rules; empty when they were not. */
export function editionNote(before: Scorecard, after: Scorecard): string[] {
  const editions = `${editionOf(before).name}, then ${editionOf(after).name}`;
  const notes = [
    !isSameEdition(before, after) &&
      `The two scores are not comparable, as they follow different editions of the spec: ${editions}. Checks are matched by id.`,
    isByRustTool(before) !== isByRustTool(after) &&
      "One scorecard is the Rust tool's, which judges some checks differently, so a change need not be the program's.",
  ];
  return notes.filter((note) => note !== false);
}
