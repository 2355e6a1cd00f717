import { breakdownOf } from "../../interpret/output/crash.js";
import { unattendedInteractions, type Visit } from "../../interpret/output/prompts.js";
import { proofOf } from "../../interpret/output/proof.js";
import { VISIT_KINDS, visitsIn } from "../../interpret/survey/visits.js";
import { promptsDespiteFlag, promptsWithNoInput } from "../../interpret/variations/prompts.js";
import { defineCheck } from "../define.js";
import { proofsOf, unlessRunsFault } from "../from-runs/findings.js";
import { SHOWN } from "../from-tree/define.js";
import { miss, pass, unmeasured, type Verdict } from "../verdict.js";

function judgeVisits(visits: readonly Visit[]): Verdict {
  const found = visits.flatMap(unattendedInteractions);
  const [first] = found;
  if (first) {
    const where = first.run.streams === "pipes" ? "no terminal" : "a terminal";
    const evidence = `With stdin at end of file and ${where}, it ${first.did}.`;
    return miss("high", evidence, { kind: "prompts", proof: found.slice(0, SHOWN).map(({ proof }) => proof) });
  }
  const runs = visits.flatMap(({ piped, terminal }) => [piped, terminal]);
  const broken = runs.filter((run) => breakdownOf(run));
  const [unfinished] = broken;
  if (!unfinished)
    return pass("high", { proof: runs.map((run) => ({ ...proofOf(run), note: "It asked for nothing, and ended." })) });
  const remedy =
    unfinished.ending === "exited"
      ? "Make that run end with a message and an exit code."
      : "That is how a server behaves. If it is only slow, raise --timeout.";
  return unmeasured(`it asked for nothing, but \`${unfinished.command}\` ${breakdownOf(unfinished)}`, remedy, {
    proof: proofsOf(broken),
  });
}

export const nonInteractive = defineCheck({
  id: "p1-non-interactive",
  label: "Runs without asking for input",
  layer: "behavioral",
  covers: ["p1-must-no-interactive"],
  passesWhen:
    "with stdin at end of file, neither the bare run nor any command that is run shows a prompt, takes over the screen or waits on the terminal, and none prompts on a terminal once a flag has said not to",
  why: "An agent cannot answer a prompt, so its task stalls until something times out.",
  fix: "Prompt or draw a full-screen display only when stdin is a terminal. Otherwise exit 2 and name the flag that gives the answer.",
  needs: ["tree"],
  reads: [...VISIT_KINDS, "no-prompt"],
  judge: (scope) =>
    unlessRunsFault(judgeVisits(visitsIn(scope.tree, scope.runs)), [promptsWithNoInput, promptsDespiteFlag], scope, {
      fixes: { "prompts-despite-flag": "Test the flag before every prompt." },
    }),
});
