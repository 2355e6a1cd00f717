import { underScript } from "../../base/under-script.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import { type RecordedRun, type Run, type RunKind, usesTerminal } from "../../model/run.js";
import { nodeAt } from "../cases/roles.js";
import { EDITOR_STARTED } from "../output/failures.js";
import { outputOf } from "../output/proof.js";

/** What one run shows to be wrong. */
export interface Fault {
  /** The kind of fault. It is public, as a finding's `id`. */
  id: string;
  /** Completes "`tool list` ...". */
  did: string;
  /** The output that shows it. */
  excerpt?: string | null;
  contradictsHelp?: boolean;
  /** The run that shows it, where that is the control. */
  shownBy?: Run;
  /** The command line, where the fault shows only with more around it than a terminal gives. */
  typed?: string;
}

export interface Scope {
  tree: CommandTree;
  runs: readonly RecordedRun[];
}

/** Looks for one family of faults in the runs of exercised commands and of declared probes. */
export interface Detector {
  kinds: readonly RunKind[];
  find(run: RecordedRun, node: CommandNode, scope: Scope): Fault | null;
}

export interface Found extends Fault {
  run: RecordedRun;
}

/** The runs that print to a pipe with nothing in their way. */
export const PIPED_KINDS = [
  "plain",
  "set-up",
  "example",
  "no-state",
  "unknown-flag",
  "unknown-word",
  "missing-file",
  "missing-config",
  "missing-thing",
  "json",
  "json-failure",
  "large",
  "quiet",
  "limit",
  "dry-run",
] as const satisfies RunKind[];

/** The survey's runs are read by rules of their own. What the sandbox or an editor did is not the tool's doing. */
function isOwnDoing(run: RecordedRun): boolean {
  return (
    run.origin !== "survey" && run.ending !== "not-started" && !run.hindrance && !EDITOR_STARTED.test(outputOf(run))
  );
}

export function faultIn(detector: Detector, run: RecordedRun, scope: Scope): Fault | null {
  const isRead = detector.kinds.includes(run.kind) && isOwnDoing(run);
  return isRead ? detector.find(run, nodeAt(scope.tree, run.path), scope) : null;
}

/** The faults that showed again when the run was repeated: one of each kind for a command, from its simplest run. */
export function standingFaults(detectors: readonly Detector[], scope: Scope): Found[] {
  const found = new Map<string, Found>();
  for (const run of scope.runs) {
    for (const detector of detectors) {
      const fault = run.again && faultIn(detector, run, scope);
      if (!fault || faultIn(detector, run.again as RecordedRun, scope)?.id !== fault.id) continue;
      const key = JSON.stringify([run.path, fault.id]);
      if (run.setUp.length < (found.get(key)?.run.setUp.length ?? Number.POSITIVE_INFINITY))
        found.set(key, { ...fault, run });
    }
  }
  return [...found.values()];
}

export function reproductionOf({ run, shownBy = run, typed = shownBy.command }: Found): string {
  const withId = (command: string): string => (run.randomId ? command.replaceAll(run.randomId, '"$id"') : command);
  const line = usesTerminal(shownBy.streams) ? underScript(withId(typed)) : withId(typed);
  return [...run.setUp.map(withId), line].join(" && ");
}
