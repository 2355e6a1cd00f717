import { compareWith } from "../../gather/compat/compare.js";
import { takeSnapshot } from "../../gather/compat/take-snapshot.js";
import type { GatherContext } from "../../gather/context.js";
import { pastedFromHere } from "../../gather/probe/pasted.js";
import { conclude } from "../../interpret/compat/conclude.js";
import { compareSnapshots } from "../../interpret/compat/two-snapshots.js";
import type { Comparison } from "../../model/compat.js";
import type { RunHooks } from "../../model/run.js";
import type { Settings } from "../../model/settings.js";
import type { Snapshot } from "../../model/snapshot.js";
import type { Pasted, Program, Target } from "../../model/target.js";
import { targetWords } from "../check/findings.js";
import { snapshotOf, withRelease } from "./snapshot.js";

/** A release: as it was recorded, or the settings that start it. */
export type Side = { snapshot: Snapshot } | { settings: Settings };

export interface Compared {
  comparison: Comparison;
  tool: string;
  /** The new release; null where that is a snapshot. */
  target: Target | null;
}

function pastedOf(context: GatherContext): Pasted {
  return pastedFromHere(context.target.program as Program, targetWords(context));
}

export async function compareReleases(old: Side, now: Side, hooks: RunHooks = {}): Promise<Compared> {
  if ("snapshot" in now) {
    const before = "snapshot" in old ? old.snapshot : await snapshotOf(old.settings, hooks);
    hooks.onNotice?.("The new release is a snapshot, so nothing is tried on it. What left its help counts as gone.");
    return {
      comparison: conclude(before, compareSnapshots(before, now.snapshot)),
      tool: now.snapshot.tool,
      target: null,
    };
  }
  return withRelease(now.settings, hooks, (context) => {
    const compare = async (before: Snapshot, older?: GatherContext): Promise<Compared> => {
      const findings = await compareWith(before, context, older);
      const comparison = conclude(before, findings, pastedOf(context), older && pastedOf(older));
      return { comparison, tool: context.target.name, target: context.target };
    };
    if ("snapshot" in old) return compare(old.snapshot);
    return withRelease(old.settings, hooks, async (older) => compare(await takeSnapshot(older), older));
  });
}
