import { plainText } from "../../base/text/control.js";
import { errorsOnStdout } from "../../interpret/faults/endings.js";
import { errorsMovedToStdout } from "../../interpret/faults/explored-endings.js";
import { serverErrorsOnStdout } from "../../interpret/faults/server-errors.js";
import { errorLineIn } from "../../interpret/output/errors.js";
import { proofOf, succeeded } from "../../interpret/output/proof.js";
import { PIPED_KINDS } from "../../interpret/variations/index.js";
import type { RecordedRun } from "../../model/run.js";
import { defineCheck } from "../define.js";
import { proofsOf, unlessRunsFault } from "../from-runs/findings.js";
import { rejectionIn, withoutErrorMessage } from "../from-runs/rejection.js";
import { miss, pass, type Verdict } from "../verdict.js";

function judgeRejection(runs: readonly RecordedRun[]): Verdict {
  const run = rejectionIn(runs);
  const without = withoutErrorMessage(run);
  const others = runs.filter((other) => !succeeded(other) && !other.stdout.trim() && errorLineIn(other.stderr));
  if (without)
    return without.outcome === "miss" && others.length > 0 ? pass("medium", { proof: proofsOf(others) }) : without;
  if (plainText(run.stdout).trim()) {
    return miss("high", "For an unknown flag it prints on stdout.", {
      kind: "error-on-stdout",
      proof: [proofOf(run, run.stdout)],
    });
  }
  const proof = [proofOf(run)];
  return run.stderr.trim()
    ? pass("high", { proof })
    : miss("high", "For an unknown flag it prints no message at all.", { kind: "no-error-message", proof });
}

export const stderrDiagnostics = defineCheck({
  id: "p2-stderr-diagnostics",
  label: "Errors go to stderr",
  layer: "behavioral",
  covers: ["p2-must-stdout-stderr-split"],
  passesWhen: "each error is on stderr, and for an unknown flag on the root stdout is empty",
  why: "An agent parses stdout as the result, so an error printed there becomes bad data.",
  fix: "Print errors, and the usage that follows them, on stderr.",
  needs: ["tree"],
  reads: [...PIPED_KINDS, ...errorsMovedToStdout.kinds, ...serverErrorsOnStdout.kinds],
  judge: (scope) =>
    unlessRunsFault(judgeRejection(scope.runs), [errorsOnStdout, errorsMovedToStdout, serverErrorsOnStdout], scope),
});
