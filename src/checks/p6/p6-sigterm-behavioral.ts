import { keepsRunning } from "../../interpret/cases/roles.js";
import { endingOf, proofOf } from "../../interpret/output/proof.js";
import { uncleanStops } from "../../interpret/variations/sigterm.js";
import { defineCheck, type Given } from "../define.js";
import { exerciseOrDeclare, proofsOf, soundAmong, unlessRunsFault } from "../from-runs/findings.js";
import { pass, unmeasured, type Verdict } from "../verdict.js";

function judgeStops(scope: Given<"tree" | "exercise">): Verdict {
  const early = scope.runs.find(({ origin, control }) => origin === "long-running" && !control?.terminated)?.control;
  if (early) {
    const remedy = "Declare a command that keeps running, with the `files` that it needs.";
    return unmeasured(`\`${early.command}\` ${endingOf(early)} before SIGTERM was due`, remedy, {
      proof: [proofOf(early)],
    });
  }
  const stopped = soundAmong(scope.runs, uncleanStops, scope).flatMap(({ control }) =>
    control?.terminated ? control : [],
  );
  if (stopped.length > 0)
    return pass("high", { proof: proofsOf(stopped, "It was sent SIGTERM, ended, and started again.") });
  const remedy = exerciseOrDeclare(
    scope.exercise,
    "long-running",
    ["serve"],
    ", with a command that runs until stopped",
  );
  return unmeasured("no command was seen to serve or watch", remedy);
}

export const sigtermBehavioral = defineCheck({
  id: "p6-sigterm-behavioral",
  label: "Stops cleanly on SIGTERM",
  layer: "behavioral",
  covers: ["p6-must-sigterm"],
  appliesWhen: "a command that serves or watches is run, or a `long-running` probe is declared",
  passesWhen:
    "sent SIGTERM once it is under way, it exits non-zero within 5 s, leaves no lock or temporary file, and starts again",
  why: "An agent's harness ends slow commands with SIGTERM, and then runs them again.",
  fix: "On SIGTERM, remove locks and temporary files, then exit 143.",
  needs: ["tree", "exercise"],
  reads: ["sigterm"],
  sees: { by: "sigterm", on: keepsRunning },
  judge: (scope) => unlessRunsFault(judgeStops(scope), [uncleanStops], scope),
});
