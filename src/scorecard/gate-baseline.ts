import { oneLine } from "../base/text/control.js";
import { listOf } from "../base/text/phrases.js";
import type { Advice, Scorecard } from "../model/scorecard.js";
import { type ComparedCheck, isSameTool } from "./compare.js";
import { harmOf } from "./harm.js";
import { isMiss } from "./score.js";
import { isOfEarlierRelease, lookedForBy } from "./upgrade.js";

export function idsOf(checks: readonly ComparedCheck[], limit?: number): string {
  return listOf(
    checks.map(({ result }) => oneLine(result.id)),
    limit,
  );
}

/** The same miss as in the baseline, in more places or in another file. */
function hasSpread({ change, result, earlier }: ComparedCheck): boolean {
  // The Rust tool records no places, so its baselines cannot tell.
  if (change !== "same" || !isMiss(result.status) || !earlier?.locations.length) return false;
  const known = new Set(earlier.locations.map(({ file }) => file));
  return result.locations.length > earlier.locations.length || result.locations.some(({ file }) => !known.has(file));
}

/** The commands on which a check fails in a way that it did not before, though it failed then too. */
function newlyFailingCommands({ change, result, earlier, added }: ComparedCheck): string[] {
  // A baseline from before findings were recorded cannot tell.
  if (change !== "same" || result.status !== "fail" || !earlier?.findings.length) return [];
  return [...new Set(added.flatMap(({ command, cause }) => command ?? cause ?? []))];
}

/** A bug that the baseline does not have, in a check that missed there too or got worse. */
export function hasNewBug({ change, result, earlier, added }: ComparedCheck): boolean {
  if (change === "worse")
    return added.length === 0 ? harmOf(result) === "bug" : added.some(({ harm }) => harm === "bug");
  return change === "same" && Boolean(earlier?.findings.length) && added.some(({ harm }) => harm === "bug");
}

/** A baseline must not hide a command that broke, nor a new fault that the `paths` of a waiver were drawn to catch. */
export function isRegression(check: ComparedCheck): boolean {
  if (check.change === "worse" || newlyFailingCommands(check).length > 0) return true;
  return hasSpread(check) && check.earlier?.waiver !== null;
}

export function regressions(red: readonly ComparedCheck[]): string[] {
  return red.map((check) => {
    const { result, before, after } = check;
    const commands = newlyFailingCommands(check).map((command) => `\`${oneLine(command)}\``);
    const otherwise = hasNewBug(check) ? "has another bug" : "misses in places that no waiver covers";
    const spread = commands.length > 0 ? `fails on ${listOf(commands)} too` : otherwise;
    const how = before === after ? `it now ${spread}` : `${before} to ${after}`;
    return `${result.id} got worse than the baseline: ${how}.`;
  });
}

export function otherToolNote(baseline: Scorecard, scorecard: Scorecard): string[] {
  const [was, is] = [baseline, scorecard].map(({ tool }) => oneLine(tool.name));
  return isSameTool(baseline, scorecard) ? [] : [`The baseline is a scorecard of ${was}, but this run checked ${is}.`];
}

function wasExercised({ run }: Scorecard): boolean {
  return run.exercise.run > 0;
}

/** Why checks may have got worse though the tool did not change. */
export function unexercisedBaseline(
  baseline: Scorecard,
  scorecard: Scorecard,
  gated: readonly ComparedCheck[],
): string[] {
  const couldBeWhy = gated.some(({ result }) => result.layer === "behavioral");
  if (!couldBeWhy || wasExercised(baseline) || !wasExercised(scorecard)) return [];
  return [
    "The baseline was made without exercise, and this run ran the tool's commands, so these faults may be old ones. " +
      "To renew it, save this check's --output json over it; to compare like with like, pass --exercise off.",
  ];
}

export function unexercisedRun(baseline: Scorecard, scorecard: Scorecard): string[] {
  const isBlind = wasExercised(baseline) && !wasExercised(scorecard) && scorecard.run.exercise.reason !== null;
  return isBlind ? ["The baseline ran the tool's commands and this run did not, so a broken command goes unseen."] : [];
}

/** `leniency` is why a regression that is not among the `red` checks was let through. */
export function baselineNotes(
  checks: readonly ComparedCheck[],
  red: readonly ComparedCheck[],
  leniency: string,
): string[] {
  const open = checks.filter(({ result }) => isMiss(result.status) && result.waiver === null);
  const groups: [ComparedCheck[], string][] = [
    [open.filter(({ change }) => change === "new"), "Not in the baseline, so not gated"],
    [
      checks.filter(({ before, after }) => before === "pass" && (after === "skip" || after === null)),
      "Passed in the baseline but not judged in this run",
    ],
    [
      open.filter((check) => hasSpread(check) && !isRegression(check)),
      "Missed in the baseline too, but now in other places",
    ],
    [checks.filter(({ change }) => change === "better"), "Better than the baseline; save a new one to keep the gain"],
    [open.filter((check) => isRegression(check) && !red.includes(check)), `Worse than the baseline, but ${leniency}`],
  ];
  return groups.filter(([group]) => group.length > 0).map(([group, text]) => `${text}: ${idsOf(group)}.`);
}

/** Says so, where some miss is not gated because an earlier release wrote the baseline. */
export function upgradeNote(baseline: Scorecard, checks: readonly ComparedCheck[]): string[] {
  if (!checks.some(({ change, before }) => change === "new" && before !== null)) return [];
  return [
    `The baseline is of anc ${oneLine(baseline.anc.version, 20)}, which did not look for all that this release does. ` +
      "To gate that too, save this check's --output json over it.",
  ];
}

/** The ids of the advice that the baseline did not have as often, though its release looked for it. */
export function newAdvice(scorecard: Scorecard, baseline: Scorecard | null): string[] {
  const times = (id: string, within: Scorecard | null): number =>
    within?.advice.filter((advice) => advice.id === id).length ?? 0;
  const isComparable = ({ findings = [] }: Advice): boolean =>
    !baseline || !isOfEarlierRelease(baseline, scorecard) || findings.some(lookedForBy(baseline, scorecard));
  const ids = new Set(scorecard.advice.filter(isComparable).map(({ id }) => id));
  return [...ids].filter((id) => times(id, scorecard) > times(id, baseline));
}
