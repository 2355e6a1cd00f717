import { memoized } from "../../base/memoized.js";
import type { CommandNode, CommandTree, Flag, HelpPage } from "../../model/help.js";
import { flagsOf } from "../help/flags.js";
import { isMetaCommand, isSelfUpdate } from "../vocabulary/verbs.js";

/** Remembers an answer about a command until its page is read, which may change that answer. */
export function perPage<Value>(compute: (node: CommandNode) => Value): (node: CommandNode) => Value {
  const known = new WeakMap<CommandNode, { page: HelpPage | null; value: Value }>();
  return (node) => {
    const earlier = known.get(node);
    if (earlier && earlier.page === node.page) return earlier.value;
    const value = compute(node);
    known.set(node, { page: node.page, value });
    return value;
  };
}

/** Breadth first, the root included. */
export function allNodes({ root }: CommandTree): CommandNode[] {
  const nodes = [root];
  for (const node of nodes) nodes.push(...node.commands);
  return nodes;
}

/** Housekeeping: help, version, completion and self-update commands, and those below them. */
export function isMeta(node: CommandNode): boolean {
  return (
    node.path.some((word) => isMetaCommand(word) || isMetaCommand(word.split(":")[0] ?? "")) ||
    isSelfUpdate(node.path, node.summary)
  );
}

/** The root and the commands that do the tool's own work. What only the others have, the tool does not offer. */
export function workingNodes(tree: CommandTree): CommandNode[] {
  return allNodes(tree).filter((node) => !isMeta(node));
}

/**
 * The commands whose page anc did not get to see. One that was asked, and answered with anything but a call for set-up, has none;
 * nor has one beside commands that all did.
 */
export function unseenNodes(tree: CommandTree): CommandNode[] {
  const refusals = new Set(tree.gated.map(({ run }) => run));
  const answered = ({ run }: CommandNode): boolean => run?.ending === "exited" && !refusals.has(run);
  return workingNodes(tree).flatMap(({ commands }) =>
    commands.some(answered) && commands.every(({ page, run }) => !page && !(run && refusals.has(run)))
      ? []
      : commands.filter((node) => node.unread && !answered(node) && !isMeta(node)),
  );
}

/** Every subcommand that does the tool's own work. */
export function subcommands(tree: CommandTree): CommandNode[] {
  return workingNodes(tree).filter(({ path }) => path.length > 0);
}

export function leaves(tree: CommandTree): CommandNode[] {
  return subcommands(tree).filter(({ commands }) => commands.length === 0);
}

/** The commands above a node, nearest first. */
export function ancestorsOf({ root }: CommandTree, node: CommandNode): CommandNode[] {
  const leadsTo = ({ path }: CommandNode): boolean =>
    path.every((word, index) => word === node.path[index] || node.path[index]?.startsWith(`${word}:`));
  const chain: CommandNode[] = [];
  for (let above: CommandNode | undefined = root; above && above !== node; ) {
    chain.unshift(above);
    above = above.commands.includes(node) ? node : above.commands.find(leadsTo);
  }
  return chain;
}

/** `gist delete`, or the program's name for the root. */
export function nameOf(node: CommandNode): string {
  return node.path.join(" ") || node.name;
}

const flagsInListing = memoized((node: CommandNode): Flag[] => flagsOf([], [node.arguments]));

/** Those on its page, or else those that its line in the listing shows. */
export function flagsOn(node: CommandNode): Flag[] {
  return node.page?.flags ?? flagsInListing(node);
}

/** What the help says that the command does: its line in the listing, else the start of its own page. */
export function summaryOf(node: CommandNode): string {
  return node.summary || (node.page?.about.split(/(?<=\.) /, 1)[0] ?? "");
}

/** Everything that the help says about this command alone. */
export function textOf(node: CommandNode): string {
  return `${node.summary}\n${node.page?.text ?? ""}`;
}

/** The positional arguments that the command's synopses show, with flags and their values taken out. */
export function positionalsOf(node: CommandNode): string[] {
  const valued = new Set(flagsOn(node).flatMap(({ names, value }) => (value === null ? [] : names)));
  const synopses = node.page?.usage.map((usage) => usage.replace(/^\S+ ?/, "")) ?? [node.arguments];
  return synopses.flatMap((synopsis) => {
    const words = synopsis
      .replace(/[[<]\s*(?:[\w-]+ )?(?:options?|flags?)(?: ?\.\.\.)?>?[\]>](?:\.\.\.)?|\[<(?:options?|flags?)>\]/gi, "")
      .replace(/\[-[^[\]]*(?:\[[^[\]]*\][^[\]]*)*\]/g, "")
      // A redirection, unless the sign closes a set, as in `< sort | count > FILE`.
      .replace(/(?<!\| ?[\w-]+) \[?>>? \S+$/, "")
      .match(/<[^<>]*>\S*|\[[^[\]]*\]\S*|\S+/g);
    return (words ?? []).filter(
      (word, index, all) =>
        /\w/.test(word) && !/^[([]*-/.test(word) && !node.path.includes(word) && !valued.has(all[index - 1] ?? ""),
    );
  });
}

export function requiresArguments(node: CommandNode): boolean {
  return positionalsOf(node).some((word) => !word.startsWith("["));
}

/** The deepest command that a command line names. */
export function commandOf({ root }: CommandTree, args: readonly string[]): CommandNode {
  return args.reduce(
    (node, word) => node.commands.find(({ name, aliases }) => name === word || aliases.includes(word)) ?? node,
    root,
  );
}
