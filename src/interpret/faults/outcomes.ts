import { oneLine, plainText } from "../../base/text/control.js";
import type { RecordedRun } from "../../model/run.js";
import { EXCERPT_LENGTH } from "../output/excerpt.js";
import { endingOf } from "../output/proof.js";
import type { Detector } from "../variations/detector.js";

/** How a run differs from what its case declares. Each completes "`tool list` ...". */
function differencesIn(run: RecordedRun): string[] {
  const { exit, contains } = run.case.outcome ?? {};
  const endsOtherwise = exit === undefined ? run.ending !== "exited" && !run.terminated : run.exitCode !== exit;
  const lacksText =
    contains !== undefined && !plainText(run.stdout).includes(contains) && !run.stdout.includes(contains);
  return [
    endsOtherwise && `${endingOf(run)}${exit === undefined ? "" : `, not with the declared exit code ${exit}`}`,
    lacksText && `printed no ${JSON.stringify(oneLine(contains, EXCERPT_LENGTH))} on stdout`,
    run.schemaError,
  ].flatMap((difference) => difference || []);
}

export const missedOutcomes: Detector = {
  id: "outcome-differs",
  kinds: ["plain", "set-up"],
  find(run) {
    const differences = run.case.outcome ? differencesIn(run) : [];
    return differences.length > 0 ? { did: differences.join(", and ") } : null;
  },
  shows: "exit",
  failingMends: true,
};

export function endedAsDeclared(run: RecordedRun): boolean {
  return run.case.outcome !== undefined && differencesIn(run).length === 0;
}
