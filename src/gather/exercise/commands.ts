import { workingRoot } from "../../interpret/cases/invocations.js";
import { nodeAt } from "../../interpret/cases/roles.js";
import { seed, worldsFrom } from "../../interpret/cases/seed.js";
import { GROUND_KINDS } from "../../interpret/explore/grounds.js";
import { EXPLORED_KINDS } from "../../interpret/faults/explored.js";
import { type Leeway, mayRun } from "../../interpret/may-run.js";
import { wantsServer } from "../../interpret/server/contact.js";
import { allNodes, isMeta } from "../../interpret/tree/nodes.js";
import { isWanted, type Turn, turnsOf } from "../../interpret/variations/index.js";
import type { Tried } from "../../interpret/variations/variation.js";
import type { Exercise } from "../../model/behavior.js";
import type { World } from "../../model/case.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { ExerciseSummary } from "../../model/scorecard.js";
import type { GatherContext } from "../context.js";
import { contactAll } from "./contact-all.js";
import { gatherExamples } from "./examples.js";
import { explore } from "./explore.js";
import { gatherOwnSamples } from "./own-samples.js";
import { reachAll, SHARES } from "./reach-all.js";
import type { Runner } from "./runner.js";
import { tryServer } from "./try-server.js";

/**
 * The variations go in rounds, after each of which suspect runs are repeated, so that the runs give out on neither. Only
 * those that test a promise may take the share that is kept for flags. The last rounds get what the flags left.
 */
const ROUNDS = {
  opening: { variations: 0.8, repeats: 0.85 },
  beforeFlags: { variations: 0.6, repeats: 0.65 },
  afterFlags: [
    { variations: 0.9, repeats: 0.95 },
    { variations: 0.97, repeats: 1 },
  ],
};
/** The most runs that one variation makes of one command in a round. */
const ALLOWANCE = 6;
/** More than a turn takes on average, with the runs that confirm it. */
const RUNS_PER_TURN = 2;

/** Where the budget may give out, a check of a few things spends it as the full check would, so that the two agree. */
function needed(turns: readonly Turn[], wanted: ReadonlySet<string>, runsLeft: number): Turn[] {
  const isAsked = (turn: Turn): boolean => isWanted(turn, wanted);
  const upToLast = turns.slice(0, turns.findLastIndex(isAsked) + 1);
  return upToLast.length * RUNS_PER_TURN <= runsLeft ? upToLast.filter(isAsked) : upToLast;
}

/** The stand-in server's runs have a budget of their own, so that a client's other runs are not fewer for them. */
export interface Runners {
  local: Runner;
  server: Runner;
}

/** Runs each of the commands from the world, and then varies its case in every way that is wanted. */
export async function exerciseCommands(
  context: GatherContext,
  { local: runner, server }: Runners,
  world: World,
  commands: readonly CommandNode[],
  leeway: Leeway,
  declared: Promise<readonly RecordedRun[]>,
): Promise<Pick<ExerciseSummary, "flags" | "pairs"> & Pick<Exercise, "groundwork">> {
  const { settings } = context;
  const tree = await context.fact("tree");
  const isAllowed = (node: CommandNode): boolean => mayRun({ kind: "exercise" }, node, leeway) && !isMeta(node);
  // An example may hold any flag or path, so it is run only where nothing that it does can matter.
  const examples = (leeway.proven ? await gatherExamples(context, tree) : []).filter(({ invocation }) => {
    const node = nodeAt(tree, invocation.command);
    return isAllowed(node) && (node.commands.length === 0 || settings.skipCommands.length === 0);
  });
  const own = leeway.proven ? await gatherOwnSamples(context, examples) : [];
  const known = { tree, examples, own, worlds: worldsFrom(world), proven: leeway.proven };
  context.stage("reaching commands", runner.left);
  if (leeway.exercise === "auto")
    await runner.run([seed(tree, commands, examples, known.worlds)], settings.maxRuns, SHARES.setUp);
  const offline = await reachAll(
    runner,
    [...commands, ...workingRoot(tree).filter(isAllowed)],
    known,
    leeway.exercise === "auto",
  );

  const probes = (await declared).filter(({ kind, hindrance }) => kind === "plain" && !hindrance);
  const bases = [...probes.filter((run) => run.requests ?? wantsServer(run)), ...offline];
  const { contacts, reached } =
    leeway.proven && leeway.exercise === "auto"
      ? await contactAll(server, known, commands, bases)
      : { contacts: [], reached: [] };
  const plain = offline.map((run) => reached.find(({ path }) => path.join() === run.path.join()) ?? run);
  const groups = allNodes(tree).filter((node) => node.commands.length > 0 && isAllowed(node));
  const [shares] = await Promise.all([
    varyAll(context, runner, { ...known, runs: runner.runs, plain, groups }, await declared),
    tryServer(context, server, contacts),
  ]);
  return { ...shares, groundwork: { plain, declared: probes, contacts, groups, examples, worlds: known.worlds } };
}

async function varyAll(
  context: GatherContext,
  runner: Runner,
  tried: Tried,
  declared: readonly RecordedRun[],
): Promise<Pick<ExerciseSummary, "flags" | "pairs">> {
  const { settings, wanted } = context;
  const { tree, plain, proven } = tried;
  const turns = turnsOf(tried);
  const explores = proven && EXPLORED_KINDS.some((kind) => wanted.has(kind));
  const due = needed(turns, new Set([...wanted, ...(explores ? GROUND_KINDS : [])]), runner.left);
  const vary = async (some: readonly Turn[], round: typeof ROUNDS.opening): Promise<void> => {
    context.stage("varying their runs", runner.left);
    await runner.run(
      some.map(({ series }) => series),
      ALLOWANCE,
      round.variations,
    );
    await runner.confirm(tree, round.repeats);
  };
  // Where all fit, one round keeps every core busy.
  const hasRoom = due.length * RUNS_PER_TURN <= runner.left - settings.maxRuns * (1 - ROUNDS.beforeFlags.variations);
  if (!hasRoom)
    await vary(
      due.filter(({ isUrgent }) => isUrgent),
      ROUNDS.opening,
    );
  await vary(due, ROUNDS.beforeFlags);
  const shares = explores ? await explore(context, runner, declared, plain) : {};
  for (const round of ROUNDS.afterFlags) await vary(due, round);
  return shares;
}
