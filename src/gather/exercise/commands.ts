import { detours } from "../../interpret/cases/detours.js";
import { workingRoot } from "../../interpret/cases/invocations.js";
import { furthestOf, idFor, isOn, reach, type Series } from "../../interpret/cases/reach.js";
import { keepsRunning, lists, nodeAt, plays } from "../../interpret/cases/roles.js";
import { seed, sharedFlags, worldsFrom } from "../../interpret/cases/seed.js";
import { type Filling, FRESH_WORD, SEEDED_WORDS } from "../../interpret/cases/values.js";
import { GROUND_KINDS } from "../../interpret/explore/grounds.js";
import { EXPLORED_KINDS } from "../../interpret/faults/explored.js";
import { type Leeway, mayRun } from "../../interpret/may-run.js";
import { succeeded } from "../../interpret/output/proof.js";
import { allNodes, isMeta } from "../../interpret/tree/nodes.js";
import { isWanted, type Turn, turnsOf } from "../../interpret/variations/index.js";
import type { Tried } from "../../interpret/variations/variation.js";
import type { Sample, World } from "../../model/case.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { ExerciseSummary } from "../../model/scorecard.js";
import type { GatherContext } from "../context.js";
import { gatherExamples } from "./examples.js";
import { explore } from "./explore.js";
import { gatherOwnSamples } from "./own-samples.js";
import type { Runner } from "./runner.js";

/** How much of the budget may be spent by the end of set-up, of every command's first try, and of the further tries. */
const SHARES = { setUp: 0.15, firstTries: 0.5, retries: 0.6 };
const MOST_RETRIES = 6;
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

interface Known extends Pick<Tried, "tree" | "examples" | "worlds" | "proven"> {
  own: readonly Sample[];
}

function fillingOf(node: CommandNode, listings: readonly RecordedRun[], { tree, worlds, own }: Known): Filling {
  const isNew = plays("creates", node) || plays("starts", node) || plays("stores", node);
  const shared = plays("starts", node) ? [] : sharedFlags(tree, node, worlds);
  return { tree, node, word: isNew ? FRESH_WORD : SEEDED_WORDS[0], id: idFor(node, listings), shared, own };
}

function reaching(filling: Filling, { examples, worlds, proven }: Known): Series<unknown> {
  const { node } = filling;
  const world = worlds.starters.get(node) ?? (plays("starts", node) ? worlds.fresh : worlds.seeded);
  return reach(filling, { kind: "plain", world, terminate: keepsRunning(node) || undefined }, examples, proven);
}

/** Gives each command's furthest run. The list commands go first, since the others need the ids that they print. */
async function reachAll(
  runner: Runner,
  commands: readonly CommandNode[],
  known: Known,
  mayWrite: boolean,
): Promise<RecordedRun[]> {
  const series = new Map<CommandNode, Series<unknown>>();
  const seriesOf = (nodes: readonly CommandNode[]): Series<unknown>[] =>
    nodes.flatMap((node) => series.get(node) ?? []);
  const tryOnce = (nodes: readonly CommandNode[], listings: readonly RecordedRun[]): Promise<RecordedRun[]> => {
    for (const node of nodes) series.set(node, reaching(fillingOf(node, listings, known), known));
    return runner.run(seriesOf(nodes), 1, SHARES.firstTries);
  };
  const triesOf = (node: CommandNode): RecordedRun[] =>
    runner.runs.filter((run) => run.kind === "plain" && isOn(node, run.case));
  const { fresh, started, seeded } = known.worlds;
  const listers = seeded !== started || Object.keys(fresh).length > 0 ? commands.filter(lists) : [];
  const others = commands.filter((node) => !listers.includes(node));
  const listings = (await tryOnce(listers, [])).filter(succeeded);
  await tryOnce(others, listings);
  const begun = commands.filter((node) => triesOf(node).length > 0);
  await runner.run(seriesOf(begun), MOST_RETRIES, SHARES.retries);
  const furthest = (): RecordedRun[] => begun.flatMap((node) => furthestOf(triesOf(node)) ?? []);
  const plain = furthest();
  const around = (run: RecordedRun): Series =>
    detours(run, fillingOf(nodeAt(known.tree, run.path), listings, known), { ...known, commands, plain });
  if (mayWrite) await runner.run(plain.map(around), MOST_RETRIES, SHARES.retries);
  return furthest();
}

/** Where the budget may give out, a check of a few things spends it as the full check would, so that the two agree. */
function needed(turns: readonly Turn[], wanted: ReadonlySet<string>, runsLeft: number): Turn[] {
  const isAsked = (turn: Turn): boolean => isWanted(turn, wanted);
  const upToLast = turns.slice(0, turns.findLastIndex(isAsked) + 1);
  return upToLast.length * RUNS_PER_TURN <= runsLeft ? upToLast.filter(isAsked) : upToLast;
}

/** Runs each of the commands from the world, and then varies its case in every way that is wanted. */
export async function exerciseCommands(
  context: GatherContext,
  runner: Runner,
  world: World,
  commands: readonly CommandNode[],
  leeway: Leeway,
  declared: Promise<readonly RecordedRun[]>,
): Promise<Pick<ExerciseSummary, "flags" | "pairs">> {
  const { settings, wanted } = context;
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
  const plain = await reachAll(
    runner,
    [...commands, ...workingRoot(tree).filter(isAllowed)],
    known,
    leeway.exercise === "auto",
  );

  const groups = allNodes(tree).filter((node) => node.commands.length > 0 && isAllowed(node));
  const turns = turnsOf({ ...known, runs: runner.runs, plain, groups });
  const explores = leeway.proven && EXPLORED_KINDS.some((kind) => wanted.has(kind));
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
  const hasRoom = due.length * RUNS_PER_TURN <= runner.left - settings.maxRuns * (1 - ROUNDS.beforeFlags.variations);
  if (!hasRoom)
    await vary(
      due.filter(({ isUrgent }) => isUrgent),
      ROUNDS.opening,
    );
  await vary(due, ROUNDS.beforeFlags);
  const shares = explores ? await explore(context, runner, await declared, plain) : {};
  for (const round of ROUNDS.afterFlags) await vary(due, round);
  return shares;
}
