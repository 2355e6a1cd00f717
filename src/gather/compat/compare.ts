import { oneLine } from "../../base/text/control.js";
import { layersOf } from "../../interpret/cases/argv.js";
import { nodeAt } from "../../interpret/cases/roles.js";
import { caseChanges, mayLackId, storedDataChange } from "../../interpret/compat/case-changes.js";
import type { Findings } from "../../interpret/compat/conclude.js";
import { type Draft, keyOf } from "../../interpret/compat/draft.js";
import type { Shown } from "../../interpret/compat/echoes.js";
import { type Doubt, helpChanges, isDoubt, type Shows } from "../../interpret/compat/help-changes.js";
import { type Observation, observe, outcomeOf } from "../../interpret/compat/observe.js";
import { pathOf, surfaceOf } from "../../interpret/compat/surface.js";
import { answerTo, neverWorked, settled, trialOf } from "../../interpret/compat/trial.js";
import { hasWord } from "../../interpret/output/rejection.js";
import { allNodes, textOf } from "../../interpret/tree/nodes.js";
import type { Gap } from "../../model/compat.js";
import type { CommandTree } from "../../model/help.js";
import type { Snapshot, SnapshotCase, Surface } from "../../model/snapshot.js";
import type { GatherContext } from "../context.js";
import { DeclaredFiles } from "../exercise/declared-files.js";
import { caseRunner } from "../exercise/run-case.js";
import { type Bench, benchFor, type Follow, following } from "./bench.js";

interface Benches {
  now: Bench;
  /** Where the old release is a program too. */
  old?: Bench;
  /** The old program sets each world up, and the new one runs the case in it. */
  carried?: Follow;
}

interface Replayed {
  shown: Shown[];
  gap?: Gap;
  usedOldData?: boolean;
}

function showsIn(tree: CommandTree): Shows {
  return (word, command) => {
    const nodes = command === undefined ? allNodes(tree) : [nodeAt(tree, pathOf({ command }))];
    return nodes.some((node) => hasWord(textOf(node), word));
  };
}

async function resolveDoubt(doubt: Doubt, { cases }: Snapshot, { now, old }: Benches): Promise<Draft | null> {
  if (neverWorked(doubt, cases)) return null;
  const trial = trialOf(
    doubt,
    cases.filter((one) => one.case.kind === "plain" && !now.whyNotRun(one.case)),
  );
  if (now.whyNotRun(trial.line)) return settled(doubt);
  const [answer, earlier] = await Promise.all([now.first(answerTo(doubt, trial)), old?.first(answerTo(doubt, trial))]);
  return earlier?.verdict === "refused" ? null : settled(doubt, answer);
}

/** Every step of a set-up worked on the old release, so one that fails is a change of its own. */
function shownBy(before: SnapshotCase, seen: Observation, old: Surface): Shown[] {
  if (!("gap" in seen))
    return mayLackId(before, seen.outcome) ? [] : [{ case: before.case, drafts: caseChanges(before, seen, old) }];
  if (!seen.run) return [];
  const step = { case: seen.run.case, outcome: { exit: 0 } };
  return [{ case: step.case, drafts: caseChanges(step, { run: seen.run, outcome: outcomeOf(seen.run) }, old) }];
}

/** A change counts only if it shows twice. */
async function confirmed(before: SnapshotCase, seen: Observation, old: Surface, bench: Bench): Promise<Shown[]> {
  const shown = shownBy(before, seen, old);
  if (shown.every(({ drafts }) => drafts.length === 0)) return [];
  const again = shownBy(before, await bench.again(observe(before.case)), old).flatMap(({ drafts }) =>
    drafts.map(keyOf),
  );
  return shown.map((one) => ({ ...one, drafts: one.drafts.filter((draft) => again.includes(keyOf(draft))) }));
}

async function replayCase(before: SnapshotCase, old: Surface, { now, carried }: Benches): Promise<Replayed> {
  const barred = now.whyNotRun(before.case);
  if (barred) return { shown: [], gap: barred };
  const seen = await now.first(observe(before.case));
  const shown = await confirmed(before, seen, old, now);
  const gap = "gap" in seen ? seen.gap : mayLackId(before, seen.outcome) ? "no-id" : undefined;
  const hasData = layersOf(before.case.world).some(({ setup }) => setup?.length);
  const needsOldData = gap === "set-up-failed" || (before.case.kind === "plain" && !before.outcome.failure);
  const onOldData = carried && hasData && needsOldData ? await carried(observe(before.case)) : null;
  if (!onOldData || "gap" in onOldData) return { shown, gap };
  // Where the new program cannot set the world up, the old one's serves.
  if ("gap" in seen) {
    const drafts = shownBy(before, onOldData, old).flatMap((one) =>
      one.drafts.map((draft) => ({ ...draft, onOldData: true })),
    );
    return { shown: [...shown, { case: before.case, drafts }], usedOldData: true };
  }
  const lost = storedDataChange(seen, onOldData);
  return { shown: lost ? [...shown, { case: before.case, drafts: [lost] }] : shown, gap, usedOldData: true };
}

/** Runs the old release's cases on the program, and tries what has left its help. `older` runs the old release, if it can be. */
export async function compareWith(old: Snapshot, context: GatherContext, older?: GatherContext): Promise<Findings> {
  const { name } = context.target;
  if (old.tool !== name) context.notify(`The cases of ${oneLine(old.tool, 80)} are run on ${name}.`);
  const tree = await context.fact("tree");
  const benches: Benches = {
    now: await benchFor(context, older),
    old: older && (await benchFor(older)),
    carried: older && following(caseRunner(context.prober(), new DeclaredFiles(older), older.prober())),
  };
  const [listed, replayed] = await Promise.all([
    Promise.all(
      helpChanges(old, surfaceOf(tree), showsIn(tree)).map((found) =>
        isDoubt(found) ? resolveDoubt(found, old, benches) : found,
      ),
    ),
    Promise.all(old.cases.map((before) => replayCase(before, old, benches))),
  ]);
  return {
    listed: listed.filter((draft) => draft !== null),
    shown: replayed.flatMap(({ shown }) => shown),
    gaps: replayed.flatMap(({ gap }) => gap ?? []),
    storedData: replayed.filter(({ usedOldData }) => usedOldData).length,
  };
}
