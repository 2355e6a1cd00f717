import type { Series } from "../../interpret/cases/reach.js";
import { interleave, keepsRunning, nodeAt, reads } from "../../interpret/cases/roles.js";
import { TRIALS, type Trial } from "../../interpret/server/trials.js";
import type { RecordedRun } from "../../model/run.js";
import type { GatherContext } from "../context.js";
import type { Runner } from "./runner.js";

/** So many commands meet every trial before the others meet any. */
const OPENING_COMMANDS = 6;
const COMMANDS_OF_A_SHARED_TRIAL = 2;
const ALLOWANCE = 6;
/** The rest of the budget is kept for repeating what looks like a fault. */
const SHARES = { opening: 0.75, openingRepeats: 0.8, rest: 0.92 };

/** Has each command that made a request meet the failures, and the other trials that are wanted. */
export async function tryServer(
  context: GatherContext,
  runner: Runner,
  contacts: readonly RecordedRun[],
): Promise<void> {
  const tree = await context.fact("tree");
  const ending = contacts.filter(({ path }) => !keepsRunning(nodeAt(tree, path)));
  const isRead = ({ path }: RecordedRun): boolean => reads(nodeAt(tree, path));
  const ordered = interleave([ending.filter(isRead), ending.filter((run) => !isRead(run))]);
  const stalls = new Map<Trial, boolean[]>();
  function* noting(trial: Trial, contact: RecordedRun): Series {
    const series = trial.vary(contact, { tree, node: nodeAt(tree, contact.path) });
    for (let step = series.next(); !step.done; ) {
      const run = yield step.value;
      stalls.set(trial, [...(stalls.get(trial) ?? []), run.ending === "timed-out"]);
      step = series.next(run);
    }
  }
  const meet = async (
    trials: readonly Trial[],
    some: (trial: Trial) => RecordedRun[],
    share: number,
  ): Promise<void> => {
    context.stage("trying a failing server", runner.left);
    await runner.run(
      trials.flatMap((trial) => some(trial).map((contact) => noting(trial, contact))),
      ALLOWANCE,
      share,
    );
  };

  if (ordered.length > 0) {
    const wanted = TRIALS.filter(({ kind }) => context.wanted.has(kind));
    await meet(
      wanted,
      ({ isShared }) => ordered.slice(0, isShared ? COMMANDS_OF_A_SHARED_TRIAL : OPENING_COMMANDS),
      SHARES.opening,
    );
    await runner.confirm(tree, SHARES.openingRepeats);
    // A tool that waits or retries past the time limit would cost that on every command, and show no more.
    const alwaysStalls = (trial: Trial): boolean =>
      (stalls.get(trial) ?? []).filter(Boolean).length * 2 > (stalls.get(trial)?.length ?? 0);
    const open = wanted.filter((trial) => !trial.isShared && !alwaysStalls(trial));
    await meet(open, () => ordered.slice(OPENING_COMMANDS), SHARES.rest);
  }
  await runner.confirm(tree);
}
