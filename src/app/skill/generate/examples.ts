import { split } from "shlex";
import { programIn, withoutDescription } from "../../../interpret/help/usage.js";
import { invocationFaults } from "../../../interpret/shell/faults.js";
import { toolCalls } from "../../../interpret/shell/tool-calls.js";
import { effectOf, isDestructive, onlyReads } from "../../../interpret/tree/effects.js";
import { jsonModes, selectsJson } from "../../../interpret/tree/json-mode.js";
import { allNodes, commandOf, isMeta } from "../../../interpret/tree/nodes.js";
import { writes } from "../../../interpret/vocabulary/verbs.js";
import type { CommandNode, CommandTree } from "../../../model/help.js";
import type { Proven } from "./proven/prove.js";
import type { Section } from "./section.js";
import { isQuotable, shellBlock } from "./text.js";
import { byWeight, commandWeight } from "./weight.js";

export const UNPROVEN_EXAMPLES = "Examples from the help, which need a server and were not run";

const MAX_SHOWN = 8;
const MAX_SHOWN_LENGTH = 110;
const FOR_A_PERSON = /--(?:web|interactive|editor|colou?rs?)\b|\| ?(?:less|more|fzf)\b|\blog-?(?:in|out)\b/;

/** A packager may rename a program (`fd` to `fdfind`) and leave its help as it was. */
function underOwnName(tool: string, line: string): string {
  const program = programIn(line);
  return program !== "" && tool.startsWith(program)
    ? line.replace(/^\S+/, (word) => (word.endsWith(program) ? tool : word))
    : line;
}

/** The lines that an agent can rely on: safe to quote, and with no command or flag that the tool lacks. */
function sound(tree: CommandTree, lines: readonly string[]): string[] {
  return lines
    .slice(0, 50)
    .map((line) => underOwnName(tree.tool, line))
    .filter((line) => isQuotable(line) && invocationFaults(tree, line).length === 0);
}

export function usageOf(tree: CommandTree, node: CommandNode): string[] {
  return sound(tree, node.page?.usage.map((usage) => withoutDescription(usage)[0]) ?? []);
}

/** Not the end of a sentence, nor one line of a longer command. */
function isWhole(example: string): boolean {
  try {
    return split(example).length > 0 && !/\w\.$|[|&]$|<<-? ?['"]?\w+['"]?$/.test(example);
  } catch {
    return false;
  }
}

export function examplesOf(tree: CommandTree, node: CommandNode): string[] {
  return sound(tree, node.page?.examples ?? []).filter(
    (example) => isWhole(example) && toolCalls(tree, example).length > 0,
  );
}

/** Whether it shows an agent something of use, and not a matter of looks or of a person. */
function isInstructive(example: string): boolean {
  return example.length <= MAX_SHOWN_LENGTH && !FOR_A_PERSON.test(example);
}

function meritOf(tree: CommandTree, node: CommandNode, example: string): number {
  const words = example.split(" ");
  // With no commands to choose among, the plainest use is the one to learn first.
  if (tree.root.commands.length === 0) return (selectsJson(tree, words) ? 4 : 0) - Math.min(words.length, 5);
  const modes = jsonModes(tree).filter((mode) => mode.node === node || mode.node === tree.root);
  const printsJson = modes.some(({ flag }) => !flag || selectsJson(tree, words));
  const kind = node === tree.root ? 4 : onlyReads(node) ? 3 : writes(effectOf(node)) ? 2.5 : 0;
  const shown = commandOf(tree, words.slice(1));
  // A command that writes and is given nothing is likely to prompt.
  const isBare = words.length <= shown.path.length + 1 && !onlyReads(shown);
  const standing = Math.min(2, commandWeight(tree, node) / 20);
  return kind + standing + (printsJson ? 4 : 0) + (example.includes(" --") ? 1 : 0) - (isBare ? 4 : 0);
}

/** The best first, and each one makes further examples of its command, and of its kind, count for less. */
export function examplesSection(tree: CommandTree, proven: Proven | null): Section {
  let candidates = byWeight(tree, proven ? [...proven.remote] : allNodes(tree))
    .filter((node) => !isMeta(node) && (node === tree.root || !isDestructive(node)))
    .flatMap((node) =>
      examplesOf(tree, node)
        .filter(isInstructive)
        .map((text) => ({ node, text, merit: meritOf(tree, node, text) })),
    );
  const examples: string[] = [];
  while (candidates.length > 0 && examples.length < MAX_SHOWN) {
    const best = candidates.reduce((most, next) => (next.merit > most.merit ? next : most));
    examples.push(best.text);
    const likeness = (node: CommandNode): number =>
      (node.name === best.node.name ? 1.5 : 0) +
      (node.path[0] === best.node.path[0] ? 1 : 0) +
      (effectOf(node) === effectOf(best.node) ? 0.75 : 0);
    candidates = candidates
      .filter(({ text }) => text !== best.text)
      .map((other) => ({ ...other, merit: other.merit - likeness(other.node) }));
  }
  const body = (step: number): string => shellBlock(examples.slice(0, step), proven ? "text" : "sh");
  return { title: proven ? UNPROVEN_EXAMPLES : "Examples", steps: examples.length, body };
}
