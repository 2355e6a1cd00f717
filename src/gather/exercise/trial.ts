import { placings, type TypedFlag } from "../../interpret/cases/flags.js";
import { isBadUsage } from "../../interpret/cases/reached.js";
import { succeeded } from "../../interpret/output/proof.js";
import { longName } from "../../interpret/tree/meanings.js";
import type { CommandTree } from "../../model/help.js";
import type { RecordedRun, RunKind } from "../../model/run.js";
import type { ProbeKind } from "../../model/settings.js";
import type { Subject } from "./reach.js";
import type { Task } from "./session.js";
import type { Attempt, Stage } from "./stage.js";
import type { State } from "./state.js";

export interface Surroundings {
  tree: CommandTree;
  state: State;
  /** Whether a sandbox holds what a run does. */
  proven: boolean;
}

/** One way to vary a command's invocation. */
export interface Trial {
  /** The kinds of run that it records. */
  kinds: readonly RunKind[];
  /** The declared probes that it is made on even when no command is exercised. */
  declared?: readonly ProbeKind[];
  /** How many commands it is made on, where a few tell as much as all. */
  most?: number;
  /** It can show a fault of its own on each command that was not reached. Others show the same on all of those. */
  needsNoReach?: boolean;
  /** Null when it does not fit the command. */
  on(subject: Subject, surroundings: Surroundings): Task | null;
}

/** The subject's invocation with one thing changed. Its plain run is the control. */
export function varying(
  { node, invocation, ground, plain }: Subject,
  kind: RunKind,
  changes: Partial<Attempt> = {},
): Attempt {
  return { kind, node, invocation, ground, control: plain, ...changes };
}

/** Adds the flag where the command's parser takes it. */
export async function makeWithFlag(stage: Stage, attempt: Attempt, typed: TypedFlag): Promise<RecordedRun> {
  const [first, second] = placings(attempt.args ?? attempt.invocation.args, typed);
  const varied = longName(typed.flag);
  const run = await stage.make({ ...attempt, args: first, varied });
  const isMisplaced = !succeeded(run) && isBadUsage(run) && !(attempt.control && isBadUsage(attempt.control));
  return second && isMisplaced ? stage.make({ ...attempt, args: second, varied }) : run;
}
