import { plainText } from "../../base/text/control.js";
import { errorsOnStdout } from "../../interpret/faults/endings.js";
import { excerptOf, proofOf } from "../../interpret/output/proof.js";
import { PIPED_KINDS } from "../../interpret/variations/index.js";
import type { RecordedRun } from "../../model/run.js";
import { defineCheck } from "../define.js";
import { unlessRunsFault } from "../from-runs/findings.js";
import { rejectionIn, withoutErrorMessage } from "../from-runs/rejection.js";
import { miss, pass, type Verdict } from "../verdict.js";

function judgeRejection(run: RecordedRun): Verdict {
  const skip = withoutErrorMessage(run);
  if (skip) return skip;
  if (plainText(run.stdout).trim()) {
    return miss("high", "For an unknown flag it prints on stdout.", {
      kind: "error-on-stdout",
      proof: [proofOf(run, excerptOf(run.stdout))],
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
  appliesWhen: "an unknown flag makes it exit non-zero, or a command reports an error",
  passesWhen: "the message is on stderr, and for an unknown flag on the root stdout is empty",
  why: "An agent parses stdout as the result, so an error printed there becomes bad data.",
  fix: "Print errors, and the usage that follows them, on stderr.",
  needs: ["tree"],
  reads: PIPED_KINDS,
  judge: (scope) => unlessRunsFault(judgeRejection(rejectionIn(scope.runs)), [errorsOnStdout], scope),
});
