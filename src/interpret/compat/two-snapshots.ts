import type { Snapshot } from "../../model/snapshot.js";
import { caseChanges } from "./case-changes.js";
import type { Findings } from "./conclude.js";
import { helpChanges, isDoubt } from "./help-changes.js";
import { identityOf } from "./observe.js";
import { neverWorked, settled } from "./trial.js";

/** With no program to run, the cases that both have are compared, and the help decides the rest. */
export function compareSnapshots(old: Snapshot, now: Snapshot): Findings {
  const outcomes = new Map(now.cases.map((one) => [identityOf(one.case), one.outcome]));
  const shown = old.cases.flatMap((before) => {
    const outcome = outcomes.get(identityOf(before.case));
    return outcome ? { case: before.case, drafts: caseChanges(before, { outcome }, old) } : [];
  });
  const listed = helpChanges(old, now, () => false).flatMap((found) => {
    if (!isDoubt(found)) return found;
    return (!neverWorked(found, old.cases) && settled(found)) || [];
  });
  return { listed, shown, gaps: old.cases.slice(shown.length).map(() => "not-recorded"), storedData: 0 };
}
