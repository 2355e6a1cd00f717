import { memoized } from "../../base/memoized.js";
import type { RecordedRun, Run } from "../../model/run.js";
import type { Evidence } from "../../model/scorecard.js";
import { samplesIn, stepsOf } from "../cases/argv.js";
import { addedFlags } from "../cases/flags.js";
import { nodeAt } from "../cases/roles.js";
import { causeOfCrash } from "../output/crash.js";
import { EDITOR_STARTED } from "../output/failures.js";
import { outputOf, proofOf, proofOfEscapes, proofOfSilence } from "../output/proof.js";
import { without } from "../variations/churn.js";
import type { Detector, Fault, Scope } from "../variations/detector.js";
import { BAD_VALUE, EXPLORED_KINDS } from "./explored.js";

export interface Found extends Fault {
  id: string;
  run: RecordedRun;
  /** The paths of the changes that were none of the fault. */
  ignored: readonly string[];
  /** The other commands in which its cause showed. */
  alsoIn?: string[];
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
  if (excerpt === "") return proofOfSilence(run);
  return escapes ? proofOfEscapes(run, escapes) : proofOf(run, excerpt);
}

/** How much has to be done before the run, and then how much it is given. */
function sizeOf({ case: made }: RecordedRun): number {
  const samples = samplesIn(made);
  const steps = stepsOf(made).length + samples.length + (made.world.files?.length ?? 0) + Number(made.twice ?? false);
  return EXPLORED_KINDS.includes(made.kind)
    ? 1000 * made.invocation.flags.length + 10 * steps + Number(made.control?.kind === made.kind)
    : // A 404 that anc gave for want of an answer says less than a failure that it chose.
      2 * steps + Number(made.kind === "contact");
}

/** Those that have a cause come last: each is a finding only if no plainer run shows it. */
export function simplestFirst(found: readonly Found[]): Found[] {
  const ranked = found.map((fault) => ({
    fault,
    rank: fault.cause === undefined ? 0 : fault.cause === BAD_VALUE ? 2 : 1,
    size: sizeOf(fault.run),
  }));
  return ranked.sort((a, b) => a.rank - b.rank || a.size - b.size).map(({ fault }) => fault);
}

const crashCauseOf = memoized(causeOfCrash);

function namesAddedIn({ run }: Found): string[] {
  return addedFlags(run.case).map(({ name }) => name);
}

/** A command has one finding of each kind, or for each crash, and a cause has one in all. More flags add nothing to what fewer showed. */
function accountsFor(known: Found, fault: Found): boolean {
  if (known.id !== fault.id) return false;
  const isSameCommand = known.run.path.join() === fault.run.path.join();
  const isSameCrash = fault.id !== "stack-trace" || crashCauseOf(known.run) === crashCauseOf(fault.run);
  if (fault.cause === undefined) return known.cause === undefined && isSameCommand && isSameCrash;
  const [fewer, more] = [namesAddedIn(known), namesAddedIn(fault)];
  if (fault.id === "stack-trace") {
    const isSameFlag = known.cause !== undefined && isSameCommand && fewer.length > 0 && fewer.join() === more.join();
    return isSameFlag || (known.cause ?? crashCauseOf(known.run)) === fault.cause;
  }
  if (known.cause === undefined) return isSameCommand || fault.cause === BAD_VALUE;
  const isWithin =
    fewer.every((name) => more.includes(name)) && (fewer.length > 0 || known.run.kind === fault.run.kind);
  return (
    known.cause === fault.cause ||
    (isSameCommand && isWithin && (fewer.length < more.length || fault.cause === BAD_VALUE))
  );
}

/** Each of the faults that neither the known ones nor a simpler one accounts for, in the order given. */
export function distinctFaults(found: readonly Found[], known: readonly Found[] = []): Found[] {
  const kept = [...known];
  for (const fault of simplestFirst(found)) if (!kept.some((other) => accountsFor(other, fault))) kept.push(fault);
  return found.filter((fault) => kept.includes(fault));
}

export function faultsIn(detectors: readonly Detector[], runs: readonly RecordedRun[], scope: Scope): Found[] {
  return runs.flatMap((run) => detectors.flatMap((detector) => faultIn(detector, run, scope) ?? []));
}

/** The faults for which the budget allowed no second run. */
export function unconfirmedFaults(detectors: readonly Detector[], scope: Scope): Found[] {
  const found = faultsIn(detectors, scope.runs, scope);
  const repeated = found.filter(({ run }) => run.again);
  return found.filter((fault) => !repeated.some((other) => accountsFor(other, fault)));
}

/** The faults that showed again when the run was repeated, each from its simplest run. */
export function standingFaults(detectors: readonly Detector[], scope: Scope): Found[] {
  const confirmed = scope.runs.flatMap((run) =>
    detectors.flatMap((detector) => {
      const again = detector.readsStoppedRuns ? run : run.again;
      const fault = again && faultIn(detector, run, scope);
      return fault && faultIn(detector, again, scope)?.id === fault.id ? fault : [];
    }),
  );
  const all = confirmed.some(({ cause }) => cause) ? faultsIn(detectors, scope.runs, scope) : [];
  return distinctFaults(confirmed).map((fault) => {
    const sharing = all.filter(({ id, cause }) => cause && id === fault.id && cause === fault.cause);
    const alsoIn = [...new Set(sharing.map(({ run }) => run.path.join(" ")))].filter(
      (path) => path !== fault.run.path.join(" "),
    );
    return alsoIn.length > 0 ? { ...fault, alsoIn } : fault;
  });
}
