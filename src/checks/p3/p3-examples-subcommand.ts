import { isOn } from "../../interpret/cases/reach.js";
import { outputOf, proofOf, succeeded } from "../../interpret/output/proof.js";
import { subcommands } from "../../interpret/tree/nodes.js";
import { proofOfListing } from "../../interpret/tree/proof.js";
import { exercisedRuns } from "../from-runs/findings.js";
import { defineTreeCheck, requireFlag } from "../from-tree/define.js";
import { miss, pass } from "../verdict.js";

export const examplesSubcommand = defineTreeCheck({
  id: "p3-examples-subcommand",
  label: "An examples command",
  covers: ["p3-may-examples-subcommand"],
  passesWhen: "an `examples` command or `--examples` flag is offered, and the command prints something",
  why: "One call then gives an agent every common task, worked through.",
  fix: "Add an `examples` command or an --examples flag that prints worked invocations.",
  reads: ["plain"],
  sees: "program",
  judge({ tree, runs }) {
    const command = subcommands(tree).find(({ name, aliases }) => [name, ...aliases].includes("examples"));
    const run = exercisedRuns(runs, "plain").findLast((made) => command && isOn(command, made.case) && succeeded(made));
    if (run && outputOf(run).trim() === "")
      return miss("high", `\`${run.command}\` prints nothing.`, {
        kind: "no-examples-printed",
        since: "0.2.0",
        proof: [proofOf(run)],
      });
    if (command) return pass("medium", { proof: [proofOfListing(tree, command), ...(run ? [proofOf(run)] : [])] });
    return requireFlag(tree, "examples", "No help page offers an examples command or an --examples flag.");
  },
});
