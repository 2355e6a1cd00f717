import type { RecordedRun } from "../../model/run.js";
import { samplesIn } from "../cases/argv.js";
import { dataChanges } from "../output/changes.js";
import { traceIn } from "../output/crash.js";
import { endingOf, outputOf, succeeded } from "../output/proof.js";
import { wording } from "../vocabulary/wording.js";
import type { Fault } from "./detector.js";

export const ASKS_FOR_TRACE = wording(/^(?:-v+|--?(?:debug|verbose|(?:stack-?|back)?trace(?:back)?|pdb)\b)/, {
  matches: ["--debug", "-vv", "--traceback"],
  rejects: ["--version", "debug"],
});

const FATAL_SIGNAL = /^SIG(?:SEGV|ABRT|BUS|ILL|FPE|TRAP)$/;

/** A trace whose frames are in a sample, or all in the working folder, is of a script that the tool ran or checked. */
function isTraceOfSample(run: RecordedRun): boolean {
  const frames = outputOf(run).match(/^\s+(?:File ".*, in |at ).*/gm) ?? [];
  if (frames.length > 0 && frames.every((frame) => /(?:[ ("]|file:\/\/)\.\//.test(frame))) return true;
  return samplesIn(run.case).some(({ path }) => path.length > 1 && frames.some((frame) => frame.includes(path)));
}

export function crashIn(run: RecordedRun): Fault | null {
  const isStuck = run.ending === "timed-out" || run.ending === "flooded";
  if ((run.ending !== "exited" && !isStuck) || run.args.some((word) => ASKS_FOR_TRACE.test(word))) return null;
  if (!isStuck && FATAL_SIGNAL.test(run.signal ?? "")) return { did: endingOf(run), excerpt: null };
  // A run that succeeds and prints its result has only logged the trace.
  const trace =
    succeeded(run) && (run.stdout.trim() || dataChanges(run).length > 0)
      ? null
      : traceIn(isStuck ? { ...run, stdout: "" } : run);
  if (!trace || isTraceOfSample(run)) return null;
  return isStuck
    ? { did: `printed a stack trace, and then ${endingOf(run)}`, excerpt: trace, since: "0.2.0" }
    : { did: `${endingOf(run)} with a stack trace`, excerpt: trace };
}
