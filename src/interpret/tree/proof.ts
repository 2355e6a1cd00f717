import { memoized } from "../../base/memoized.js";
import { oneLine } from "../../base/text/control.js";
import { count } from "../../base/text/phrases.js";
import type { CommandNode, CommandTree, Offer } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import type { Evidence, Proof } from "../../model/scorecard.js";
import { pageText } from "../help/answer.js";
import { EXCERPT_LENGTH } from "../output/excerpt.js";
import { proofOf, proofOfSilence } from "../output/proof.js";
import { allNodes, ancestorsOf, flagsOn, nameOf, summaryOf, workingNodes } from "./nodes.js";

/** The run that shows a command: its own page, else the nearest page above it. */
function runShowing(tree: CommandTree, node: CommandNode, words: string): Run {
  const owner = [node, ...ancestorsOf(tree, node)].find(({ page }) => page) ?? tree.root;
  const own = owner.run as Run;
  if (owner !== tree.root || tree.extraRuns.length === 0) return own;
  // The root's page is put together from several runs.
  const wanted = words.split(/\s+/);
  const lacks = (run: Run): number => wanted.filter((word) => !pageText(run).includes(word)).length;
  return tree.extraRuns.reduce((best, run) => (lacks(run) < lacks(best) ? run : best), own);
}

/** Words from a command's page. */
export function quote(tree: CommandTree, node: CommandNode, text: string, deciding?: RegExp): Proof {
  return proofOf(runShowing(tree, node, text.slice(0, EXCERPT_LENGTH)), text, deciding);
}

/** The flag's entry. Of a long description it keeps the line that `deciding` matches. */
export function proofOfFlag(tree: CommandTree, { node, flag }: Offer, deciding?: RegExp): Proof {
  const spec = `${flag.names.join(", ")}${flag.value === null ? "" : ` ${flag.value}`}`;
  return quote(tree, node, `${spec} ${flag.description}`, deciding);
}

/** The command's line in its parent's listing. */
export function proofOfListing(tree: CommandTree, node: CommandNode): Proof {
  if (!node.summary && node.page?.about) return quote(tree, node, summaryOf(node));
  return quote(tree, ancestorsOf(tree, node)[0] ?? node, `${node.name} ${node.arguments} ${node.summary}`);
}

/** The first few entries of the root's list of commands. */
export function proofOfCommands(tree: CommandTree): Proof {
  return quote(tree, tree.root, tree.root.commands.map(({ name, summary }) => `${name} ${summary}`).join("\n"));
}

/** The run that printed a command's page, or else its line in a listing. */
export function runOfPage(tree: CommandTree, node: CommandNode): Run {
  return node.page && node.run ? node.run : runShowing(tree, node, `${node.name} ${node.summary}`);
}

/** For something that a command lacks: its synopsis, with a note of the flags that it does have. */
export function proofOfPage(tree: CommandTree, node: CommandNode): Evidence {
  if (!node.page || !node.run) return proofOfListing(tree, node);
  const names = flagsOn(node).map(({ names }) => names.at(-1));
  const note = oneLine(`Flags of ${nameOf(node)}: ${names.join(" ") || "none"}`, EXCERPT_LENGTH);
  return { ...proofOf(node.run, node.page.usage[0]), note };
}

/** For something that no page has: how much was read. */
export const proofOfSearch = memoized((tree: CommandTree): Proof => {
  const nodes = allNodes(tree);
  const pages = Math.max(1, nodes.filter(({ page }) => page).length) + tree.extraRuns.length;
  const flags = new Set(nodes.flatMap((node) => flagsOn(node).map(({ names }) => names.at(-1)))).size;
  const read = `Read ${count(pages, "help page")}, with ${count(nodes.length - 1, "subcommand")} and ${count(flags, "flag")}.`;
  return proofOfSilence(tree.root.run as Run, read);
});

/** The first line in the tree that matches, with the next one where the words run on. */
export function findMention(tree: CommandTree, pattern: RegExp, nodes = workingNodes(tree)): Proof | null {
  for (const node of nodes) {
    const text = node.page?.text ?? "";
    const match = text.match(pattern);
    if (!match) continue;
    const at = match.index ?? 0;
    const start = Math.max(text.lastIndexOf("\n", at) + 1, at - EXCERPT_LENGTH);
    const end = text.indexOf("\n", at + Math.max(1, match[0].trimEnd().length));
    const line = text.slice(start, end < 0 ? undefined : end).slice(0, 3 * EXCERPT_LENGTH);
    return quote(tree, node, line.replace(/\s+/g, " ").trim(), pattern);
  }
  return null;
}
