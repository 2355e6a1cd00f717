import { distinctBy, groupBy } from "../../../../base/group-by.js";
import { type Follow, following } from "../../../../gather/compat/bench.js";
import { recordedRuns } from "../../../../gather/compat/take-snapshot.js";
import type { GatherContext } from "../../../../gather/context.js";
import { sharedCaseRunner } from "../../../../gather/exercise/run-case.js";
import { samplesOf, toArgv } from "../../../../interpret/cases/argv.js";
import { wasReached } from "../../../../interpret/cases/reached.js";
import { nodeAt } from "../../../../interpret/cases/roles.js";
import { writing } from "../../../../interpret/cases/to-shell.js";
import { outcomeOf } from "../../../../interpret/compat/observe.js";
import { dataChanges } from "../../../../interpret/output/changes.js";
import { succeeded } from "../../../../interpret/output/proof.js";
import { wantsServer } from "../../../../interpret/server/contact.js";
import { isDestructive } from "../../../../interpret/tree/effects.js";
import type { Invocation, Sample, World } from "../../../../model/case.js";
import type { CommandNode, CommandTree } from "../../../../model/help.js";
import type { RecordedRun } from "../../../../model/run.js";
import { byWeight } from "../weight.js";
import { type Place, type Step, walk } from "./walk.js";

/** What was seen to work, as a reader can type it. */
export interface Proven {
  /** The declared variables, and the samples that are too long for SKILL.md. Both come before the set-up. */
  env: World["env"];
  samples: readonly Sample[];
  setUp: readonly Step[];
  /** The main commands, which worked in this order after the set-up. */
  main: readonly Step[];
  /** For each command, some ways to run it. Each worked by itself after the set-up. */
  examples: ReadonlyMap<CommandNode, readonly (readonly Step[])[]>;
  /** Every plain run and variation, whether it worked or not. */
  runs: readonly RecordedRun[];
  /** The commands that need a server, so that no line of theirs can be proven. */
  remote: ReadonlySet<CommandNode>;
}

/** Bytes of SKILL.md, of which a command's comment takes about `COMMENT`. */
const ROOM = { all: 2300, comment: 125, sample: 260 };
const SET_UP_STEPS_OF_A_COMMAND = 2;
const MOST_EXAMPLES = 4;

function lineOf(invocation: Invocation): string {
  return toArgv(invocation).join(" ");
}

function invocationOf({ case: { invocation, stdin } }: RecordedRun): Invocation {
  return { ...invocation, stdin: stdin ?? invocation.stdin };
}

/** For each command, the runs that worked with no server: one that prints JSON first, then the plain one, then examples. */
function workingRuns(tree: CommandTree, runs: readonly RecordedRun[]): Map<CommandNode, RecordedRun[]> {
  const rankOf = (run: RecordedRun): number =>
    run.kind === "plain" ? 1 : run.kind === "example" ? 2 : outcomeOf(run).stdout_json ? 0 : -1;
  const working = runs
    .filter((run) => /^(?:plain|json|json-guess|example)$/.test(run.kind) && rankOf(run) >= 0)
    .filter((run) => succeeded(run) && wasReached(run) && !run.case.world.server)
    .sort((a, b) => rankOf(a) - rankOf(b));
  const byCommand = groupBy(
    distinctBy(working, (run) => lineOf(run.case.invocation)),
    ({ path }) => path.join(" "),
  );
  return new Map([...byCommand.values()].map((some) => [nodeAt(tree, some[0]?.path ?? []), some]));
}

/** The set-up and as many runs as have room, with those that only read first and those that destroy last. */
function mainRuns(tree: CommandTree, setUp: readonly Invocation[], candidates: readonly RecordedRun[]): RecordedRun[] {
  const sizeOf = (invocations: readonly Invocation[]): number => {
    const samples = distinctBy(
      invocations.flatMap((one) => samplesOf(one)),
      ({ path }) => path,
    ).map(writing);
    const lines = [
      ...invocations.map((one) => `${tree.tool} ${lineOf(one)}`),
      ...samples.filter(({ length }) => length <= ROOM.sample),
    ];
    return lines.join("\n").length + new Set(invocations.map(({ command }) => command.join())).size * ROOM.comment;
  };
  const chosen: RecordedRun[] = [];
  for (const run of candidates)
    if (sizeOf([...setUp, ...[...chosen, run].map(invocationOf)]) <= ROOM.all) chosen.push(run);
  const riskOf = (run: RecordedRun): number =>
    isDestructive(nodeAt(tree, run.path)) ? 2 : Number(dataChanges(run).length > 0);
  return chosen.sort((a, b) => riskOf(a) - riskOf(b));
}

/** A run that took a detour needs the steps of that too. */
async function exampleOf(run: RecordedRun, seeded: World, place: Place, follow: Follow): Promise<Step[] | null> {
  const detour = (run.case.world.setup ?? []).filter((step) => !seeded.setup?.includes(step));
  const { steps } = await follow(walk(place, [...detour, invocationOf(run)]));
  return steps.length === detour.length + 1 ? steps : null;
}

/** Null where no command line could be proven. Each line is run again just as the skill will give it. */
export async function prove(tree: CommandTree, context: GatherContext): Promise<Proven | null> {
  const [recorded, { groundwork }] = await Promise.all([recordedRuns(context), context.fact("exercise")]);
  if (!groundwork) return null;
  const { fresh, seeded } = groundwork.worlds;
  const runs = Object.values(recorded).flat();
  const working = workingRuns(tree, runs);
  const follow = following(sharedCaseRunner(context));

  const distinctSteps = distinctBy(seeded.setup ?? [], lineOf);
  const stepsOf = ({ command }: Invocation): Invocation[] =>
    distinctSteps.filter((step) => step.command.join() === command.join());
  const setUp = distinctSteps.filter((step) => stepsOf(step).indexOf(step) < SET_UP_STEPS_OF_A_COMMAND);
  // A tool with no subcommands has only its root's lines to show.
  const candidates = byWeight(tree, [...working.keys()])
    .flatMap(
      (node) => working.get(node)?.slice(0, node.commands.length + node.path.length > 0 ? 1 : MOST_EXAMPLES) ?? [],
    )
    .filter((run) => stepsOf(run.case.invocation).length === 0);
  const main = mainRuns(tree, setUp, candidates).map(invocationOf);
  const samples = distinctBy(
    [...setUp, ...main].flatMap((one) => samplesOf(one)),
    ({ path }) => path,
  ).filter((sample) => writing(sample).length > ROOM.sample);

  const start = await follow(walk({ tool: tree.tool, world: { env: fresh.env }, given: samples, made: [] }, setUp));
  const examplesOf = async (some: readonly RecordedRun[]): Promise<Step[][]> => {
    const all = await Promise.all(
      some.slice(0, MOST_EXAMPLES).map((run) => exampleOf(run, seeded, start.place, follow)),
    );
    return all.filter((steps) => steps !== null);
  };
  const [{ steps }, examples] = await Promise.all([
    follow(walk(start.place, main)),
    Promise.all([...working].map(async ([node, some]) => [node, await examplesOf(some)] as const)),
  ]);
  if (start.steps.length + steps.length === 0) return null;
  const remote = recorded.plain.filter((run) => run.case.world.server ?? (wantsServer(run) && !wasReached(run)));
  return {
    ...{ env: fresh.env, samples, setUp: start.steps, main: steps, examples: new Map(examples), runs },
    remote: new Set([...remote, ...groundwork.contacts].map(({ path }) => nodeAt(tree, path))),
  };
}
