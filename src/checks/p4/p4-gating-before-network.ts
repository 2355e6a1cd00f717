import { isBadUsage } from "../../interpret/cases/reached.js";
import { connectsWithoutCredential } from "../../interpret/faults/credentials.js";
import { breakdownOf } from "../../interpret/output/crash.js";
import { isCredential } from "../../interpret/output/credential.js";
import { CONNECTION_FAILED, WANTS_CREDENTIAL, WANTS_SETTING } from "../../interpret/output/failures.js";
import { complaintOf, declareProbe, endingOf, proofOf, succeeded } from "../../interpret/output/proof.js";
import { promptIn } from "../../interpret/output/terminal.js";
import { isLoginCommand } from "../../interpret/vocabulary/verbs.js";
import type { Exercise } from "../../model/behavior.js";
import type { RecordedRun } from "../../model/run.js";
import { defineCheck } from "../define.js";
import { exercisedRuns, proofsOf, unlessRunsFault } from "../from-runs/findings.js";
import { pass, unmeasured, type Verdict } from "../verdict.js";

/** Of anc's own runs, only one that asks for a credential shows that the command needs one. */
function stopsAtWhatIsMissing(run: RecordedRun): boolean {
  const complaint = complaintOf(run);
  if (succeeded(run) || breakdownOf(run) || CONNECTION_FAILED.test(complaint)) return false;
  if (run.origin === "network")
    return (
      WANTS_CREDENTIAL.test(complaint) || WANTS_SETTING.test(complaint) || /\b(?:missing|required)\b/i.test(complaint)
    );
  return (
    WANTS_CREDENTIAL.test(complaint) &&
    !isBadUsage(run) &&
    !promptIn(complaint) &&
    !isLoginCommand(run.path.at(-1) ?? "")
  );
}

function judgeStops(all: readonly RecordedRun[], { summary }: Exercise): Verdict {
  const runs = exercisedRuns(all, "plain").filter(({ command }) => !isCredential(command));
  const unclear = runs.find((run) => run.origin === "network" && !stopsAtWhatIsMissing(run));
  if (unclear) {
    return unmeasured(
      `\`${unclear.command}\` ${breakdownOf(unclear) ?? endingOf(unclear)}, and reported neither a missing setting nor a connection failure`,
      "Declare a command that needs credentials to reach a server.",
      { proof: [proofOf(unclear)] },
    );
  }
  const stopped = runs.filter(stopsAtWhatIsMissing);
  if (stopped.length > 0) return pass("high", { proof: proofsOf(stopped) });
  const remedy = declareProbe("network", ["sync"], ", with a command that needs credentials");
  const unrun = summary.level === "auto" ? "" : ", and such commands are run only under --exercise auto, in a sandbox";
  return unmeasured(`no command was seen to need a credential${unrun}`, remedy);
}

export const gatingBeforeNetwork = defineCheck({
  id: "p4-gating-before-network",
  label: "Checks credentials before it connects",
  layer: "behavioral",
  covers: ["p4-should-gating-before-network"],
  appliesWhen: "a command that needs a credential, or a declared `network` probe, is run in a sandbox",
  passesWhen: "with no credentials it reports the missing credential or setting, not a connection failure",
  why: "An agent retries a connection failure, and no retry can supply a missing token.",
  fix: "Before the first request, check that credentials and settings are there, and exit with a message that names what is missing.",
  needs: ["tree", "exercise"],
  reads: ["plain"],
  judge: (scope) => unlessRunsFault(judgeStops(scope.runs, scope.exercise), [connectsWithoutCredential], scope),
});
