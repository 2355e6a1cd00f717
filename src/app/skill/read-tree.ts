import { AncError } from "../../base/errors.js";
import type { GatherContext } from "../../gather/context.js";
import { withFacts } from "../../gather/facts.js";
import { typedName } from "../../interpret/shell/tool-calls.js";
import type { CommandTree } from "../../model/help.js";
import type { RunHooks } from "../../model/run.js";
import type { Settings } from "../../model/settings.js";
import { resolveRunnable } from "../check/inspect.js";

/** The tree under the name that users type. Without a help page there is nothing to make a skill of, or to hold one to. */
export function readableTree(tree: CommandTree): CommandTree {
  if (tree.root.page) return { ...tree, tool: typedName(tree) };
  const message = `${tree.tool} printed no help that anc could read. Make --help print its usage, or raise --timeout if it is slow to start.`;
  throw new AncError("runtime", "no-help", message, tree.root.run?.command ?? null);
}

/** Gives `work` the program's tree, while the program can still be run. */
export async function withTree<Result>(
  settings: Settings,
  hooks: RunHooks,
  work: (tree: CommandTree, context: GatherContext) => Promise<Result>,
): Promise<Result> {
  const target = await resolveRunnable(settings);
  return withFacts(
    target,
    settings,
    hooks,
    async (context) => work(readableTree(await context.fact("tree")), context),
    ["plain"],
  );
}

export function readTree(settings: Settings, hooks: RunHooks): Promise<CommandTree> {
  return withTree(settings, hooks, async (tree) => tree);
}
