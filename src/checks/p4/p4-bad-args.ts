import { crashes, failuresThatExitZero } from "../../interpret/faults/endings.js";
import { EXPLORED_KINDS } from "../../interpret/faults/explored.js";
import { hiddenFailures, newCrashes } from "../../interpret/faults/explored-endings.js";
import { breakdownOf, traceIn } from "../../interpret/output/crash.js";
import { proofOf } from "../../interpret/output/proof.js";
import { ignoredMissingFiles } from "../../interpret/variations/missing.js";
import { ignoredMissingConfigs } from "../../interpret/variations/missing-config.js";
import { ignoredFlags, ignoredWords } from "../../interpret/variations/unknown.js";
import type { RecordedRun } from "../../model/run.js";
import { defineCheck } from "../define.js";
import { unlessRunsFault } from "../from-runs/findings.js";
import { rejectedNothing, rejectionIn } from "../from-runs/rejection.js";
import { miss, pass, type Verdict } from "../verdict.js";

const DETECTORS = [
  crashes,
  failuresThatExitZero,
  ignoredFlags,
  ignoredWords,
  ignoredMissingFiles,
  ignoredMissingConfigs,
  newCrashes,
  hiddenFailures,
];

const FIXES = {
  "stack-trace": "Catch the error, print a one-line message on stderr, and exit non-zero.",
  "error-exits-zero": "Exit non-zero whenever an error is reported.",
  "unknown-flag-accepted": "Stop at an unknown flag with a short message and exit code 2.",
  "unknown-command-accepted": "Stop at an unknown command with a short message and exit code 2.",
  "missing-file-accepted": "Exit non-zero when a file that was named cannot be read.",
  "missing-config-ignored": "Stop when a settings file that was asked for by name is not there.",
};

function judgeRejection(run: RecordedRun): Verdict {
  const skip = rejectedNothing(run);
  if (skip) return skip;
  const [breakdown, trace] = [breakdownOf(run), traceIn(run)];
  const proof = [proofOf(run, trace)];
  if (breakdown)
    return miss("high", `Given an unknown flag, it ${breakdown}.`, { kind: trace ? "stack-trace" : "hangs", proof });
  if (run.exitCode !== 0) return pass("high", { proof });
  return miss("high", "Given an unknown flag, it exits 0.", { kind: "unknown-flag-accepted", proof });
}

export const badArgs = defineCheck({
  id: "p4-bad-args",
  label: "Fails cleanly on bad input",
  layer: "behavioral",
  covers: ["p4-must-exit-code-mapping"],
  passesWhen:
    "an unknown flag, an unknown command and a file that does not exist each exit non-zero, and no run, with any flag or an odd file, ends in a stack trace or reports a failure and exits 0",
  why: "Agents invent flags. One that is silently ignored makes a wrong run look right.",
  fix: "Stop at an unknown flag with a short message and exit code 2.",
  needs: ["tree"],
  reads: [...crashes.kinds, ...EXPLORED_KINDS],
  judge: (scope) => unlessRunsFault(judgeRejection(rejectionIn(scope.runs)), DETECTORS, scope, { fixes: FIXES }),
});
