import type { RecordedRun, Run } from "../../model/run.js";
import { dataChanges } from "../output/changes.js";
import { breakdownOf, traceIn } from "../output/crash.js";
import { errorDespiteSuccess, errorLineIn, LONGEST_ERROR, onlyShowedUsage } from "../output/errors.js";
import { printedLines } from "../output/excerpt.js";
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
import { promptIn, YES_OR_NO } from "../output/terminal.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import { plays } from "./roles.js";

const FAILURES = [BAD_USAGE, SAYS_IT_FAILED, NOT_THERE, CONNECTION_FAILED, WANTS_CREDENTIAL, WANTS_SETTING];

const LONGEST_MENU = 20;

export const MENU = wording(anyOf([YES_OR_NO, /^\W*◆ {1,2}\w|↑\/↓|\barrow keys\b|[?:>] $(?!\n)/], "im"), {
  matches: ["◆  Which rack?", "Really? [y/N] ", "Use arrow keys", "Title: "],
  rejects: ["Which: the first\n"],
});

function isReport(run: Run): boolean {
  const isJson = run.stderr.trim() === "" && jsonValuesIn(run.stdout) !== null && !errorObjectIn(run.stdout);
  return isJson || FINDING_AT_A_PLACE.test(outputOf(run));
}

/** Exit 1 with nothing wrong: a search with no match, a linter with findings, a diff with differences. */
export function answersWithExitCode(run: Run): boolean {
  if (breakdownOf(run) || run.exitCode === 0) return false;
  const output = outputOf(run);
  if (isReport(run)) return true;
  return (
    run.exitCode === 1 &&
    run.stderr.trim() === "" &&
    !promptIn(output) &&
    !FAILURES.some((failure) => failure.test(output))
  );
}

/** It asked a question, met the end of its input, and left with nothing done. */
export function gaveUpAtPrompt(run: Run): boolean {
  const isLast = (text: string): boolean => promptIn(text.split("\n").slice(-LONGEST_MENU).join("\n")) !== null;
  return (
    dataChanges(run).length === 0 &&
    [run.stdout, run.stderr].some((text) => MENU.test(text.slice(-2000)) && isLast(text))
  );
}

/** It failed, though its exit code says otherwise. A banner on stdout is no result. */
function reportedError(run: Run): boolean {
  const hasResult = printedLines(run.stdout).length > LONGEST_ERROR || jsonValuesIn(run.stdout) !== null;
  const beside = !hasResult && dataChanges(run).length === 0 && (errorLineIn(run.stderr) ?? traceIn(run));
  return Boolean(errorDespiteSuccess(run) ?? beside);
}

/** Exit 1 is an answer only from a command that was asked something. */
function wasAsked(run: RecordedRun): boolean {
  if (plays("asks", run)) return true;
  const hasWords = run.args.length > run.path.length;
  if (outputOf(run).trim() !== "") return hasWords || isReport(run);
  const seeks = run.args.some((word) => /^--(?:pattern|query|regexp?|check)\b/.test(word));
  return hasWords && (run.path.length === 0 || seeks);
}

/** Whether the command did its work, whatever its exit code. */
export function wasReached(run: RecordedRun): boolean {
  if (run.terminated) return true;
  if (onlyShowedUsage(run) || gaveUpAtPrompt(run)) return false;
  return succeeded(run) ? !reportedError(run) : answersWithExitCode(run) && wasAsked(run);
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
