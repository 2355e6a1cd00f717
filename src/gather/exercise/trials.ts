import { groupBy } from "../../base/group-by.js";
import type { Example } from "../../interpret/cases/invocations.js";
import { interleave, keepsRunning, passesWordsOn } from "../../interpret/cases/roles.js";
import { takesOnlyCommands } from "../../interpret/cases/synopsis.js";
import { UNKNOWN_COMMAND } from "../../interpret/output/rejection.js";
import type { CommandNode } from "../../model/help.js";
import type { RunKind } from "../../model/run.js";
import { FLAG_TRIALS } from "./flag-trials.js";
import { INPUT_TRIALS } from "./input-trials.js";
import type { Subject } from "./reach.js";
import type { Task } from "./session.js";
import { EMPTY_GROUND } from "./stage.js";
import { STREAM_TRIALS, sigterm } from "./stream-trials.js";
import type { Surroundings, Trial } from "./trial.js";

export const TRIALS: readonly Trial[] = interleave([FLAG_TRIALS, INPUT_TRIALS, STREAM_TRIALS]);

/** The most runs that one trial makes. */
export const TRIAL_ALLOWANCE = 6;

const MOST_UNREACHED = 5;

/** A run that hangs is not repeated in ten variations. */
function fits(trial: Trial, { plain }: Subject): boolean {
  const goesOn = plain.terminated || plain.ending === "timed-out" || plain.ending === "flooded";
  return !plain.hindrance && (!goesOn || trial === sigterm || plain.origin === "read" || trial.kinds[0] === "keyboard");
}

/** For each trial, its tasks: first on the commands that were reached. */
export function tasksOf(trials: readonly Trial[], subjects: readonly Subject[], surroundings: Surroundings): Task[][] {
  return trials.map((trial) => {
    const tasksOn = (reached: boolean): Task[] =>
      subjects.flatMap(
        (subject) => (subject.reached === reached && fits(trial, subject) && trial.on(subject, surroundings)) || [],
      );
    return [...tasksOn(true), ...tasksOn(false).slice(0, trial.needsNoReach ? undefined : MOST_UNREACHED)].slice(
      0,
      trial.most,
    );
  });
}

export function unknownWordTasks(groups: readonly CommandNode[], examples: readonly Example[]): Task[] {
  // An example may show an operand that the synopsis leaves out. A plain word could be a command that is not listed.
  const isShownWithOperand = (group: CommandNode): boolean =>
    examples.some(({ node, args }) => node === group && /^[^-].*[^\w-]|^[^\w-]/.test(args[group.path.length] ?? ""));
  return groups
    .filter((node) => takesOnlyCommands(node) && !passesWordsOn(node) && !isShownWithOperand(node))
    .map((node) => (stage) => {
      const invocation = {
        args: [...node.path, UNKNOWN_COMMAND],
        origin: "synopsis" as const,
        inputs: [],
        project: [],
      };
      return stage.make({ kind: "unknown-word", node, invocation, ground: EMPTY_GROUND, varied: UNKNOWN_COMMAND });
    });
}

/** The first example of every command, then the second of each. */
export function exampleTasks(
  examples: readonly Example[],
  subjects: readonly Subject[],
  { state }: Surroundings,
): Task[] {
  const byCommand = groupBy(examples, ({ node }) => node.path.join(" "));
  return interleave([...byCommand.values()]).flatMap((example): Task[] => {
    const { node, whole } = example;
    const subject = subjects.find((candidate) => candidate.node === node);
    if (subject?.plain.ending === "timed-out") return [];
    const invocation = { ...example, project: subject?.invocation.project ?? [] };
    const attempt = { node, invocation, ground: subject?.ground ?? state.seeded, terminate: keepsRunning(node) };
    // An example whose placeholder anc filled in is no longer the one that the help shows.
    return [(stage) => stage.make({ ...attempt, kind: "example", varied: whole ? null : "alpha" })];
  });
}

export function wantedAmong(trials: readonly Trial[], wanted: ReadonlySet<RunKind>): Trial[] {
  return trials.filter(({ kinds }) => kinds.some((kind) => wanted.has(kind)));
}
