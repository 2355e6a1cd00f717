import { talksDespiteQuiet } from "../../interpret/variations/quiet.js";
import { unlessRunsFault } from "../from-runs/findings.js";
import { defineTreeCheck, requireFlag } from "../from-tree/define.js";

export const quiet = defineTreeCheck({
  id: "p7-quiet",
  label: "Quiet mode",
  covers: ["p7-must-quiet"],
  passesWhen:
    "a flag that silences non-essential output is offered (`--quiet`, `--silent` or a silent log level), and no command prints its progress under it",
  why: "Every line of chatter takes room in an agent's context from the answer.",
  fix: "Add --quiet, and under it print only results and errors.",
  reads: ["quiet"],
  judge(scope) {
    const offered = requireFlag(scope.tree, "quiet", "No help page offers a flag that silences non-essential output.");
    return unlessRunsFault(offered, [talksDespiteQuiet], scope, {
      fixes: { "quiet-still-talks": "Print progress through one function that tests the quiet flag." },
    });
  },
});
