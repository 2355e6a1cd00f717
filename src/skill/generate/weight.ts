import { onlyReads } from "../../checks/tree/effects.js";
import { longName } from "../../checks/tree/meanings.js";
import { flagsOn, nameOf } from "../../checks/tree/nodes.js";
import type { CommandNode, CommandTree, Flag } from "../../help/types.js";

/** How much a command matters to its tool, by what the help shows of it. */
export function commandWeight(tree: CommandTree, node: CommandNode): number {
  const shownFirst = tree.root.page?.examples.some((example) => example.includes(` ${nameOf(node)}`)) ? 100 : 0;
  const plainName = /[-_:]/.test(node.name) ? 0 : 10;
  const ownFlags = flagsOn(node).filter(({ inherited }) => !inherited).length;
  return shownFirst + plainName + (onlyReads(node) ? 5 : 0) + node.commands.length + Math.min(15, ownFlags);
}

export function byWeight(tree: CommandTree, nodes: readonly CommandNode[]): CommandNode[] {
  const weights = new Map(nodes.map((node) => [node, commandWeight(tree, node)]));
  return nodes.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0));
}

/** Authors give a letter to the flags that matter, and mention those most. */
export function flagWeight(text: string, flag: Flag): number {
  const hasLetter = flag.names.some((name) => name.length === 2) ? 10 : 0;
  return hasLetter + Math.min(9, text.split(longName(flag)).length - 1) - longName(flag).length / 10;
}
