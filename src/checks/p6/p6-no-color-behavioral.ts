import { listOf } from "../../base/text/phrases.js";
import { unwantedColor } from "../../interpret/faults/display.js";
import { breakdownOf } from "../../interpret/output/crash.js";
import { outputOf, proofOf, proofOfEscapes, proofOfSilence } from "../../interpret/output/proof.js";
import { colorIn } from "../../interpret/output/terminal.js";
import { coloredFiles } from "../../interpret/variations/output-file.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { defineCheck } from "../define.js";
import { surveyRuns, unlessRunsFault } from "../from-runs/findings.js";
import { rejectionIn } from "../from-runs/rejection.js";
import { SHOWN } from "../from-tree/define.js";
import { miss, pass, unmeasured, type Verdict } from "../verdict.js";

const FIXES = { "color-in-file": "Decide on colour by where the text goes: a file is no terminal." };

function settingOf({ streams, command }: Run): string {
  return streams === "pipes" ? "in a pipe" : `on a terminal under ${/NO_COLOR=1|TERM=dumb/.exec(command)?.[0]}`;
}

function judgeSurvey(help: Run, runs: readonly RecordedRun[]): Verdict {
  const piped = [help, rejectionIn(runs)];
  const askedForNone = surveyRuns(runs, "no-color");
  const colored = [...piped, ...askedForNone].filter((run) => colorIn(run));
  if (colored[0]) {
    return miss("high", `It prints colour ${listOf([...new Set(colored.map(settingOf))])}.`, {
      kind: colored[0].streams === "pipes" ? "color-in-pipe" : "color-despite-no-color",
      proof: colored.slice(0, SHOWN).map((run) => proofOfEscapes(run, colorIn(run))),
    });
  }
  if (!piped.some((run) => !breakdownOf(run) && outputOf(run).trim())) {
    const reason = `\`${help.command}\` ${breakdownOf(help) ?? "printed nothing"}`;
    return unmeasured(reason, "Make --help print the usage and exit.", { proof: [proofOf(help)] });
  }
  // Where nothing had colour to begin with, the request for none was not put to the test.
  const onTerminal =
    askedForNone.length > 0 ? askedForNone : surveyRuns(runs, "terminal").filter(({ args }) => args.length > 0);
  return pass(askedForNone.length > 0 ? "high" : "medium", {
    proof: [...piped, ...onTerminal].map((run) => proofOfSilence(run, "No colour in the output.")),
  });
}

export const noColorBehavioral = defineCheck({
  id: "p6-no-color-behavioral",
  label: "No colour when piped or asked",
  layer: "behavioral",
  covers: ["p6-must-no-color"],
  passesWhen:
    "the help, the errors and each command that is run have no colour in a pipe, nor on a terminal under `NO_COLOR=1`; the help and the error for an unknown flag also none under `TERM=dumb`. An output file has none. Bold and underline are not colour",
  why: "Escape codes cost an agent tokens and break its pattern matching.",
  fix: "Colour a stream only when it is a terminal, NO_COLOR is empty or unset, and TERM is not dumb.",
  needs: ["tree", "help"],
  reads: [...unwantedColor.kinds, "terminal", ...coloredFiles.kinds],
  judge: (scope) =>
    unlessRunsFault(judgeSurvey(scope.help.run, scope.runs), [unwantedColor, coloredFiles], scope, { fixes: FIXES }),
});
