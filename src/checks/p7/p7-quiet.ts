import { nodeAt, passesWordsOn, reads } from "../../interpret/cases/roles.js";
import { progressLinesIn } from "../../interpret/output/progress.js";
import { leaves } from "../../interpret/tree/nodes.js";
import { talksDespiteQuiet } from "../../interpret/variations/quiet.js";
import { exercisedRuns, unlessRunsFault } from "../from-runs/findings.js";
import { defineTreeCheck, requireFlag } from "../from-tree/define.js";
import { unlessOnFew } from "../from-tree/tool-flag.js";

export const quiet = defineTreeCheck({
  id: "p7-quiet",
  label: "Quiet mode",
  covers: ["p7-must-quiet"],
  passesWhen:
    "a flag that silences non-essential output (`--quiet`, `--silent` or a silent log level) is offered to the commands that need one, and no command prints its progress under it",
  why: "Every line of chatter takes room in an agent's context from the answer.",
  fix: "Add --quiet, and under it print only results and errors.",
  reads: ["plain", "quiet"],
  judge(scope) {
    const { tree, runs } = scope;
    const offered = requireFlag(tree, "quiet", "No help page offers a flag that silences non-essential output.");
    const seen = exercisedRuns(runs, "plain").filter(
      (run) => progressLinesIn(run).length > 0 && !passesWordsOn(nodeAt(tree, run.path)),
    );
    const acting = leaves(tree).filter((node) => !reads(node));
    const because = seen.length > 0 ? "were seen to print progress" : acting.length > 0 ? "do more than read" : "";
    const verdict = unlessOnFew(offered, tree, "quiet", {
      seen,
      likely: acting.length > 0 ? acting : leaves(tree),
      because,
    });
    return unlessRunsFault(verdict, [talksDespiteQuiet], scope, {
      fixes: { "quiet-still-talks": "Print progress through one function that tests the quiet flag." },
    });
  },
});
