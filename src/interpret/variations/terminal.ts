import type { RecordedRun } from "../../model/run.js";
import type { Series } from "../cases/reach.js";
import { isInteractive } from "../cases/roles.js";
import { outputOf } from "../output/proof.js";
import { MARKING_PAGER, openQuestionIn, wasPaged } from "../output/terminal.js";
import type { Detector } from "./detector.js";
import { onTerminal, type Variation, varying } from "./variation.js";

export const pagesInPipe: Detector = {
  id: "pager-in-pipe",
  kinds: ["pager"],
  find: (run) =>
    run.streams === "pipes" && wasPaged(run) && !(run.control && wasPaged(run.control))
      ? { did: "starts the pager although stdout is a pipe" }
      : null,
  shows: "pipe",
};

function* followPager(plain: RecordedRun): Series {
  for (const way of [onTerminal(), { env: { PAGER: MARKING_PAGER } }, onTerminal({ PAGER: "" })])
    yield varying(plain, "pager", way);
}

export const readOnTerminal: Variation = {
  kinds: ["terminal", "keyboard", "pager"],
  declared: ["read"],
  detectors: [pagesInPipe],
  *vary(plain) {
    if (plain.origin !== "read") return;
    const run = yield varying(plain, "terminal", onTerminal());
    if (run.ending === "exited" && openQuestionIn(run.stdout))
      yield varying(plain, "keyboard", onTerminal({}, "full-terminal"));
    if (wasPaged(run)) yield* followPager(plain);
  },
};

/** One run shows both whether it colours under `NO_COLOR` and whether it pages. */
export const noColor: Variation = {
  kinds: ["no-color", "pager"],
  *vary(plain, node) {
    if (outputOf(plain).trim() === "" || isInteractive(node) || plain.ending !== "exited") return;
    const run = yield varying(plain, "no-color", onTerminal({ NO_COLOR: "1" }));
    if (wasPaged(run) && !wasPaged(plain) && plain.origin !== "read") yield* followPager(plain);
  },
};
