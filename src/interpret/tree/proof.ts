import { memoized } from "../../base/memoized.js";
import { oneLine } from "../../base/text/control.js";
import { count } from "../../base/text/phrases.js";
import type { CommandNode, CommandTree, Offer } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import type { Evidence, Proof } from "../../model/scorecard.js";
import { pageText } from "../help/answer.js";
import { EXCERPT_LENGTH, proofOf } from "../output/proof.js";
import { allNodes, ancestorsOf, flagsOn, nameOf, summaryOf, workingNodes } from "./nodes.js";

const LEAD_UP = 60;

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

/** As much of the text as fits in `room`, cut so that the deciding words are in it. */
function around(text: string, deciding: RegExp | undefined, room: number): string {
  const match = deciding ? text.match(deciding) : null;
  const at = match?.index ?? 0;
  if (at + (match?.[0].length ?? 0) < room - 20) return text;
  return `… ${text.slice(text.lastIndexOf(" ", Math.max(0, at - LEAD_UP)) + 1)}`;
}

/** Words from a command's page. */
export function quote(tree: CommandTree, node: CommandNode, text: string, deciding?: RegExp): Proof {
  const excerpt = oneLine(around(text, deciding, EXCERPT_LENGTH), EXCERPT_LENGTH);
  return proofOf(runShowing(tree, node, excerpt), excerpt);
}

/** The flag's entry. Of a long description it keeps the part that `deciding` matches. */
export function proofOfFlag(tree: CommandTree, { node, flag }: Offer, deciding?: RegExp): Proof {
  const spec = `${flag.names.join(", ")}${flag.value === null ? "" : ` ${flag.value}`}`;
  const inDescription = deciding?.test(spec) ? undefined : deciding;
  return quote(tree, node, `${spec} ${around(flag.description, inDescription, EXCERPT_LENGTH - spec.length)}`);
}

/** The command's line in its parent's listing. */
export function proofOfListing(tree: CommandTree, node: CommandNode): Proof {
  if (!node.summary && node.page?.about) return quote(tree, node, summaryOf(node));
  return quote(tree, ancestorsOf(tree, node)[0] ?? node, `${node.name} ${node.arguments} ${node.summary}`);
}

/** For something that a command lacks: its page, with the flags that it does have. */
export function proofOfPage(tree: CommandTree, node: CommandNode): Evidence {
  if (!node.page || !node.run) return proofOfListing(tree, node);
  const names = flagsOn(node).map(({ names }) => names.at(-1));
  return proofOf(node.run, oneLine(`Flags of ${nameOf(node)}: ${names.join(" ") || "none"}`, EXCERPT_LENGTH));
}

/** For something that no page has: how much was read. */
export const proofOfSearch = memoized((tree: CommandTree): Proof => {
  const nodes = allNodes(tree);
  const pages = nodes.filter(({ page }) => page).length + tree.extraRuns.length;
  const flags = new Set(nodes.flatMap((node) => flagsOn(node).map(({ names }) => names.at(-1)))).size;
  const read = `Read ${count(pages, "help page")}, with ${count(nodes.length - 1, "subcommand")} and ${count(flags, "flag")}.`;
  return proofOf(tree.root.run as Run, read);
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
