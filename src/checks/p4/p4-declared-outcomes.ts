import { count } from "../../base/text/phrases.js";
import { shellJoin } from "../../base/text/shell.js";
import { faultIn } from "../../interpret/faults/found.js";
import { endedAsDeclared, missedOutcomes } from "../../interpret/faults/outcomes.js";
import { declaresOutcome } from "../../model/setting-tables.js";
import { defineCheck } from "../define.js";
import { findingOf, proofOfFault, proofsOf } from "../from-runs/findings.js";
import { SHOWN } from "../from-tree/define.js";
import { miss, notApplicable, pass, unmeasured } from "../verdict.js";

/** Probes may share their arguments, and differ in their world. */
function timesIn(some: readonly { args: readonly string[] }[], args: readonly string[]): number {
  return some.filter((one) => one.args.join("\0") === args.join("\0")).length;
}

export const declaredOutcomes = defineCheck({
  id: "p4-declared-outcomes",
  label: "Declared probes end as declared",
  layer: "behavioral",
  covers: [],
  tier: "must",
  appliesWhen: "a probe declares `exit`, `stdout-contains` or `stdout-schema`, or a declared `setup` fails",
  passesWhen: "each such probe ends as it declares, and each run of `setup` exits 0",
  why: "Agents and scripts rely on the exit codes and the output that the tool's author has promised.",
  fix: "Make the command end as .anc.toml declares. If the change is meant, correct the declaration.",
  needs: ["tree", "declared"],
  reads: missedOutcomes.kinds,
  sees: "program",
  judge(scope) {
    // One run that ends otherwise breaks the declaration, so no second is waited for.
    const found = scope.runs.flatMap((run) => faultIn(missedOutcomes, run, scope) ?? []);
    const findings = found.map(findingOf);
    if (findings[0]) {
      const others = found.length > 1 ? ` ${count(found.length - 1, "other run")} did not end as declared either.` : "";
      return miss("high", findings[0].message + others, {
        kind: missedOutcomes.id,
        findings,
        proof: found.slice(0, SHOWN).map(proofOfFault),
      });
    }
    const probes = scope.declared.probes.filter(declaresOutcome);
    if (probes.length === 0) return notApplicable("no probe declares an exit code or an output");
    const held = scope.runs.filter((run) => run.kind === "plain" && endedAsDeclared(run));
    const unseen = probes.find(({ args }) => timesIn(held, args) < timesIn(probes, args));
    const hindered = scope.runs.find((run) => run.case.outcome && !endedAsDeclared(run));
    if (!unseen && !hindered) return pass("high", { proof: proofsOf(held) });
    return hindered
      ? unmeasured(
          `something other than the tool got in the way of \`${hindered.command}\``,
          "Declare a run that stays in its own folders.",
          { proof: proofsOf([hindered]) },
        )
      : unmeasured(
          `the probe \`${shellJoin(unseen?.args ?? [])}\` is run only in a sandbox`,
          "Check the tool where anc has one.",
        );
  },
});
