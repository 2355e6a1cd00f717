import { distance } from "fastest-levenshtein";
import { nearest } from "../../base/text/nearest.js";
import type { CommandNode, CommandTree, HelpPage } from "../../model/help.js";
import { flagNamesOf, readFlag } from "./flag-lookup.js";
import {
  defersFlags,
  forwardsArguments,
  hasDefaultCommand,
  isAbridged,
  isShortFor,
  mentions,
  takesOperands,
} from "./page-hints.js";
import { UNKNOWN, type Word } from "./shell-commands.js";
import { toolCalls } from "./tool-calls.js";

export interface InvocationFault {
  kind: "command" | "flag";
  /** The command or flag that does not exist. */
  name: string;
  /** The command that lacks it, with the tool's name: `gh pr list`. */
  command: string;
  nearest: string | null;
  /** Where its word starts in the script. */
  offset: number;
}

/** One call, split into the commands that it goes through and the flags that it passes to the last of them. */
interface Call {
  /** The last command first, the root last. */
  chain: [CommandNode, ...CommandNode[]];
  flags: Word[];
  /** The first word that is neither a flag nor a known command. */
  operand: Word | null;
}

const FLAG = /^--?[a-z][\w.:-]*(?:=|$)|^-[a-z]/i;
const COMMAND_SHAPED = /^[a-z][a-z\d]*(?:[:_-][a-z\d]+)*$/;
/** Words that stand for any command, or that make the line a sentence about the tool. */
const NOT_A_COMMAND = /^(help|version|(sub-?)?command|cmd|is|was|has|can|will|does|not|and|or)$/;

function pagesOf(nodes: readonly CommandNode[]): HelpPage[] {
  return nodes.flatMap((node) => node.page ?? []);
}

function childNamed(node: CommandNode, name: string): CommandNode | undefined {
  const names = (child: CommandNode): string[] => [child.name, ...child.aliases, ...(child.page?.aliases ?? [])];
  return (
    node.commands.find((child) => child.name === name) ??
    node.commands.find((child) => names(child).some((alias) => alias === name || alias.endsWith(` ${name}`))) ??
    node.commands.find((child) => isShortFor(child, name))
  );
}

/** The commands that a word leads through, the last one first: `topic:command` goes down two levels. */
function descend(node: CommandNode, word: string): CommandNode[] {
  const child = childNamed(node, word);
  if (child) return [child];
  const topic = node.commands.find(({ name }) => word.startsWith(`${name}:`));
  if (!topic) return [];
  if (!topic.page) return [topic];
  const below = [word, word.slice(topic.name.length + 1)].map((name) => descend(topic, name)).find((path) => path[0]);
  return below ? [...below, topic] : [];
}

function isFlag({ text, quoted }: Word): boolean {
  return FLAG.test(text) && !(quoted && /^[^=]*\s/.test(text));
}

function splitCall(root: CommandNode, words: readonly Word[]): Call {
  const call: Call = { chain: [root], flags: [], operand: null };
  let isValue = false;
  for (const [at, word] of words.entries()) {
    const [node] = call.chain;
    if (word.text === "--") break;
    const below = call.operand ? [] : descend(node, word.text);
    if (isValue) {
      isValue = false;
      // A flag's value may be optional, so a command's name counts as its value only when a command follows.
      if (!below[0] || words.slice(at + 1).some(({ text }) => childNamed(node, text))) continue;
    }
    if (isFlag(word)) {
      call.flags.push(word);
      const { unknown, awaitsValue } = readFlag(pagesOf(call.chain), word.text);
      if (/\b(cmd|command|args)\W*\.\.\./i.test(awaitsValue?.value ?? "")) break;
      isValue = awaitsValue !== null || (unknown !== null && !/^-/.test(words[at + 1]?.text ?? ""));
    } else if (below[0]) call.chain.unshift(...below);
    else {
      call.operand ??= word;
      if (node.commands.length === 0 && forwardsArguments(node)) break;
    }
  }
  return call;
}

