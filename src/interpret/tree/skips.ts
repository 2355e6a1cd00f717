import { nearest } from "../../base/text/nearest.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import { typedName } from "../shell/tool-calls.js";
import { allNodes, nameOf } from "./nodes.js";

function wordsOf(name: string): string[] {
  return name.trim().split(/\s+/);
}

/** Whether the command is the named one, or lies below it. */
export function isUnder(name: string, { path }: CommandNode): boolean {
  const [line, named] = [`${path.join(" ")} `.toLowerCase(), wordsOf(name).join(" ").toLowerCase()];
  return line.startsWith(`${named} `) || line.startsWith(`${named}:`);
}

/** A name in `skip-commands` as the tree has it: without the program's name in front, and with no alias. */
export function commandMeantBy(tree: CommandTree, name: string): string {
  const nodes = allNodes(tree);
  const spelt = (words: readonly string[]): string[] => {
    const word = words.at(-1);
    if (word === undefined) return [];
    const above = spelt(words.slice(0, -1));
    const beside = nodes.filter(({ path }) => path.length > 0 && path.slice(0, -1).join() === above.join());
    const isWord = (other: string): boolean => other.toLowerCase() === word.toLowerCase();
    const node = beside.find((one) => isWord(one.name)) ?? beside.find(({ aliases }) => aliases.some(isWord));
    return node?.path ?? [...above, word];
  };
  const [first = "", ...rest] = wordsOf(name);
  const whole = spelt([first, ...rest]).join(" ");
  const startsWithTool = [tree.tool, typedName(tree)].some((tool) => tool.toLowerCase() === first.toLowerCase());
  const isCommand = nodes.some((node) => isUnder(whole, node));
  return startsWithTool && rest.length > 0 && !isCommand ? spelt(rest).join(" ") : whole;
}

/** A sentence on a name that matches no command. Null also where it may be on a page that was not read. */
export function whyUnmatched(tree: CommandTree, name: string): string | null {
  const meant = commandMeantBy(tree, name);
  const commands = allNodes(tree).slice(1);
  const mayHold = (node: CommandNode): boolean => node.unread && meant.startsWith(`${nameOf(node)} `);
  if (!tree.root.page || commands.some((node) => isUnder(meant, node) || mayHold(node))) return null;
  const near = nearest(meant, commands.map(nameOf));
  const advice = near === null ? "Its help lists none." : `The nearest is '${near}'.`;
  return `skip-commands names '${name}', which is no command of ${tree.tool}. ${advice}`;
}
