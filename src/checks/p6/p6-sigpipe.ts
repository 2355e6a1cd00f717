import { reads } from "../../interpret/cases/roles.js";
import { breakdownOf, traceIn } from "../../interpret/output/crash.js";
import { proofOf } from "../../interpret/output/proof.js";
import { brokenPipeIn, brokenPipes } from "../../interpret/variations/readers.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { defineCheck } from "../define.js";
import { proofsOf, surveyRuns, unlessRunsFault } from "../from-runs/findings.js";
import { miss, pass, unmeasured, type Verdict } from "../verdict.js";

function judgeHelp(runs: readonly RecordedRun[]): Verdict {
  const [closed] = surveyRuns(runs, "closed-stdout") as [RecordedRun];
  const help = closed.control as Run;
  const fault = breakdownOf(help) ? null : brokenPipeIn(closed);
  if (fault) {
    return miss("high", `With the reader of stdout gone, it ${fault}.`, {
      kind: "broken-pipe",
      proof: [proofOf(closed, traceIn(closed))],
    });
  }
  // A run that writes nothing to stdout never meets the closed pipe.
  const sound = runs.filter((run) => run.control?.stdout && !breakdownOf(run.control) && !brokenPipeIn(run));
  if (sound.length > 0)
    return pass("high", { proof: proofsOf(sound, "The reader of stdout was gone, and it ended with no trace.") });
  const reason = `even with stdout open, \`${help.command}\` ${breakdownOf(help) ?? "writes nothing to it"}`;
  return unmeasured(reason, "Make --help print the usage on stdout and exit.", { proof: [proofOf(help)] });
}

export const sigpipe = defineCheck({
  id: "p6-sigpipe",
  label: "Ends quietly when the pipe closes",
  layer: "behavioral",
  covers: ["p6-must-sigpipe"],
  passesWhen:
    'with the reader of stdout gone, `--help` and each read that is run end with no stack trace, panic or "exception ignored" notice, whatever the exit code',
  why: "Agents pipe into `head` to save tokens, and take a stack trace for a real failure.",
  fix: "Treat a closed stdout as the normal end of the run.",
  needs: ["tree"],
  reads: ["closed-stdout"],
  sees: { by: "closed-stdout", on: reads },
  judge: (scope) => unlessRunsFault(judgeHelp(scope.runs), [brokenPipes], scope),
});
