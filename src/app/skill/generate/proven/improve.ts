import type { Series } from "../../../../interpret/cases/reach.js";
import { wasReached } from "../../../../interpret/cases/reached.js";
import { SEEDED_WORDS } from "../../../../interpret/cases/values.js";
import { succeeded } from "../../../../interpret/output/proof.js";
import type { Case } from "../../../../model/case.js";
import type { RecordedRun } from "../../../../model/run.js";
import { complainsOfOperand, showsNothing } from "./choose.js";

/** It is text to one program and JSON to another. */
const INPUT = `${JSON.stringify({ name: SEEDED_WORDS[0] })}\n`;

/** A run may exit 0 and still be a poor example: a command that passed over a made-up id, or a filter with no input. */
function betterCase(run: RecordedRun): Case | null {
  const { invocation } = run.case;
  if (complainsOfOperand(run))
    return { ...run.case, invocation: { ...invocation, operands: invocation.operands.slice(0, -1) } };
  return run.kind === "plain" && showsNothing(run) ? { ...run.case, stdin: INPUT } : null;
}

export function* improved(run: RecordedRun): Series<RecordedRun> {
  const made = succeeded(run) ? betterCase(run) : null;
  if (!made) return run;
  const better = yield made;
  return succeeded(better) && wasReached(better) && !showsNothing(better) ? better : run;
}