/** One slip of the finger away, and not merely the plural. */
function isTypo(word: string, name: string | null): boolean {
  if (name === null || word.replace(/^-+/, "").length < 5 || word === `${name}s`) return false;
  const sameLetters = [...word].sort().join("") === [...name].sort().join("");
  return distance(word, name) <= (sameLetters ? 2 : 1);
}

function nearestFlag(name: string, names: readonly string[]): string | null {
  const long = names.filter((candidate) => candidate.length > 2);
  if (name.length > 2) {
    const related = long.filter((candidate) => candidate.startsWith(name) || name.startsWith(`${candidate}-`));
    const closest = nearest(name, long);
    return isTypo(name, closest) ? closest : (nearest(name, related) ?? closest);
  }
  const otherCase = names.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  return otherCase ?? long.find((candidate) => candidate.startsWith(`-${name}`)) ?? nearest(name, names);
}

type Finding = Omit<InvocationFault, "command">;

function commandFinding(node: CommandNode, page: HelpPage, { text, offset, quoted }: Word): Finding[] {
  const listed = page.commands.some(({ name, aliases }) => name === text || aliases.includes(text));
  if (quoted || listed || !COMMAND_SHAPED.test(text) || NOT_A_COMMAND.test(text) || mentions(page, text)) return [];
  const below = node.commands.flatMap((child) => child.commands).filter(({ name }) => name.includes(":"));
  const names = [...node.commands, ...below].map(({ name }) => name);
  const closest = nearest(text, names);
  if (takesOperands(node) && !isTypo(text, closest)) return [];
  return [{ kind: "command", name: text, nearest: closest, offset }];
}

function flagFindings(nodes: readonly CommandNode[], flags: readonly Word[]): Finding[] {
  const pages = pagesOf(nodes);
  const names = flagNamesOf(pages);
  if (nodes.some((node) => node.page === null && node.name !== "help") || names.length === 0) return [];
  if (pages.some(defersFlags)) return [];
  return flags.flatMap(({ text, offset }) => {
    const { unknown } = readFlag(pages, text);
    return unknown === null ? [] : [{ kind: "flag", name: unknown, nearest: nearestFlag(unknown, names), offset }];
  });
}

function findingsOf({ chain, flags, operand }: Call): Finding[] {
  const [node] = chain;
  if (!node.page) return [];
  if (node.commands.length === 0) {
    const walkStopsHere = node.page.commands.length > 0 && operand !== null;
    return walkStopsHere ? [] : flagFindings(chain, flags);
  }
  if (operand) {
    const findings = commandFinding(node, node.page, operand);
    if (findings.length > 0 || operand.text.includes(UNKNOWN)) return findings;
  }
  // With no command named, the flags may be those of a default command.
  if (takesOperands(node) || hasDefaultCommand(node)) return flagFindings([...chain, ...node.commands], flags);
  return operand ? [] : flagFindings(chain, flags);
}

/**
 * The commands and flags of the tool in a line or a script of shell that its help does not have.
 * It is silent where the tree does not know: below an unread page, after a variable that may be a command, in what is
 * handed on to another program, and, typos aside, where help says that it lists only a part. `added` names commands
 * that an alias or a plug-in supplies.
 */
export function invocationFaults(tree: CommandTree, script: string, added?: ReadonlySet<string>): InvocationFault[] {
  return toolCalls(tree, script).flatMap((words) => {
    const call = splitCall(tree.root, words);
    if (call.operand && call.chain[0] === tree.root && added?.has(call.operand.text)) return [];
    const command = [tree.tool, ...call.chain[0].path].join(" ");
    return findingsOf(call)
      .filter((finding) => isTypo(finding.name, finding.nearest) || !pagesOf(call.chain).some(isAbridged))
      .map((finding) => ({ ...finding, command }));
  });
}

/** Speaks of the help, since a program may accept a flag that it hides. */
export function describeFault({ kind, name, command, nearest }: InvocationFault): string {
  return `\`${command}\` lists no ${kind} \`${name}\`${nearest ? `; the nearest is \`${nearest}\`` : ""}.`;
}
