import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { SILENCES_ONE_THING } from "../cases/flags.js";
import { isInteractive, passesWordsOn } from "../cases/roles.js";
import { SEEDED_WORDS } from "../cases/values.js";
import { traceIn } from "../output/crash.js";
import { PROGRESS_BAR, progressLinesIn } from "../output/progress.js";
import { outputOf, succeeded } from "../output/proof.js";
import { countRows } from "../output/rows.js";
import { colorIn, MARKING_PAGER, promptIn, redrawIn, takesOverScreen, wasPaged } from "../output/terminal.js";
import { gist } from "../tree/meanings.js";
import { summaryOf } from "../tree/nodes.js";
import { offersTo } from "../tree/offers.js";
import { wording } from "../vocabulary/wording.js";
import { type Detector, PIPED_KINDS } from "./fault.js";

export const COLOR_IS_THE_POINT = wording(
  /colou?r|\b(?:ansi|themes?|palette|highlight\w*|prompt|terminal256)\b|--pretty\b/i,
  {
    matches: ["--color=always", "Preview the themes", "Print the shell prompt"],
    rejects: ["Show the state of the index"],
  },
);

/** It draws because it was asked to, or what it shows is another program's. */
function drawsOnPurpose(run: RecordedRun, node: CommandNode): boolean {
  const summary = node.path.length > 0 ? summaryOf(node) : "";
  return COLOR_IS_THE_POINT.test(`${run.args.join(" ")} ${summary}`) || isInteractive(node) || passesWordsOn(node);
}

export const unwantedColor: Detector = {
  kinds: [...PIPED_KINDS, "no-color"],
  find(run, node) {
    const color = colorIn(run);
    // The runtime colours a trace, and the crash is the fault.
    if (!color || traceIn(run) || drawsOnPurpose(run, node)) return null;
    if (run.streams !== "pipes") {
      const shownBy = { ...run, command: run.command.replace(`PAGER=${MARKING_PAGER} `, "") };
      return { id: "color-despite-no-color", did: "prints colour on a terminal", excerpt: color, shownBy };
    }
    return {
      id: "color-in-pipe",
      did: "prints colour into a pipe",
      excerpt: color,
      typed: `${run.command} 2>&1 | cat -v`,
    };
  },
};

export const redrawsInPipe: Detector = {
  kinds: ["plain", "large", "json"],
  find(run, node) {
    const redraw = redrawIn(run);
    const isAskedFor = run.args.some((word) => /progress/.test(word)) || drawsOnPurpose(run, node);
    if (!redraw || isAskedFor || promptIn(outputOf(run)) || takesOverScreen(run) || outputOf(run).includes("\ufffd"))
      return null;
    return {
      id: "redraws-in-pipe",
      did: "redraws its output in a pipe",
      excerpt: redraw,
      typed: `${run.command} 2>&1 | cat -v`,
    };
  },
};

export const pagesInPipe: Detector = {
  kinds: ["pager"],
  find: (run) =>
    run.streams === "pipes" && wasPaged(run) && run.control && !wasPaged(run.control)
      ? { id: "pager-in-pipe", did: "starts the pager although stdout is a pipe", typed: `${run.command} | cat` }
      : null,
};

export const talksDespiteQuiet: Detector = {
  kinds: ["quiet"],
  find(run, node, { tree }) {
    const flag = offersTo(tree, node, ({ names }) => names.includes(run.varied ?? ""))[0]?.flag;
    if (!flag || !run.control || run.exitCode !== run.control.exitCode || passesWordsOn(node)) return null;
    const [before, after] = [progressLinesIn(run.control), progressLinesIn(run)];
    const promisesSilence = /\b(?:only|all|any|nothing|progress)\b/i.test(gist(flag));
    const isStillThere =
      after.length >= before.length || promisesSilence || after.some((line) => PROGRESS_BAR.test(line));
    if (after.length === 0 || !isStillThere || SILENCES_ONE_THING.test(gist(flag))) return null;
    return {
      id: "quiet-still-talks",
      did: "still prints its progress",
      excerpt: after.join("\n"),
      contradictsHelp: true,
    };
  },
};

export const ignoredLimits: Detector = {
  kinds: ["limit"],
  find(run) {
    if (!succeeded(run) || !run.control) return null;
    const rows = countRows(run.stdout, SEEDED_WORDS);
    if (rows < 2 || rows < countRows(run.control.stdout, SEEDED_WORDS)) return null;
    return {
      id: "limit-ignored",
      did: "prints as many rows as it does with no limit",
      excerpt: run.stdout,
      contradictsHelp: true,
    };
  },
};
