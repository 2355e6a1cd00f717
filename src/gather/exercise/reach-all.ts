import { detours } from "../../interpret/cases/detours.js";
import { furthestOf, idFor, isOn, reach, type Series } from "../../interpret/cases/reach.js";
import { keepsRunning, lists, nodeAt, plays } from "../../interpret/cases/roles.js";
import { sharedFlags } from "../../interpret/cases/seed.js";
import { type Filling, FRESH_WORD, SEEDED_WORDS } from "../../interpret/cases/values.js";
import { succeeded } from "../../interpret/output/proof.js";
import type { Tried } from "../../interpret/variations/variation.js";
import type { Sample } from "../../model/case.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { Runner } from "./runner.js";

/** How much of the budget may be spent by the end of set-up, of every command's first try, and of the further tries. */
export const SHARES = { setUp: 0.15, firstTries: 0.5, retries: 0.6 };
const MOST_RETRIES = 6;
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
export async function reachAll(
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
