import { distinctBy } from "../../base/group-by.js";
import type { Series } from "../../interpret/cases/reach.js";
import { wasReached } from "../../interpret/cases/reached.js";
import { Explorer } from "../../interpret/explore/explorer.js";
import { EXPLORED_KINDS } from "../../interpret/faults/explored.js";
import { suspectsIn } from "../../interpret/faults/index.js";
import type { RecordedRun } from "../../model/run.js";
import type { ExerciseSummary } from "../../model/scorecard.js";
import type { GatherContext } from "../context.js";
import type { Runner } from "./runner.js";

/** The share of the budget that exploring may take for each command that was reached. */
const SHARE_OF_A_COMMAND = 0.25;
/** A tool of which no command was reached gets this much of one share. */
const WHERE_NONE_WORKS = 0.4;
/** The rest is kept for repeating what looks like a fault. */
const MOST_SHARE = 0.95;
/** So many series go on at once. It is fixed, since the runs must not depend on the number of jobs. */
const AT_ONCE = 12;
const RUNS_TO_FINISH = 24;

/** A declared probe serves where anc's own tries did not reach the command. */
function basesIn(declared: readonly RecordedRun[], plain: readonly RecordedRun[]): RecordedRun[] {
  const working = declared.filter(
    (run) => run.kind === "plain" && wasReached(run) && plain.some(({ path }) => path.join() === run.path.join()),
  );
  const preferred = [...plain.filter(wasReached), ...working, ...plain];
  return distinctBy(preferred, ({ path }) => path.join());
}

/** Tries flags, slips and odd files, the likeliest to show a fault first, and gives the shares that it got to. */
export async function explore(
  context: GatherContext,
  runner: Runner,
  declared: readonly RecordedRun[],
  plain: readonly RecordedRun[],
): Promise<Pick<ExerciseSummary, "flags" | "pairs">> {
  const { maxRuns } = context.settings;
  const tree = await context.fact("tree");
  const bases = basesIn(declared, plain);
  const explorer = new Explorer(bases, { tree, runs: [...declared, ...runner.runs] });
  const allowed = Math.ceil(maxRuns * SHARE_OF_A_COMMAND * Math.max(bases.filter(wasReached).length, WHERE_NONE_WORKS));
  const reserve = Math.ceil(maxRuns * (1 - MOST_SHARE));
  let active: Series[] = [];
  const goOn = async (floor: number, next: () => Series | null): Promise<void> => {
    while (runner.left > floor) {
      context.stage("trying flags and odd files", runner.left - floor);
      const room = Math.min(AT_ONCE, runner.left - floor);
      while (active.length < room) {
        const series = next();
        if (!series) break;
        active.push(series);
      }
      if (active.length === 0) return;
      await runner.run(active.slice(0, room), 1);
      active = active.filter((series) => runner.isWaiting(series));
    }
  };
  await goOn(Math.max(runner.left - allowed, reserve), () => explorer.next());
  // A fault that is half shrunk would name flags that have no part in it.
  const hasFault = suspectsIn({ tree, runs: runner.runs }).some(({ kind }) => EXPLORED_KINDS.includes(kind));
  if (hasFault) await goOn(Math.max(runner.left - RUNS_TO_FINISH, Math.ceil(reserve / 2)), () => null);
  runner.abandon(active);
  await runner.confirm(tree);
  return explorer.shares();
}
