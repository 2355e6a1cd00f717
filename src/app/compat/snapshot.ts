import { assertSandboxed } from "../../gather/compat/bench.js";
import { takeSnapshot } from "../../gather/compat/take-snapshot.js";
import type { GatherContext } from "../../gather/context.js";
import { withFacts } from "../../gather/facts.js";
import type { RunHooks } from "../../model/run.js";
import type { Settings } from "../../model/settings.js";
import type { Snapshot } from "../../model/snapshot.js";
import { resolveRunnable } from "../check/inspect.js";

/** Gives `work` the program, in a proven sandbox unless the settings exercise nothing. */
export async function withRelease<Result>(
  settings: Settings,
  hooks: RunHooks,
  work: (context: GatherContext) => Promise<Result>,
): Promise<Result> {
  const sandboxed = async (context: GatherContext): Promise<Result> => {
    await assertSandboxed(context);
    return work(context);
  };
  return withFacts(await resolveRunnable(settings), settings, hooks, sandboxed, ["plain"]);
}

export function snapshotOf(settings: Settings, hooks: RunHooks = {}): Promise<Snapshot> {
  return withRelease(settings, hooks, takeSnapshot);
}
