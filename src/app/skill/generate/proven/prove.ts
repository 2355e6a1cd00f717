import { following } from "../../../../gather/compat/bench.js";
import { recordedRuns } from "../../../../gather/compat/take-snapshot.js";
import type { GatherContext } from "../../../../gather/context.js";
import { sharedCaseRunner } from "../../../../gather/exercise/run-case.js";
import { inputsOf, replacing } from "../../../../interpret/cases/argv.js";
import type { Series } from "../../../../interpret/cases/reach.js";
import { wasReached } from "../../../../interpret/cases/reached.js";
import { nodeAt } from "../../../../interpret/cases/roles.js";
import { SEEDED_WORDS } from "../../../../interpret/cases/values.js";
import { rootCases, untidyCases } from "../../../../interpret/compat/choose.js";
import { MISSING_NAME } from "../../../../interpret/output/rejection.js";
import { wantsServer } from "../../../../interpret/server/contact.js";
import { varying } from "../../../../interpret/variations/variation.js";
import type { Case, Invocation, Sample, World } from "../../../../model/case.js";
import type { CommandNode, CommandTree } from "../../../../model/help.js";
import type { RecordedRun } from "../../../../model/run.js";
import {
  distinctSamples,
  invocationWithStdin,
  isLong,
  lineOf,
  MOST_EXAMPLES,
  mainRuns,
  workingRuns,
} from "./choose.js";
import { improved } from "./improve.js";
import { neededSteps, seedingOf } from "./set-up.js";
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

/** Of each sort of run that is made only for its exit code. */
const MOST_FAILING = 6;

/** A search tells by its exit code that nothing matches. */
function unmatched(run: RecordedRun): Case[] {
  const { invocation } = run.case;
  const seeks =
    invocation.operands[0] === SEEDED_WORDS[0] && inputsOf(invocation).length > 0 && run.changes.length === 0;
  return seeks ? [varying(run, "no-match", { invocation: replacing(invocation, SEEDED_WORDS[0], MISSING_NAME) })] : [];
}

/** With the steps of its world that the skill's set-up lacks, if it needs them. */
function* exampleOf(run: RecordedRun, place: Place, seeding: readonly Invocation[]): Series<Step[] | null> {
  const beyond = (done: readonly Invocation[]): Invocation[] =>
    (run.case.world.setup ?? []).filter((step) => !done.some((one) => lineOf(one) === lineOf(step)));
  for (const before of [beyond(seeding), beyond(place.world.setup ?? [])]) {
    const { steps } = yield* walk(place, [...before, invocationWithStdin(run)]);
    if (steps.length > before.length) return steps;
  }
  return null;
}

/** Null where no command line could be proven. Each line is run again just as the skill will give it. */
export async function prove(tree: CommandTree, context: GatherContext): Promise<Proven | null> {
  const [recorded, { groundwork }] = await Promise.all([recordedRuns(context), context.fact("exercise")]);
  if (!groundwork) return null;
  const { fresh, seeded } = groundwork.worlds;
  const runCase = sharedCaseRunner(context);
  const follow = following(runCase);
  const failing = [
    ...rootCases(tree).filter(({ kind }) => kind === "unknown-flag"),
    ...untidyCases(recorded.plain).slice(0, MOST_FAILING),
    ...recorded.plain.flatMap(unmatched).slice(0, MOST_FAILING),
  ];
  const runs = await Promise.all([
    ...Object.values(recorded).flatMap((some) => some.map((run) => follow(improved(run)))),
    ...failing.map((made) => runCase(made)),
  ]);
  const working = workingRuns(tree, runs);

  const placeFor = (invocations: readonly Invocation[]): Place => ({
    ...{ tool: tree.tool, world: { env: fresh.env }, made: [] },
    given: distinctSamples(invocations).filter(isLong),
  });
  const seeding = seedingOf(seeded);
  const wanted = mainRuns(tree, working, seeding.flat());
  const setUp = await follow(
    neededSteps(placeFor([...seeding.flat(), ...wanted.map(invocationWithStdin)]), seeding, wanted),
  );
  const main = mainRuns(tree, working, setUp).map(invocationWithStdin);
  const start = await follow(walk(placeFor([...setUp, ...main]), setUp));
  const { steps } = await follow(walk(start.place, main));
  if (start.steps.length + steps.length === 0) return null;

  const examples = await Promise.all(
    [...working].map(async ([node, some]) => {
      const tried = some.slice(0, MOST_EXAMPLES).map((run) => follow(exampleOf(run, start.place, seeded.setup ?? [])));
      return [node, (await Promise.all(tried)).filter((one) => one !== null)] as const;
    }),
  );
  const remote = recorded.plain.filter((run) => run.case.world.server ?? (wantsServer(run) && !wasReached(run)));
  return {
    ...{ env: fresh.env, samples: start.place.given, setUp: start.steps, main: steps, runs },
    examples: new Map(examples),
    remote: new Set([...remote, ...groundwork.contacts].map(({ path }) => nodeAt(tree, path))),
  };
}
