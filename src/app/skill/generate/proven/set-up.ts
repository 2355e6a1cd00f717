import { distinctBy, groupBy } from "../../../../base/group-by.js";
import type { Series } from "../../../../interpret/cases/reach.js";
import { SEEDED_WORDS } from "../../../../interpret/cases/values.js";
import { hasWord } from "../../../../interpret/output/rejection.js";
import type { Invocation, World } from "../../../../model/case.js";
import type { RecordedRun } from "../../../../model/run.js";
import { invocationWithStdin, lineOf } from "./choose.js";
import { type Place, walk } from "./walk.js";

const STEPS_OF_A_COMMAND = 2;

/** The steps with which anc filled the world, for each command in turn. */
export function seedingOf({ setup = [] }: World): Invocation[][] {
  const byCommand = groupBy(distinctBy(setup, lineOf), ({ command }) => command.join(" "));
  return [...byCommand.values()].map((steps) => steps.slice(0, STEPS_OF_A_COMMAND));
}

/** Whether the runs still work after only these steps, and still show what was put in first. */
function* suffices(empty: Place, steps: readonly Invocation[], runs: readonly RecordedRun[]): Series<boolean> {
  const { place, steps: done } = yield* walk(empty, steps);
  if (done.length < steps.length) return false;
  const showsData = ({ stdout }: RecordedRun): boolean => hasWord(stdout, SEEDED_WORDS[0]);
  for (const run of runs) {
    const [again] = (yield* walk(place, [invocationWithStdin(run)])).steps;
    if (!again || (showsData(run) && !showsData(again.run))) return false;
  }
  return true;
}

/** anc runs any command that adds something. A reader is told only of those that the main runs need. */
export function* neededSteps(
  empty: Place,
  seeding: Invocation[][],
  main: readonly RecordedRun[],
): Series<Invocation[]> {
  const provable: RecordedRun[] = [];
  for (const run of main) if (yield* suffices(empty, seeding.flat(), [run])) provable.push(run);
  let needed = seeding;
  for (const steps of provable.length > 0 ? seeding.toReversed() : []) {
    const others = needed.filter((one) => one !== steps);
    if (yield* suffices(empty, others.flat(), provable)) needed = others;
  }
  return needed.flat();
}
