import { redrawsInPipe } from "../../interpret/faults/display.js";
import { progressIn } from "../../interpret/output/prompts.js";
import { declareProbe, proofOfEscapes, proofOfSilence, succeeded } from "../../interpret/output/proof.js";
import { redrawIn } from "../../interpret/output/terminal.js";
import { VISIT_KINDS, visitsIn } from "../../interpret/survey/visits.js";
import { progressInHelp } from "../../interpret/tree/interaction.js";
import type { Scope } from "../../interpret/variations/detector.js";
import type { RecordedRun } from "../../model/run.js";
import type { Proof } from "../../model/scorecard.js";
import { exercisedRuns, unlessRunsFault } from "../from-runs/findings.js";
import { defineTreeCheck, SHOWN } from "../from-tree/define.js";
import { miss, notApplicable, pass, unmeasured, type Verdict } from "../verdict.js";

const NO_REDRAW = "No redraw in the output.";

/** A command that drew progress on a terminal, and none in a pipe. */
function drawnOnlyOnTerminal(runs: readonly RecordedRun[]): Proof[] {
  const run = exercisedRuns(runs, "no-color").find(
    (made) => succeeded(made) && redrawIn(made) && made.control && !redrawIn(made.control),
  );
  return run?.control ? [proofOfEscapes(run, redrawIn(run)), proofOfSilence(run.control, NO_REDRAW)] : [];
}

function judgeDisplays({ tree, runs }: Scope): Verdict {
  const visits = visitsIn(tree, runs);
  const inPipe = progressIn(
    visits.filter(({ piped }) => piped.origin === "survey"),
    "piped",
  );
  if (inPipe)
    return miss("high", "It redraws its output although that goes to a pipe.", {
      kind: "redraws-in-pipe",
      proof: [inPipe],
    });
  const seen = progressIn(visits, "terminal");
  const exercised = drawnOnlyOnTerminal(runs);
  if (!seen && exercised.length > 0) return pass("high", { proof: exercised });
  const shown = seen ?? progressInHelp(tree);
  if (!shown) return notApplicable("no progress display was seen or documented");
  const worked = seen
    ? visits.map(({ piped }) => piped)
    : exercisedRuns(runs, "large", "plain").filter(
        (run) => succeeded(run) && (run.kind === "large" || run.origin === "read"),
      );
  if (worked.length > 0) {
    return pass(seen ? "high" : "medium", {
      proof: [shown, ...worked.slice(0, SHOWN).map((run) => proofOfSilence(run, NO_REDRAW))],
    });
  }
  const remedy = declareProbe("read", ["list"], ", with a command that shows progress");
  return unmeasured("the help speaks of progress, but no run did work that would show it", remedy, { proof: [shown] });
}

export const autoVerbosity = defineTreeCheck({
  id: "p7-auto-verbosity",
  label: "No progress display in a pipe",
  covers: ["p7-may-auto-verbosity"],
  appliesWhen: "progress is seen or documented",
  passesWhen: "piped output has no spinner, redraw or cursor movement",
  why: "Each frame of a spinner reaches an agent as more text.",
  fix: "Draw progress only when its stream is a terminal.",
  reads: [...VISIT_KINDS, ...redrawsInPipe.kinds, "no-color"],
  judge: (scope) => unlessRunsFault(judgeDisplays(scope), [redrawsInPipe], scope),
});
