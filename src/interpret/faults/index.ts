import { groupBy } from "../../base/group-by.js";
import type { RecordedRun } from "../../model/run.js";
import { interleave } from "../cases/roles.js";
import type { Detector, Scope } from "../variations/detector.js";
import { VARIATIONS } from "../variations/index.js";
import { connectsWithoutCredential } from "./credentials.js";
import { redrawsInPipe, unwantedColor } from "./display.js";
import { crashes, endlessRuns, errorsOnStdout, failuresThatExitZero } from "./endings.js";
import { type Found, faultIn, keyOf, simplestFirst } from "./found.js";
import { missedOutcomes } from "./outcomes.js";
import { readsThatWrite } from "./writes.js";

/** Those that read any run, and then those of the variations. */
export const DETECTORS: readonly Detector[] = [
  crashes,
  failuresThatExitZero,
  errorsOnStdout,
  endlessRuns,
  unwantedColor,
  redrawsInPipe,
  readsThatWrite,
  connectsWithoutCredential,
  missedOutcomes,
  ...VARIATIONS.flatMap(({ detectors = [] }) => detectors),
];

/** The runs to make again: for each command and kind of fault that no second run has shown, the simplest that shows it. */
export function suspectsIn(scope: Scope): RecordedRun[] {
  const doubting = DETECTORS.filter(({ readsStoppedRuns }) => !readsStoppedRuns);
  const faultsIn = (run: RecordedRun): Found[] => doubting.flatMap((detector) => faultIn(detector, run, scope) ?? []);
  const claimed = new Set(scope.runs.flatMap(({ again }) => (again ? faultsIn(again).map(keyOf) : [])));
  const suspects = simplestFirst(scope.runs.filter(({ again }) => !again)).flatMap((run) => {
    const faults = faultsIn(run).filter((fault) => !claimed.has(keyOf(fault)));
    for (const fault of faults) claimed.add(keyOf(fault));
    return faults.slice(0, 1);
  });
  // When the runs give out, every kind of fault has had its turn.
  return interleave([...groupBy(suspects, ({ id }) => id).values()]).map(({ run }) => run);
}
