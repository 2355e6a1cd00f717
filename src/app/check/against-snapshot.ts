import { assertSandboxed } from "../../gather/compat/bench.js";
import { compareWith } from "../../gather/compat/compare.js";
import type { GatherContext } from "../../gather/context.js";
import { pastedFormOf } from "../../gather/probe/pasted.js";
import { conclude } from "../../interpret/compat/conclude.js";
import type { Comparison } from "../../model/compat.js";
import type { Snapshot } from "../../model/snapshot.js";
import { targetWords } from "./findings.js";
import { noProgramError } from "./inspect.js";

/** Throws where the comparison cannot be made, since a gate that then passed would be a false one. Else gives the work to start. */
export async function comparerFor(snapshot: Snapshot, context: GatherContext): Promise<() => Promise<Comparison>> {
  const { program, project } = context.target;
  if (!program) throw noProgramError(context.target);
  if (snapshot.cases.length > 0) await assertSandboxed(context);
  const pasted = pastedFormOf(program, project?.root, targetWords(context));
  return async () => conclude(snapshot, await compareWith(snapshot, context), pasted);
}
