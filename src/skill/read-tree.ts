import { inspectProgram } from "../engine/inspect.js";
import type { RunHooks } from "../engine/types.js";
import { AncError } from "../errors.js";
import type { CommandTree } from "../help/types.js";
import type { Settings } from "../settings/types.js";
import { typedName } from "./invocation/tool-calls.js";

/** The tree under the name that users type. Without a help page there is nothing to make a skill of, or to hold one to. */
export function readableTree(tree: CommandTree): CommandTree {
  if (tree.root.page) return { ...tree, tool: typedName(tree) };
  const message = `${tree.tool} printed no help that anc could read. Make --help print its usage, or raise --timeout if it is slow to start.`;
  throw new AncError("runtime", "no-help", message, tree.root.run?.command ?? null);
}

export async function readTree(settings: Settings, hooks: RunHooks): Promise<CommandTree> {
  return readableTree(await inspectProgram(settings, hooks));
}
