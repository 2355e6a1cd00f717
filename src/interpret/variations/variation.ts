import type { Groundwork } from "../../model/behavior.js";
import type { Case, Invocation, Sample } from "../../model/case.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { Streams } from "../../model/streams.js";
import { inputsOf, isSample, mapValues, replacing } from "../cases/argv.js";
import { type OfferedFlag, withFlag, withFlagLast } from "../cases/flags.js";
import type { Series } from "../cases/reach.js";
import { isBadUsage } from "../cases/reached.js";
import { succeeded } from "../output/proof.js";
import { MARKING_PAGER } from "../output/terminal.js";
import { longName } from "../tree/meanings.js";
import { enlarged } from "../worlds/samples.js";
import { untidy } from "../worlds/untidy.js";
import type { Detector, Scope } from "./detector.js";

/** What a variation starts from. */
export interface Tried extends Scope, Omit<Groundwork, "declared" | "contacts"> {
  /** Whether a sandbox holds what a run does. */
  proven: boolean;
}

/** One way to get more cases from those that were tried. */
export interface Variation {
  /** The kinds of its cases. */
  kinds: readonly string[];
  /** Its runs print to a pipe with nothing in their way, so they are also read for crashes, colour and lost errors. */
  piped?: boolean;
  /**
   * When the budget is short, every command has its turn at a `promise` first: the only run that can show a MUST
   * promise of the help to be broken. What is `optional` overturns no MUST, and goes last.
   */
  rank?: "promise" | "optional";
  /** The kinds of declared probe that it varies even when no command is exercised. */
  declared?: readonly string[];
  detectors?: readonly Detector[];
  /** Varies one command's plain run. It gives no case for a command that it does not fit. */
  vary?(plain: RecordedRun, node: CommandNode, tried: Tried): Series;
  /** How many commands it is made on, where a few tell as much as all. */
  most?: number;
  /** It can show a fault of its own on each command that was not reached. Others show the same on all of those. */
  needsNoReach?: boolean;
  /** It also varies a run that did not end by itself. */
  evenIfEndless?: boolean;
  /** In place of `vary`, for cases that start from no plain run. */
  cases?(tried: Tried): Case[];
}

/** The run's case with something changed. That case is the control. */
export function varying({ case: base }: RecordedRun, kind: string, changes: Partial<Case> = {}): Case {
  const { origin, invocation, world, stdin, answer } = base;
  return { kind, origin, invocation, world, stdin, answer, control: { ...base, control: undefined }, ...changes };
}

/** Adds the flag where the command's parser takes it: after the command that defines it, or else at the end. */
export function* withOffer(base: Case, { flag, given }: OfferedFlag): Series<RecordedRun> {
  const varied = longName(flag);
  const run = yield { ...base, varied, invocation: withFlag(base.invocation, given) };
  const invocation = withFlagLast(base.invocation, given);
  const isMisplaced = !succeeded(run) && isBadUsage(run) && !(run.control && isBadUsage(run.control));
  return invocation && isMisplaced ? yield { ...base, varied, invocation } : run;
}

/** With a pager that shows that it ran, and waits for nobody. */
export function onTerminal(env: Case["env"] = {}, streams: Streams = "terminal"): Partial<Case> {
  return { streams, env: { PAGER: MARKING_PAGER, ...env } };
}

export function withLargeSamples(invocation: Invocation): Invocation {
  return mapValues(invocation, (value) => (isSample(value) ? enlarged(value) : value));
}

/** With something in its input for a linter to report or a formatter to change. Null where anc has no such sample. */
export function withUntidyInput(invocation: Invocation): Invocation | null {
  // Only the last, so that two files differ.
  const file = inputsOf(invocation).findLast(untidy);
  return file ? replacing(invocation, file, untidy(file) as Sample, "last") : null;
}

/** The command's name alone. */
export function bare({ command, project }: Invocation): Invocation {
  return { command, flags: [], operands: [], project };
}
