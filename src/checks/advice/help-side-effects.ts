import { listOf } from "../../base/text/phrases.js";
import { dataChanges, describeChanges } from "../../interpret/output/changes.js";
import { outputOf } from "../../interpret/output/proof.js";
import { helpThatWorks } from "../../interpret/variations/late-help.js";
import type { FileChange, RecordedRun } from "../../model/run.js";
import { adviceOn } from "../from-runs/advice.js";
import { surveyRuns } from "../from-runs/findings.js";
import { defineAdvice } from "./define.js";

const FIX = "Answer --help and --version before any work or set-up that writes files.";

/** What the root's help leaves in the home is a first run's doing, and so is the same from any other. */
function writtenBy(run: RecordedRun, rootHelp: RecordedRun | undefined): FileChange[] {
  const isInHome = ({ path }: FileChange): boolean => /^(?:~|\$TMPDIR)\//.test(path);
  const isFirstRun = ({ path }: FileChange): boolean =>
    rootHelp?.changes.some((change) => change.path === path) ?? false;
  const didTheWork = run.path.length > 0 && !/\busage\b|--help/i.test(outputOf(run));
  return [
    ...run.changes.filter((change) => !isInHome(change)),
    ...(didTheWork ? dataChanges(run).filter((change) => isInHome(change) && !isFirstRun(change)) : []),
  ];
}

export const helpSideEffects = defineAdvice({
  id: "help-side-effects",
  givenWhen: "a help or version run writes a file in its working folder, or a command ignores `--help` and writes data",
  needs: ["tree"],
  reads: ["help", "version", "late-help"],
  advise(scope) {
    const runs = surveyRuns(scope.runs, "help", "version");
    const [first, ...others] = runs.filter((run) => writtenBy(run, runs[0]).length > 0);
    if (!first) return adviceOn(helpThatWorks, scope, FIX);
    const rest = others.length > 0 ? ` ${listOf(others.map(({ command }) => `\`${command}\``))} also wrote.` : "";
    return [
      {
        message: `\`${first.command}\` ${describeChanges(writtenBy(first, runs[0]))}.${rest}`,
        fix: FIX,
      },
    ];
  },
});
