import { switchFor } from "../../interpret/cases/flags.js";
import { reads } from "../../interpret/cases/roles.js";
import { brokenDryRuns } from "../../interpret/faults/explored-promises.js";
import { dryRunsThatSend } from "../../interpret/faults/server-requests.js";
import { seenToWrite } from "../../interpret/faults/writes.js";
import { succeeded } from "../../interpret/output/proof.js";
import { writingCommands } from "../../interpret/tree/effects.js";
import { leaves } from "../../interpret/tree/nodes.js";
import type { Scope } from "../../interpret/variations/detector.js";
import { dryRunsThatWrite } from "../../interpret/variations/dry-run.js";
import type { Proof } from "../../model/scorecard.js";
import { exercisedRuns, proofsOf, soundAmong, unlessRunsFault } from "../from-runs/findings.js";
import { defineTreeCheck } from "../from-tree/define.js";
import { requireDryRun } from "../from-tree/dry-run.js";
import { notApplicable, pass, type Verdict } from "../verdict.js";

function judgeOffers(scope: Scope, held: readonly Proof[]): Verdict {
  const { tree } = scope;
  const commands = [...new Set([...writingCommands(tree), ...seenToWrite(scope)])];
  if (commands.length === 0) {
    if (held.length > 0) return pass("high", { proof: held });
    return notApplicable(leaves(tree).length === 0 ? "it has no subcommands" : "no subcommand writes");
  }
  const verdict = requireDryRun(tree, commands);
  return verdict.outcome === "pass" && held.length > 0
    ? pass("high", { proof: [...held, ...(verdict.proof ?? [])] })
    : verdict;
}

export const dryRunBehavioral = defineTreeCheck({
  id: "p5-dry-run-behavioral",
  label: "Write commands have a dry run",
  covers: ["p5-must-dry-run"],
  appliesWhen: "subcommands write",
  passesWhen:
    "each offers `--dry-run` or its like, or has a sibling that previews it, and no dry run changes data or sends the real request",
  why: "A dry run lets an agent see what a command will do before it does it.",
  fix: "Add --dry-run to each of these commands, and under it print what would change.",
  reads: ["set-up", "plain", "dry-run", ...brokenDryRuns.kinds, ...dryRunsThatSend.kinds],
  sees: { by: "dry-run", on: (node, tree) => switchFor(tree, node, "dry-run") !== null && !reads(node) },
  judge(scope) {
    const sound = soundAmong(exercisedRuns(scope.runs, "dry-run").filter(succeeded), dryRunsThatWrite, scope);
    const held = proofsOf(sound, "It changed no data.");
    const fixes = {
      "dry-run-writes": "Test the dry-run flag before every write.",
      "dry-run-sends": "Test the dry-run flag before the request, or tell the server that it is a dry run.",
    };
    const verdict = judgeOffers(scope, held);
    const withHeld = verdict.outcome === "miss" ? { ...verdict, proof: [...(verdict.proof ?? []), ...held] } : verdict;
    return unlessRunsFault(withHeld, [dryRunsThatWrite, brokenDryRuns, dryRunsThatSend], scope, {
      fixes,
      held: verdict.outcome === "miss" ? [] : held,
    });
  },
});
