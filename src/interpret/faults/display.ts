import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { isInteractive, passesWordsOn } from "../cases/roles.js";
import { traceIn } from "../output/crash.js";
import { outputOf } from "../output/proof.js";
import { COLOR_IS_THE_POINT, colorIn, MARKING_PAGER, promptIn, redrawIn, takeoverIn } from "../output/terminal.js";
import { summaryOf } from "../tree/nodes.js";
import type { Detector } from "../variations/detector.js";
import { PIPED_KINDS } from "../variations/index.js";

/** It draws because it was asked to, or what it shows is another program's. */
function drawsOnPurpose(run: RecordedRun, node: CommandNode): boolean {
  const summary = node.path.length > 0 ? summaryOf(node) : "";
  return COLOR_IS_THE_POINT.test(`${run.args.join(" ")} ${summary}`) || isInteractive(node) || passesWordsOn(node);
}

export const unwantedColor: Detector = {
  id: "color-in-pipe",
  kinds: [...PIPED_KINDS, "no-color", "server-answer"],
  find(run) {
    const escapes = colorIn(run);
    // Of a trace or a full-screen display, the colour is the least fault.
    if (!escapes || traceIn(run) || takeoverIn(run)) return null;
    if (run.streams === "pipes") return { did: "prints colour into a pipe", escapes };
    const shownBy = { ...run, command: run.command.replace(`PAGER=${MARKING_PAGER} `, "") };
    return { id: "color-despite-no-color", did: "prints colour on a terminal", escapes, shownBy };
  },
  unless: drawsOnPurpose,
  shows: "escapes",
};

export const redrawsInPipe: Detector = {
  id: "redraws-in-pipe",
  kinds: ["plain", "large", "json"],
  find(run) {
    const escapes = redrawIn(run);
    if (!escapes || promptIn(outputOf(run)) || takeoverIn(run) || outputOf(run).includes("\ufffd")) return null;
    return { did: "redraws its output in a pipe", escapes };
  },
  unless: (run, node) => run.args.some((word) => /progress/.test(word)) || drawsOnPurpose(run, node),
  shows: "escapes",
};
