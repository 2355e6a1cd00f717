import { leaves } from "../../interpret/tree/nodes.js";
import { verboseFlag } from "../../interpret/variations/effects.js";
import { unlessInert } from "../from-runs/effects.js";
import { defineTreeCheck, requireFlag } from "../from-tree/define.js";
import { unlessOnFew } from "../from-tree/tool-flag.js";

export const verbose = defineTreeCheck({
  id: "p7-verbose",
  label: "Verbose mode",
  covers: ["p7-should-verbose"],
  passesWhen:
    "a flag that raises diagnostic detail (`--verbose`, `--debug` or `--log-level`) is offered to more than a third of the commands, and changes the output where it is tried",
  why: "When a run fails, an agent needs a way to ask for more.",
  fix: "Add --verbose, and under it print diagnostic detail on stderr.",
  needs: ["exercise"],
  reads: verboseFlag.kinds,
  sees: "program",
  judge({ tree, ...seen }) {
    const offered = requireFlag(tree, "verbose", "No help page offers a flag that raises diagnostic detail.");
    return unlessInert(
      unlessOnFew(offered, tree, "verbose", { seen: [], likely: leaves(tree), because: "" }),
      seen,
      "verbose",
    );
  },
});
