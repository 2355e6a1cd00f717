import type { Series } from "../../../../interpret/cases/reach.js";
import { wasReached } from "../../../../interpret/cases/reached.js";
import { SEEDED_WORDS } from "../../../../interpret/cases/values.js";
import { succeeded } from "../../../../interpret/output/proof.js";
import type { RecordedRun } from "../../../../model/run.js";
import { complainsOfOperand, showsNothing } from "./choose.js";

/** It is text to one program and JSON to another. */
const INPUT = `${JSON.stringify({ name: SEEDED_WORDS[0] })}\n`;

/** A run may exit 0 and still be a poor example: a filter with no input, or a command that passed over a made-up id. */
export function* improved(run: RecordedRun): Series<RecordedRun> {
  if (!succeeded(run)) return run;
  const { invocation } = run.case;
  const better = complainsOfOperand(run)
    ? yield { ...run.case, invocation: { ...invocation, operands: invocation.operands.slice(0, -1) } }
    : run.kind === "plain" && showsNothing(run)
      ? yield { ...run.case, stdin: INPUT }
      : run;
  return succeeded(better) && wasReached(better) && !showsNothing(better) ? better : run;
}
