import { listOf } from "../../base/text/phrases.js";
import type { Run } from "../../model/run.js";
import { keepsRunning } from "../cases/roles.js";
import { traceIn } from "../output/crash.js";
import { endingOf, outputOf, succeeded } from "../output/proof.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import type { Detector } from "./detector.js";
import { type Variation, varying } from "./variation.js";

export const LEFTOVER_FILE = wording(
  /^\$TMPDIR\/|(?:^|[/._-])(?:lock|lck|pid|tmp|temp|part|partial|swp)(?:[/._-][^/]*\/?)?$|lockfile|pidfile/i,
  {
    matches: ["shelf.lock", "$TMPDIR/a", "server.pid"],
    rejects: ["blocks.json", "~/.cache/shelf/tmp/work/main.js"],
  },
);

/** These record dependencies or belong to the runtime. */
export const MEANT_TO_STAY = wording(
  anyOf(
    [
      /(?:Cargo|yarn|poetry|uv|Gemfile|flake)\.lock$|-lock\.(?:json|yaml)$/,
      /compile-cache|hsperfdata_|^(?!\$TMPDIR)(?:.*\/)?te?mp\/$/,
    ],
    "",
  ),
  { matches: ["package-lock.json", "$TMPDIR/node-compile-cache/a"], rejects: ["shelf.lock"] },
);

/** `first` was sent SIGTERM, and `second` was started after it in the same folder. */
function sigtermFaultIn(first: Run, second: Run): [id: string, did: string] | null {
  if (first.ending !== "exited") return ["ignores-sigterm", "was still running 5 s after SIGTERM"];
  if (first.exitCode === 0) return ["sigterm-exits-zero", "exits 0 after SIGTERM, as if its work were done"];
  if (traceIn(first)) return ["sigterm-stack-trace", "answers SIGTERM with a stack trace"];
  const left = first.changes.filter(
    ({ path, change }) => change === "created" && LEFTOVER_FILE.test(path) && !MEANT_TO_STAY.test(path),
  );
  if (left.length > 0)
    return ["sigterm-leaves-files", `leaves ${listOf(left.map(({ path }) => path))} behind after SIGTERM`];
  return second.terminated || succeeded(second)
    ? null
    : ["no-restart", `${endingOf(second)} when started again after SIGTERM`];
}

export const uncleanStops: Detector = {
  id: "ignores-sigterm",
  kinds: ["sigterm"],
  find(run) {
    const { control: first } = run;
    const [id, did] = (first?.terminated && !first.hindrance && sigtermFaultIn(first, run)) || [];
    return first && did ? { id, did, shownBy: first } : null;
  },
  shows: "changes",
};

export const sigterm: Variation = {
  kinds: ["sigterm"],
  declared: ["long-running"],
  detectors: [uncleanStops],
  evenIfEndless: true,
  *vary(plain, node) {
    const announces = plain.ending === "timed-out" && /\b(?:listening|watching|serving)\b/i.test(outputOf(plain));
    if (plain.origin === "long-running" || (plain.terminated && keepsRunning(node)) || announces)
      yield varying(plain, "sigterm", { terminate: true, twice: true, control: undefined });
  },
};
