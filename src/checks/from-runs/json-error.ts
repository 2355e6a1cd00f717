import { jsonValuesIn } from "../../interpret/output/json.js";
import { proofOf } from "../../interpret/output/proof.js";
import { jsonModes } from "../../interpret/tree/json-mode.js";
import type { CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { miss, pass, unmeasured, type Verdict } from "../verdict.js";
import { surveyRuns } from "./findings.js";
import { withoutJsonMode } from "./json-mode.js";
import { withoutErrorMessage } from "./rejection.js";

/** Judges the rejection in JSON mode. `faultIn` says what is wrong with JSON that did reach stderr, or null. */
export function judgeJsonRejection(
  tree: CommandTree,
  runs: readonly RecordedRun[],
  faultIn: (values: unknown[]) => string | null,
): Verdict {
  const lacking = withoutJsonMode({ tree, runs }, "its errors are prose");
  if (lacking) return lacking;
  const [run] = surveyRuns(runs, "json-rejection");
  if (!run && jsonModes(tree).length === 0)
    return unmeasured("the help does not say how to ask for JSON", "Say so there.");
  if (!run)
    return unmeasured(
      "only commands that may write have a JSON mode",
      "It is measured on the root and on commands that only read.",
    );
  const skip = withoutErrorMessage(run);
  if (skip) return skip;
  const proof = [proofOf(run)];
  const values = jsonValuesIn(run.stderr);
  if (values) {
    const fault = faultIn(values);
    return fault ? miss("high", fault, { kind: "json-error-lacks-keys", proof }) : pass("high", { proof });
  }
  return jsonValuesIn(run.stdout)
    ? miss("high", "In JSON mode, an unknown flag gives JSON on stdout, not on stderr.", {
        kind: "json-error-on-stdout",
        proof,
      })
    : miss("high", "In JSON mode, an unknown flag gives plain text, not JSON.", { kind: "error-not-json", proof });
}
