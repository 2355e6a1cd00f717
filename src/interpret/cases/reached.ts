import type { Run } from "../../model/run.js";
import { breakdownOf } from "../output/crash.js";
import {
  CONNECTION_FAILED,
  FINDING_AT_A_PLACE,
  NOT_THERE,
  SAYS_IT_FAILED,
  WANTS_CREDENTIAL,
  WANTS_SETTING,
} from "../output/failures.js";
import { errorObjectIn, jsonValuesIn } from "../output/json.js";
import { complaintOf, messagesOf, outputOf, succeeded } from "../output/proof.js";
import { BAD_USAGE } from "../output/refusal.js";
import { promptIn } from "../output/terminal.js";

const FAILURES = [BAD_USAGE, SAYS_IT_FAILED, NOT_THERE, CONNECTION_FAILED, WANTS_CREDENTIAL, WANTS_SETTING];

/** Exit 1 with nothing wrong: a search with no match, a linter with findings, a diff with differences. */
export function answersWithExitCode(run: Run): boolean {
  if (breakdownOf(run) || run.exitCode === 0) return false;
  const output = outputOf(run);
  const isJsonReport = run.stderr.trim() === "" && jsonValuesIn(run.stdout) !== null && !errorObjectIn(run.stdout);
  if (isJsonReport || FINDING_AT_A_PLACE.test(output)) return true;
  return (
    run.exitCode === 1 &&
    run.stderr.trim() === "" &&
    !promptIn(output) &&
    !FAILURES.some((failure) => failure.test(output))
  );
}

/** It printed its usage in place of doing any work. */
export function onlyShowedUsage(run: Run): boolean {
  return /^\s*usage\b/im.test(outputOf(run).slice(0, 1000)) && run.changes.length === 0;
}

/** Whether the command got going and did its work. */
export function wasReached(run: Run): boolean {
  return run.terminated || (succeeded(run) && !onlyShowedUsage(run)) || answersWithExitCode(run);
}

/** No other invocation would get further: it needs a login or a server, or it hangs. */
export function isOutOfReach(run: Run): boolean {
  if (run.ending === "timed-out" || run.ending === "flooded") return true;
  const complaint = complaintOf(run);
  return CONNECTION_FAILED.test(complaint) || (WANTS_CREDENTIAL.test(complaint) && !BAD_USAGE.test(complaint));
}

export function isBadUsage(run: Run): boolean {
  return BAD_USAGE.test(messagesOf(run));
}
