import { listOf } from "../../base/text/phrases.js";
import { flagNamed } from "../../interpret/cases/flags.js";
import { nodeAt } from "../../interpret/cases/roles.js";
import { breakdownOf } from "../../interpret/output/crash.js";
import { outputOf, proofOf } from "../../interpret/output/proof.js";
import { listsChoices, mentions, UNKNOWN_VALUE } from "../../interpret/output/rejection.js";
import { refusedValue } from "../../interpret/survey/bad-values.js";
import { longName } from "../../interpret/tree/meanings.js";
import { findOffer } from "../../interpret/tree/offers.js";
import { proofOfFlag } from "../../interpret/tree/proof.js";
import { proofsOf } from "../from-runs/findings.js";
import { defineTreeCheck } from "../from-tree/define.js";
import { miss, notApplicable, pass, unmeasured } from "../verdict.js";

export const enumerateValidSetBehavioral = defineTreeCheck({
  id: "p4-enumerate-valid-set-behavioral",
  label: "A bad value lists the valid ones",
  covers: ["p4-should-enumerate-valid-set"],
  appliesWhen: "a flag takes one of a fixed set",
  passesWhen: "the error for a value outside the set lists the set",
  why: "With the valid values in the error, an agent's second try is right.",
  fix: "List the valid values in the error.",
  reads: ["bad-value"],
  sees: "program",
  judge({ tree, runs }) {
    const offer = findOffer(tree, (flag) => flag.choices.length > 1);
    if (!offer) return notApplicable("the help lists a fixed set of values for no flag");
    const refusals = runs.flatMap((run) => {
      const flag = flagNamed(nodeAt(tree, run.path), run.varied ?? "");
      return flag && refusedValue(run, flag) ? [{ run, flag }] : [];
    });
    const refusal = refusals.find(({ run, flag }) => listsChoices(run, flag)) ?? refusals.at(-1);
    if (refusal) {
      const { run, flag } = refusal;
      const lines = outputOf(run)
        .split("\n")
        .filter(
          (line) => mentions(line, UNKNOWN_VALUE) || flag.choices.filter((choice) => line.includes(choice)).length > 1,
        );
      const proof = [proofOf(run, lines.join("\n"))];
      if (listsChoices(run, flag) && !breakdownOf(run)) return pass("high", { proof });
      const fault = breakdownOf(run) ? "is a crash, not a list of" : "does not list";
      return miss(
        "high",
        `The error for a bad value of ${longName(flag)} ${fault} its values (${listOf(flag.choices)}).`,
        { kind: "values-not-listed", proof },
      );
    }
    if (runs.length === 0) {
      return unmeasured(
        "only commands that may write have a flag with a fixed set",
        "It is measured on the root and on commands that only read.",
        {
          proof: [proofOfFlag(tree, offer)],
        },
      );
    }
    return unmeasured(
      "no run got as far as an error about the value",
      "Check the values of flags before anything else, and stop at one outside the set.",
      {
        proof: proofsOf(runs),
      },
    );
  },
});
