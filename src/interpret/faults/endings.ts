import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { isInteractive, keepsRunning, passesWordsOn, plays } from "../cases/roles.js";
import { traceIn } from "../output/crash.js";
import { errorDespiteSuccess, errorLineIn, errorOnStdout, LONGEST_ERROR } from "../output/errors.js";
import { printedLines } from "../output/excerpt.js";
import { FINDING_AT_A_PLACE, LOGS_AN_ERROR, ONLY_WARNS, SAYS_WHAT_IS_WRONG } from "../output/failures.js";
import { errorObjectIn, jsonValuesIn } from "../output/json.js";
import { endingOf, outputOf, succeeded } from "../output/proof.js";
import { PARSER_REFUSED } from "../output/refusal.js";
import { UNKNOWN_COMMAND, UNKNOWN_FLAG } from "../output/rejection.js";
import { failedRequestOf } from "../output/requests.js";
import { summaryOf } from "../tree/nodes.js";
import { crashIn } from "../variations/crash.js";
import type { Detector } from "../variations/detector.js";
import { PIPED_KINDS } from "../variations/index.js";
import { wording } from "../vocabulary/wording.js";

export const SHOWS_ERRORS_AS_DATA = wording(
  /\b(?:errors?|logs?|failures?|diagnos\w+|doctor|health|problems?|issues)\b/i,
  {
    matches: ["Show the last error", "doctor"],
    rejects: ["Import the catalog"],
  },
);

/** Its caller reads even its errors from stdout. */
export const SPEAKS_A_PROTOCOL = wording(/\b(?:credential helper|language server|(?:over|on|via) stdio)\b/i, {
  matches: ["Implements a credential helper", "Start the language server"],
  rejects: ["Show the stored credentials"],
});

export const SAYS_IT_WAITS = wording(
  /^(?:wait|sleep|pause|block|follow|monitor|stream)s?\b|\b(?:repeatedly|forever)\b/i,
  {
    matches: ["Wait until the job is done", "Print a line repeatedly"],
    rejects: ["List the jobs that wait"],
  },
);

/** What looks like an error on the stdout of a run that succeeds may be what the command is there to print. */
function mayBeData(run: RecordedRun, node: CommandNode): boolean {
  const printsErrors = plays("printsAsIs", node) || SHOWS_ERRORS_AS_DATA.test(`${node.name} ${summaryOf(node)}`);
  return printsErrors && run.kind !== "unknown-flag" && succeeded(run);
}

/** A command that is asked a question may answer no on stdout, in much the same words. */
function unlabelledErrorIn(run: RecordedRun): string | null {
  if (succeeded(run) || run.stderr.trim() !== "") return null;
  const lines = printedLines(run.stdout);
  const mayAnswer = run.path.length === 0 || plays("asks", run) || FINDING_AT_A_PLACE.test(run.stdout);
  if (mayAnswer || lines.length > LONGEST_ERROR) return traceIn(run);
  return lines.find((line) => SAYS_WHAT_IS_WRONG.test(line) && !ONLY_WARNS.test(line)) ?? traceIn(run);
}

export const crashes: Detector = {
  id: "stack-trace",
  kinds: [...PIPED_KINDS, "malformed-file"],
  find: crashIn,
  unless: (run, node, _scope, { excerpt }) =>
    failedRequestOf(run) !== null || (Boolean(excerpt) && passesWordsOn(node)),
  failingMends: true,
};

export const failuresThatExitZero: Detector = {
  id: "error-exits-zero",
  // The other piped runs have something wrong on their command line, and a rule of their own.
  kinds: PIPED_KINDS.filter((kind) => !/^unknown-|^missing-(?:file|config)/.test(kind)),
  find(run) {
    const line = errorDespiteSuccess(run);
    return line
      ? {
          did: "says that it failed, and exits 0",
          excerpt: line,
          since: LOGS_AN_ERROR.test(line) ? "0.2.0" : undefined,
        }
      : null;
  },
  unless(run, node) {
    const isData = errorObjectIn(run.stdout) ? SHOWS_ERRORS_AS_DATA.test(summaryOf(node)) : mayBeData(run, node);
    return passesWordsOn(node) || failedRequestOf(run) !== null || (run.stdout.trim() !== "" && isData);
  },
  shows: "exit",
  failingMends: true,
};

export const errorsOnStdout: Detector = {
  id: "error-on-stdout",
  kinds: PIPED_KINDS,
  find(run) {
    if (run.ending !== "exited" || jsonValuesIn(run.stdout) || (run.stderr.trim() !== "" && traceIn(run))) return null;
    if (errorLineIn(run.stderr) || PARSER_REFUSED.test(run.stderr)) return null;
    const isBadInput = !succeeded(run) && /^(?:unknown|missing)-/.test(run.kind) && run.stderr.trim() === "";
    const madeUp = [
      UNKNOWN_FLAG,
      UNKNOWN_COMMAND,
      ...(run.kind === "missing-thing" ? [] : [run.varied ?? UNKNOWN_FLAG]),
    ];
    const naming =
      isBadInput && !FINDING_AT_A_PLACE.test(run.stdout)
        ? printedLines(run.stdout).find((line) => madeUp.some((word) => line.includes(word)))
        : null;
    const line = errorOnStdout(run, Boolean(run.varied)) ?? naming ?? unlabelledErrorIn(run);
    return line
      ? { did: "prints its error on stdout", excerpt: line, since: LOGS_AN_ERROR.test(line) ? "0.2.0" : undefined }
      : null;
  },
  unless: (run, node) =>
    passesWordsOn(node) ||
    SPEAKS_A_PROTOCOL.test(summaryOf(node)) ||
    mayBeData(run, node) ||
    run.case.outcome?.contains !== undefined,
  shows: "stdout",
  failingMends: true,
};

export const endlessRuns: Detector = {
  id: "never-ends",
  kinds: ["plain"],
  find(run) {
    const isSilent = run.ending === "timed-out" && outputOf(run).trim() === "";
    if (run.case.terminate || !(isSilent || run.ending === "flooded" || run.ending === "capped")) return null;
    return { did: isSilent ? "printed nothing, and did not end within the time limit" : endingOf(run), since: "0.2.0" };
  },
  unless: (_run, node) =>
    keepsRunning(node) || isInteractive(node) || passesWordsOn(node) || SAYS_IT_WAITS.test(summaryOf(node)),
  readsStoppedRuns: true,
  failingMends: true,
};
