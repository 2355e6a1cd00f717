import type { RecordedRun, Run } from "../../model/run.js";
import type { Evidence } from "../../model/scorecard.js";
import { samplesIn, stepsOf } from "../cases/argv.js";
import { nodeAt } from "../cases/roles.js";
import { EDITOR_STARTED } from "../output/failures.js";
import { outputOf, proofOf, proofOfEscapes } from "../output/proof.js";
import { without } from "../variations/churn.js";
import type { Detector, Fault, Scope } from "../variations/detector.js";

export interface Found extends Fault {
  id: string;
  run: RecordedRun;
  /** The paths of the changes that were none of the fault. */
  ignored: readonly string[];
}

/** The survey's runs are read by rules of their own. What the sandbox or an editor did is not the tool's doing. */
function isOwnDoing(run: RecordedRun, { readsStoppedRuns }: Detector): boolean {
  const isHindered = run.hindrance && !(readsStoppedRuns && run.ending === "capped");
  return run.origin !== "survey" && run.ending !== "not-started" && !isHindered && !EDITOR_STARTED.test(outputOf(run));
}

export function faultIn(detector: Detector, run: RecordedRun, scope: Scope): Found | null {
  if (!detector.kinds.includes(run.kind) || !isOwnDoing(run, detector)) return null;
  const ignored = detector.ignores?.(run, scope) ?? [];
  const fault = detector.find(without(run, ignored));
  if (!fault || detector.unless?.(run, nodeAt(scope.tree, run.path), scope, fault)) return null;
  return { ...fault, id: fault.id ?? detector.id, run, ignored };
}

export function proofShowing(run: Run, { excerpt, escapes }: Partial<Fault>): Evidence {
  return escapes ? proofOfEscapes(run, escapes) : proofOf(run, excerpt);
}

/** A command has one finding of each kind. */
export function keyOf({ run, id }: Found): string {
  return JSON.stringify([run.path, id]);
}

/** How much has to be done before the run. */
function sizeOf({ case: made }: RecordedRun): number {
  return stepsOf(made).length + samplesIn(made).length + (made.world.files?.length ?? 0) + Number(made.twice ?? false);
}

export function simplestFirst(runs: readonly RecordedRun[]): RecordedRun[] {
  return runs.toSorted((a, b) => sizeOf(a) - sizeOf(b));
}

/** The faults of a kind and a command for which the budget allowed no second run. */
export function unconfirmedFaults(detectors: readonly Detector[], scope: Scope): Found[] {
  const found = scope.runs.flatMap((run) => detectors.flatMap((detector) => faultIn(detector, run, scope) ?? []));
  const repeated = new Set(found.filter(({ run }) => run.again).map(keyOf));
  return found.filter((fault) => !repeated.has(keyOf(fault)));
}

/** The faults that showed again when the run was repeated: one of each kind for a command, from its simplest run. */
export function standingFaults(detectors: readonly Detector[], scope: Scope): Found[] {
  const found = new Map<string, Found>();
  for (const run of scope.runs) {
    for (const detector of detectors) {
      const again = detector.readsStoppedRuns ? run : run.again;
      const fault = again && faultIn(detector, run, scope);
      if (!fault || faultIn(detector, again, scope)?.id !== fault.id) continue;
      const earlier = found.get(keyOf(fault));
      if (!earlier || sizeOf(run) < sizeOf(earlier.run)) found.set(keyOf(fault), fault);
    }
  }
  return [...found.values()];
}
