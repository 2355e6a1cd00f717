import { breakdownOf } from "../../interpret/output/crash.js";
import { endingOf, outputOf, proofOf } from "../../interpret/output/proof.js";
import { PARSER_REFUSED } from "../../interpret/output/refusal.js";
import { names, UNKNOWN_FLAG } from "../../interpret/output/rejection.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { miss, unmeasured, type Verdict } from "../verdict.js";
import { surveyRuns } from "./findings.js";

function endsAlike(run: Run, other: Run): boolean {
  // Times differ between runs, and so does the order of a set.
  const steady = (text: string): string => text.replace(/\d+/g, "0").split(/\W+/).sort().join();
  return (
    run.ending === other.ending && run.exitCode === other.exitCode && steady(outputOf(run)) === steady(outputOf(other))
  );
}

/** The skip for a run that failed before it looked at the flag; null when the run says something about flags. */
export function rejectedNothing(run: RecordedRun): Verdict | null {
  const { control: bare } = run;
  if (run.hindrance)
    return unmeasured(`the sandbox got in the way of \`${run.command}\``, "Try --sandbox off.", {
      proof: [proofOf(run)],
    });
  if (!bare || run.exitCode === 0 || breakdownOf(run) || names(run, UNKNOWN_FLAG) || !endsAlike(run, bare)) return null;
  return unmeasured(
    "with an unknown flag it fails just as it does with no arguments, and never names the flag",
    "Report unknown flags before missing arguments.",
    { proof: [proofOf(run), proofOf(bare)] },
  );
}

/** The verdict of a check that reads an error message, where there is none; null when there is one to read. */
export function withoutErrorMessage(run: RecordedRun): Verdict | null {
  const support = { proof: [proofOf(run)] };
  if (run.ending !== "exited" || run.signal !== null) {
    return unmeasured(
      `\`${run.command}\` ${endingOf(run)}`,
      "Make an unknown flag end the run with a message (see p4-bad-args).",
      support,
    );
  }
  if (run.exitCode !== 0) return rejectedNothing(run);
  if (PARSER_REFUSED.test(outputOf(run))) return null;
  const details = { kind: "no-error-message", causedBy: "p4-bad-args", ...support };
  return miss("high", "An unknown flag is accepted, so it gives no error.", details);
}

/** The root's run with an unknown flag. */
export function rejectionIn(runs: readonly RecordedRun[]): RecordedRun {
  return surveyRuns(runs, "unknown-flag")[0] as RecordedRun;
}
