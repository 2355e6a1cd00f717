import { isInteractive, keepsRunning, passesWordsOn, SAYS_READS_STDIN } from "../cases/roles.js";
import { CONNECTION_FAILED } from "../output/failures.js";
import { outputOf } from "../output/proof.js";
import { typedName } from "../shell/tool-calls.js";
import { textOf } from "../tree/nodes.js";
import type { Detector } from "./detector.js";
import { bare, type Variation, varying } from "./variation.js";

export const silentWaits: Detector = {
  id: "waits-on-stdin",
  kinds: ["open-stdin"],
  find: (run) =>
    run.ending === "timed-out" && outputOf(run).trim() === "" && run.control?.ending === "exited"
      ? { did: "waits and says nothing, although its help names no stdin" }
      : null,
  // Its tries to reach a server take longer on some runs than on others.
  unless: ({ control }) => control !== null && CONNECTION_FAILED.test(outputOf(control)),
  shows: "exit",
};

export const openStdin: Variation = {
  rank: "optional",
  kinds: ["open-stdin"],
  detectors: [silentWaits],
  *vary(plain, node, { tree }) {
    const help = `${textOf(node)}\n${node.page ? "" : textOf(tree.root)}`;
    const namesStdin =
      SAYS_READS_STDIN.test(help) || help.includes(`| ${typedName(tree)}`) || plain.case.stdin !== undefined;
    if (namesStdin || isInteractive(node) || passesWordsOn(node) || keepsRunning(node)) return;
    const isBare = plain.args.length === node.path.length;
    const control = isBare ? plain : yield varying(plain, "control", { invocation: bare(plain.case.invocation) });
    if (control.ending === "exited") yield varying(control, "open-stdin", { streams: "open-stdin" });
  },
};
