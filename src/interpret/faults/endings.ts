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
import { endingOf, outputOf, succeeded } from "../output/proof.js";
import { PARSER_REFUSED } from "../output/refusal.js";
import { UNKNOWN_COMMAND, UNKNOWN_FLAG } from "../output/rejection.js";
import { summaryOf } from "../tree/nodes.js";
import { wording } from "../vocabulary/wording.js";
import { type Detector, PIPED_KINDS } from "./fault.js";

export const ASKS_FOR_TRACE = wording(/^(?:-v+|--?(?:debug|verbose|(?:stack-?|back)?trace(?:back)?|pdb)\b)/, {
  matches: ["--debug", "-vv", "--traceback"],
  rejects: ["--version", "debug"],
});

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

const FATAL_SIGNAL = /^SIG(?:SEGV|ABRT|BUS|ILL|FPE|TRAP)$/;
/** More than this on stdout is a result that has an error in it. */
const LONGEST_ERROR = 3;

/** A trace whose frames are in a sample, or all in the working folder, is of a script that the tool ran or checked. */
function isTraceOfSample(run: RecordedRun): boolean {
  const frames = outputOf(run).match(/^\s+(?:File "|at ).*/gm) ?? [];
  if (frames.length > 0 && frames.every((frame) => /(?:[ ("]|file:\/\/)\.\//.test(frame))) return true;
  return run.samples.some((path) => path.length > 1 && frames.some((frame) => frame.includes(path)));
}

export function crashIn(run: RecordedRun, node: CommandNode): { did: string; excerpt: string | null } | null {
  if (run.ending !== "exited" || run.args.some((word) => ASKS_FOR_TRACE.test(word))) return null;
  if (FATAL_SIGNAL.test(run.signal ?? "")) return { did: endingOf(run), excerpt: null };
  // A run that succeeds and prints its result has only logged the trace.
  const trace = succeeded(run) && (run.stdout.trim() || dataChanges(run).length > 0) ? null : traceIn(run);
  if (!trace || isTraceOfSample(run) || passesWordsOn(node)) return null;
  return { did: `${endingOf(run)} with a stack trace`, excerpt: trace };
}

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

/** The line on stdout, where an error is all that is there. */
function errorOnStdout(run: RecordedRun, node: CommandNode): string | null {
  const mayBeData =
    run.kind !== "unknown-flag" &&
    (plays("printsAsIs", node) || SHOWS_ERRORS_AS_DATA.test(`${node.name} ${summaryOf(node)}`));
  if (mayBeData && succeeded(run)) return null;
  const line = errorLineIn(run.stdout);
  const lines = linesOf(run.stdout);
  if (succeeded(run)) return line === lines[0] && lines.length <= LONGEST_ERROR ? line : null;
  return line && (lines.length <= LONGEST_ERROR || onlyShowedUsage(run) || run.varied) ? line : null;
}

/** A command that is asked a question may answer no on stdout, in much the same words. */
function unlabelledErrorIn(run: RecordedRun, node: CommandNode): string | null {
  if (succeeded(run) || run.stderr.trim() !== "") return null;
  const lines = linesOf(run.stdout);
  const mayAnswer = node.path.length === 0 || plays("asks", node) || FINDING_AT_A_PLACE.test(run.stdout);
  if (mayAnswer || lines.length > LONGEST_ERROR) return traceIn(run);
  return lines.find((line) => SAYS_WHAT_IS_WRONG.test(line) && !ONLY_WARNS.test(line)) ?? traceIn(run);
}

export const crashes: Detector = {
  kinds: [...PIPED_KINDS, "malformed-file"],
  find(run, node) {
    const crash = crashIn(run, node);
    return crash && { id: "stack-trace", ...crash };
  },
};

export const failuresThatExitZero: Detector = {
  // The other piped runs have something wrong on their command line, and a rule of their own.
  kinds: PIPED_KINDS.filter((kind) => !/^unknown-|^missing-(?:file|config)/.test(kind)),
  find(run, node) {
    if (!succeeded(run) || dataChanges(run).length > 0 || passesWordsOn(node)) return null;
    const inJson = SHOWS_ERRORS_AS_DATA.test(summaryOf(node)) ? null : errorObjectIn(run.stdout);
    const line = run.stdout.trim() ? (errorOnStdout(run, node) ?? (inJson && run.stdout)) : errorLineIn(run.stderr);
    return line ? { id: "error-exits-zero", did: "says that it failed, and exits 0", excerpt: line } : null;
  },
};

export const errorsOnStdout: Detector = {
  kinds: PIPED_KINDS,
  find(run, node) {
    if (run.ending !== "exited" || passesWordsOn(node) || jsonValuesIn(run.stdout)) return null;
    if ((run.stderr.trim() !== "" && traceIn(run)) || SPEAKS_A_PROTOCOL.test(summaryOf(node))) return null;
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
    const line = errorOnStdout(run, node) ?? naming ?? unlabelledErrorIn(run, node);
    return line
      ? { id: "error-on-stdout", did: "prints its error on stdout", excerpt: line, typed: `${run.command} 2>/dev/null` }
      : null;
  },
};
