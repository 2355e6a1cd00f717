import { groupBy } from "../../base/group-by.js";
import { isOn } from "../cases/reach.js";
import { interleave, keepsRunning, nodeAt, passesWordsOn } from "../cases/roles.js";
import { complaintOf, outputOf, succeeded } from "../output/proof.js";
import { MISSING_ARGUMENT, REFUSED_CHOICE, SURPLUS_ARGUMENT } from "../output/refusal.js";
import { refusalOf } from "../output/rejection.js";
import { addedCommands } from "../shell/added-commands.js";
import { allNodes } from "../tree/nodes.js";
import type { Detector } from "./detector.js";
import type { Variation } from "./variation.js";

export const refusedExamples: Detector = {
  id: "example-refused",
  kinds: ["example"],
  find(run) {
    if (succeeded(run)) return null;
    const fromParser = run.exitCode === 2 || /\busage\b|--help/i.test(outputOf(run));
    const miscounted = [MISSING_ARGUMENT, SURPLUS_ARGUMENT, REFUSED_CHOICE]
      .map((refusal) => refusal.lineIn(complaintOf(run)))
      .find(Boolean);
    const line = run.args.map((word) => refusalOf(run, word)).find(Boolean) ?? (fromParser ? miscounted : null);
    if (!line || /\b(?:interactive|terminal|tty|stdin|environment|config)/i.test(line.replace(/(?<!\w)--?[\w-]+/g, "")))
      return null;
    return { did: "is an example in the help, and the tool refuses it", excerpt: line, contradictsHelp: true };
  },
  unless(run, node, { tree }) {
    if (run.origin !== "example" || run.varied !== null || passesWordsOn(node)) return true;
    const added = addedCommands(
      tree,
      allNodes(tree).flatMap(({ page }) => page?.examples ?? []),
    );
    return run.args.some((word) => added.has(word) && !node.path.includes(word));
  },
};

/** The first example of every command, then the second of each. */
export const examples: Variation = {
  kinds: ["example"],
  piped: true,
  detectors: [refusedExamples],
  cases(tried) {
    const byCommand = groupBy(tried.examples, ({ invocation }) => invocation.command.join(" "));
    return interleave([...byCommand.values()]).flatMap((example) => {
      const node = nodeAt(tried.tree, example.invocation.command);
      const plain = tried.plain.find((run) => isOn(node, run.case));
      if (plain?.ending === "timed-out") return [];
      const invocation = { ...example.invocation, project: plain?.case.invocation.project };
      const world = plain?.case.world ?? tried.worlds.seeded;
      return [{ ...example, invocation, world, terminate: keepsRunning(node) || undefined }];
    });
  },
};
