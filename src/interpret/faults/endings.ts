import { plainText } from "../../base/text/control.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { onlyShowedUsage } from "../cases/reached.js";
import { passesWordsOn, plays } from "../cases/roles.js";
import { dataChanges } from "../output/changes.js";
import { traceIn } from "../output/crash.js";
import {
  FINDING_AT_A_PLACE,
  NOTHING_TO_DO,
  ONLY_WARNS,
  SAYS_IT_FAILED,
  SAYS_WHAT_IS_WRONG,
} from "../output/failures.js";
import { errorObjectIn, jsonValuesIn } from "../output/json.js";
import { succeeded } from "../output/proof.js";
import { PARSER_REFUSED } from "../output/refusal.js";
import { UNKNOWN_COMMAND, UNKNOWN_FLAG } from "../output/rejection.js";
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

/** More than this on stdout is a result that has an error in it. */
const LONGEST_ERROR = 3;

function linesOf(text: string): string[] {
  return plainText(text.slice(0, 20_000))
    .split("\n")
    .filter((line) => line.trim());
}

function errorLineIn(text: string): string | null {
  const isError = (line: string): boolean =>
    SAYS_IT_FAILED.test(line) && !ONLY_WARNS.test(line) && !NOTHING_TO_DO.test(line);
  return FINDING_AT_A_PLACE.test(text.slice(0, 20_000)) ? null : (linesOf(text).find(isError) ?? null);
}

/** What looks like an error on the stdout of a run that succeeds may be what the command is there to print. */
function mayBeData(run: RecordedRun, node: CommandNode): boolean {
  const printsErrors = plays("printsAsIs", node) || SHOWS_ERRORS_AS_DATA.test(`${node.name} ${summaryOf(node)}`);
  return printsErrors && run.kind !== "unknown-flag" && succeeded(run);
}

/** The line on stdout, where an error is all that is there. */
function errorOnStdout(run: RecordedRun): string | null {
  const line = errorLineIn(run.stdout);
  const lines = linesOf(run.stdout);
  if (succeeded(run)) return line === lines[0] && lines.length <= LONGEST_ERROR ? line : null;
  return line && (lines.length <= LONGEST_ERROR || onlyShowedUsage(run) || run.varied) ? line : null;
}

/** A command that is asked a question may answer no on stdout, in much the same words. */
function unlabelledErrorIn(run: RecordedRun): string | null {
  if (succeeded(run) || run.stderr.trim() !== "") return null;
  const lines = linesOf(run.stdout);
  const mayAnswer = run.path.length === 0 || plays("asks", run) || FINDING_AT_A_PLACE.test(run.stdout);
  if (mayAnswer || lines.length > LONGEST_ERROR) return traceIn(run);
  return lines.find((line) => SAYS_WHAT_IS_WRONG.test(line) && !ONLY_WARNS.test(line)) ?? traceIn(run);
}

export const crashes: Detector = {
  id: "stack-trace",
  kinds: [...PIPED_KINDS, "malformed-file"],
  find: crashIn,
  unless: (_run, node, _scope, { excerpt }) => Boolean(excerpt) && passesWordsOn(node),
  failingMends: true,
};

export const failuresThatExitZero: Detector = {
  id: "error-exits-zero",
  // The other piped runs have something wrong on their command line, and a rule of their own.
  kinds: PIPED_KINDS.filter((kind) => !/^unknown-|^missing-(?:file|config)/.test(kind)),
  find(run) {
    if (!succeeded(run) || dataChanges(run).length > 0) return null;
    const line = run.stdout.trim()
      ? (errorOnStdout(run) ?? (errorObjectIn(run.stdout) && run.stdout))
      : errorLineIn(run.stderr);
    return line ? { did: "says that it failed, and exits 0", excerpt: line } : null;
  },
  unless(run, node) {
    const isData = errorObjectIn(run.stdout) ? SHOWS_ERRORS_AS_DATA.test(summaryOf(node)) : mayBeData(run, node);
    return passesWordsOn(node) || (run.stdout.trim() !== "" && isData);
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
        ? linesOf(run.stdout).find((line) => madeUp.some((word) => line.includes(word)))
        : null;
    const line = errorOnStdout(run) ?? naming ?? unlabelledErrorIn(run);
    return line ? { did: "prints its error on stdout", excerpt: line } : null;
  },
  unless: (run, node) =>
    passesWordsOn(node) ||
    SPEAKS_A_PROTOCOL.test(summaryOf(node)) ||
    mayBeData(run, node) ||
    run.case.outcome?.contains !== undefined,
  shows: "stdout",
  failingMends: true,
};
