import { groupBy } from "../../base/group-by.js";
import type { RecordedRun } from "../../model/run.js";
import { interleave } from "../cases/roles.js";
import type { Detector, Scope } from "../variations/detector.js";
import { VARIATIONS } from "../variations/index.js";
import { connectsWithoutCredential } from "./credentials.js";
import { redrawsInPipe, unwantedColor } from "./display.js";
import { crashes, endlessRuns, errorsOnStdout, failuresThatExitZero } from "./endings.js";
import { errorsMovedToStdout, hiddenFailures, newCrashes } from "./explored-endings.js";
import { brokenDryRuns, brokenJson } from "./explored-promises.js";
import { distinctFaults, faultsIn, simplestFirst } from "./found.js";
import { missedOutcomes } from "./outcomes.js";
import { refusedFlags } from "./refused-flags.js";
import { shownSecrets } from "./secrets.js";
import { hiddenServerErrors, serverCrashes, serverErrorsOnStdout } from "./server-errors.js";
import {
  dryRunsThatSend,
  ignoredTimeouts,
  readsThatSendWrites,
  retriedWrites,
  retryStorms,
  unconfirmedDestruction,
} from "./server-requests.js";
import { readsThatWrite } from "./writes.js";

export const EXPLORING_DETECTORS = [
  newCrashes,
  hiddenFailures,
  errorsMovedToStdout,
  brokenJson,
  brokenDryRuns,
  refusedFlags,
];

export const SERVER_DETECTORS = [
  serverCrashes,
  hiddenServerErrors,
  serverErrorsOnStdout,
  shownSecrets,
  dryRunsThatSend,
  readsThatSendWrites,
  unconfirmedDestruction,
  retriedWrites,
  ignoredTimeouts,
  retryStorms,
];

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
  ...EXPLORING_DETECTORS,
  ...SERVER_DETECTORS,
];

/** The runs to make again: for each fault that no second run has shown, the simplest that shows it. */
export function suspectsIn(scope: Scope): RecordedRun[] {
  const doubting = DETECTORS.filter(({ readsStoppedRuns }) => !readsStoppedRuns);
  const claimed = faultsIn(
    doubting,
    scope.runs.flatMap(({ again }) => again ?? []),
    scope,
  );
  const open = faultsIn(
    doubting,
    scope.runs.filter(({ again }) => !again),
    scope,
  );
  const suspects = [
    ...new Map(simplestFirst(distinctFaults(open, claimed)).map((fault) => [fault.run, fault])).values(),
  ];
  // When the runs give out, every kind of fault has had its turn.
  return interleave([...groupBy(suspects, ({ id }) => id).values()]).map(({ run }) => run);
}
