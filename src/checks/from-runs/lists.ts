import { isOn } from "../../interpret/cases/reach.js";
import { SEEDED_WORDS } from "../../interpret/cases/values.js";
import { isObject, jsonValuesIn } from "../../interpret/output/json.js";
import { succeeded } from "../../interpret/output/proof.js";
import { listingCommands } from "../../interpret/tree/effects.js";
import type { Scope } from "../../interpret/variations/detector.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { exercisedRuns } from "./findings.js";
import { SHOWS_JSON } from "./json-mode.js";

/** An object of plain values is one record, unless its keys are the things that set-up made. */
function printsOneRecord(run: RecordedRun): boolean {
  // JSON Lines of one row look the same.
  if (/^(?:list|ls|search)$/.test(run.path.at(-1) ?? "")) return false;
  const [value, ...more] = (succeeded(run) && jsonValuesIn(run.stdout)) || [];
  if (!isObject(value) || more.length > 0 || SEEDED_WORDS.some((word) => run.stdout.includes(word))) return false;
  const members = Object.values(value);
  return members.length > 1 && members.every((member) => typeof member !== "object");
}

/** The commands that the help shows to list or search, less those that were seen to print a single object. */
export function listsIn({ tree, runs }: Scope): CommandNode[] {
  const single = exercisedRuns(runs, ...SHOWS_JSON).filter(printsOneRecord);
  return listingCommands(tree).filter((node) => !single.some((run) => isOn(node, run.case)));
}
