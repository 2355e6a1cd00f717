import type { RecordedRun, Run } from "../../model/run.js";
import { inputsOf } from "../cases/argv.js";
import { wasReached } from "../cases/reached.js";
import { dataChanges } from "../output/changes.js";
import { breakdownOf, traceIn } from "../output/crash.js";
import type { Detector } from "./detector.js";
import { type Variation, varying, withLargeSamples } from "./variation.js";

/** Output shorter than a pipe's buffer is never held back. A declared probe is worth a run at the smallest such size. */
const PIPE_BUFFER = 64 * 1024;
const SMALLEST_PIPE_BUFFER = 4096;
// A time or an id in the output may vary in length.
const SAME_LENGTH = 0.98;

/** How a run whose reader is gone went wrong. To be ended by SIGPIPE is in order. */
export function brokenPipeIn(run: Run): string | null {
  return run.signal === "SIGPIPE" && !traceIn(run) ? null : breakdownOf(run);
}

export const brokenPipes: Detector = {
  id: "broken-pipe",
  kinds: ["closed-stdout"],
  find(run) {
    // A command that ends by itself cannot write for ever, so one that ran out of time was only slow.
    if (run.ending === "timed-out" && run.origin !== "read") return null;
    const fault = run.control && !breakdownOf(run.control) && brokenPipeIn(run);
    return fault ? { did: `${fault} once its reader is gone`, excerpt: traceIn(run) } : null;
  },
  failingMends: true,
};

export const truncatedOutput: Detector = {
  id: "truncated-when-piped",
  kinds: ["late-reader"],
  find({ control, stdout, ending }) {
    const [whole, piped] = [Buffer.byteLength(control?.stdout ?? ""), Buffer.byteLength(stdout)];
    const isCut = ending === "exited" && piped < SAME_LENGTH * whole;
    return isCut ? { did: `gives a slow reader ${piped} of its ${whole} bytes` } : null;
  },
  shows: "size",
};

function printsAndChangesNothing(plain: RecordedRun): boolean {
  return plain.origin === "read" || (wasReached(plain) && plain.stdout !== "" && dataChanges(plain).length === 0);
}

export const closedStdout: Variation = {
  kinds: ["closed-stdout"],
  declared: ["read"],
  detectors: [brokenPipes],
  *vary(plain) {
    if (printsAndChangesNothing(plain)) yield varying(plain, "closed-stdout", { streams: "closed-stdout" });
  },
};

export const lateReader: Variation = {
  rank: "optional",
  kinds: ["late-reader"],
  declared: ["read"],
  detectors: [truncatedOutput],
  *vary(plain) {
    const invocation = withLargeSamples(plain.case.invocation);
    const isLong = ({ stdout }: Run): boolean =>
      Buffer.byteLength(stdout) >= (plain.origin === "read" ? SMALLEST_PIPE_BUFFER : PIPE_BUFFER);
    if (!printsAndChangesNothing(plain) || (inputsOf(invocation).length === 0 && !isLong(plain))) return;
    const control = yield varying(plain, "control", { invocation, streams: "file-stdout" });
    if (control.ending === "exited" && isLong(control))
      yield varying(control, "late-reader", { streams: "late-reader" });
  },
};
