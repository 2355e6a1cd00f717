import type { CheckResult, Nuance } from "../model/scorecard.js";
import type { Edition } from "../model/spec/editions.js";
import { findRequirement } from "../model/spec/requirements.js";

function nuanceOf({ status, evidence, requirements, findings }: CheckResult, edition: Edition): Nuance | null {
  if (findings.length > 0 && findings.every(({ id }) => edition.optOuts.includes(id))) return "opt_out";
  const doesNotApply = status === "skip" && evidence?.startsWith("Not applicable");
  const isConditional = requirements.some((id) => findRequirement(id)?.when);
  return edition.marksUnmetConditions && doesNotApply && isConditional ? "n_a" : null;
}

function followsFromOptOut({ caused_by, findings }: CheckResult, { optOuts }: Edition): boolean {
  return caused_by !== undefined && findings.every(({ id }) => optOuts.includes(id));
}

/** An edition that lets a tool do without a feature asks nothing of that feature. */
function excused({ caused_by, ...result }: CheckResult): CheckResult {
  const evidence = `Not applicable: the tool does without what ${caused_by} asks for.`;
  return { ...result, status: "skip", evidence, fix: null, waiver: null, locations: [], findings: [] };
}

/** A check reaches one verdict whatever the edition. This says what the edition makes of it. */
export function underEdition(judged: CheckResult, edition: Edition): CheckResult {
  const result = followsFromOptOut(judged, edition) ? excused(judged) : judged;
  const covered = edition.alsoCovers.get(result.id);
  const nuance = nuanceOf(result, edition);
  return { ...result, ...(covered && { requirements: [covered] }), ...(nuance && { nuance }) };
}
