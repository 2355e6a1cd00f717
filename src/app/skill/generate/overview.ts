import { stringify } from "yaml";
import { listOf } from "../../../base/text/phrases.js";
import { longName } from "../../../interpret/tree/meanings.js";
import { flagsOn, isMeta, leaves, nameOf, positionalsOf, summaryOf } from "../../../interpret/tree/nodes.js";
import { isOwnFlag } from "../../../interpret/tree/offers.js";
import type { CommandNode, CommandTree } from "../../../model/help.js";
import { usageOf } from "./examples.js";
import { catalogue, type Section } from "./section.js";
import {
  cleanLine,
  defined,
  firstSentence,
  flagPurpose,
  flagSyntax,
  paragraphs,
  prose,
  shellBlock,
  shorten,
  span,
} from "./text.js";
import { byWeight, commandWeight, flagWeight } from "./weight.js";

/** A tool with no more than this many working commands has them all listed; a larger one, its groups. */
const FEW_COMMANDS = 20;

function mainCommands(tree: CommandTree): CommandNode[] {
  const working = leaves(tree);
  return working.length <= FEW_COMMANDS ? working : tree.root.commands.filter((node) => !isMeta(node));
}

/** A listing may cut a summary short, where the command's own page has it whole. */
export function purposeOf(node: CommandNode): string {
  const summary = summaryOf(node);
  return firstSentence(/(?:\.\.\.|…)$/.test(summary) && node.page?.about ? node.page.about : summary);
}

/** The opening of the root page, without the banner (version, author) that may come before it; or else `declared`. */
export function toolPurpose({ root }: CommandTree, declared: string): string {
  const about = (root.page?.about ?? "").slice(0, 1000);
  const withoutBanner = about
    .replace(/^(?:\S+ (?:version )?v?\d+\.\d\S*(?: \([^)]*\))?\s*)?(?:(?:\S+ ){1,4}<\S+@\S+>\s*)?/, "")
    .replace(/ [[(](?:version |v)\d[^\])]*[\])].*/i, "");
  const isSynopsis = /^\S+(?: [<[][^>\]]*[>\]])+$/.test(withoutBanner);
  const sentence = shorten(cleanLine(firstSentence((!isSynopsis && withoutBanner) || declared)), 240);
  return /[\p{L}\d)]$/u.test(sentence) ? `${sentence}.` : sentence;
}

/** The titles under which a page groups its flags: all that some pages say of what the tool is for. */
function flagTopics({ root }: CommandTree): string[] {
  const titles = root.page?.text.match(/^[A-Z][A-Za-z ]{3,30}(?=:\n+ +-)/gm) ?? [];
  return titles
    .map((title) => title.toLowerCase())
    .filter((title) => !/option|flag|argument|usage|misc|other/.test(title));
}

function whenToUse(tree: CommandTree): string {
  const opening = `Use when a task calls for the ${shorten(cleanLine(tree.tool), 64)} command-line tool`;
  const commands = byWeight(tree, mainCommands(tree))
    .slice(0, 8)
    .map((node) => shorten(cleanLine(nameOf(node)), 30));
  if (commands.length > 1) return `${opening} or one of its commands, such as ${listOf(commands, 8)}.`;
  const topics = flagTopics(tree).slice(0, 6);
  return topics.length > 1 ? `${opening}. Its flags cover: ${topics.join("; ")}.` : `${opening}.`;
}

export function frontmatter(tree: CommandTree, name: string, purpose: string): string {
  // Some hosts refuse angle brackets here, since they put the description inside a tag. Others render it as Markdown.
  const description = `${purpose} ${whenToUse(tree)}`
    .replace(/[<>]/g, "")
    .replace(/\](?=[([])/g, "] ")
    .trim();
  return `---\n${stringify({ name, description }, { lineWidth: 0, version: "1.1" })}---`;
}

export function introduction(tree: CommandTree, purpose: string): string {
  return paragraphs([`# ${prose(tree.tool, 64)}`, prose(purpose, 240)]);
}

export function usageSection(tree: CommandTree, language: "sh" | "text"): Section {
  const usage = usageOf(tree, tree.root).slice(0, 3);
  return { title: "Usage", steps: usage.length, body: (step) => shellBlock(usage.slice(0, step), language) };
}

/** None for a command with several synopses, since they would differ. */
function requiredOperands(node: CommandNode): string[] {
  if ((node.page?.usage.length ?? 1) !== 1) return [];
  const operands = positionalsOf(node).filter((word) => !word.startsWith("["));
  return operands.length <= 4 && operands.every((word) => /^(?:<[^<>]+>|[A-Z][A-Z\d_-]*)(?:\.\.\.)?$/.test(word))
    ? operands
    : [];
}

function commandLine(tree: CommandTree, node: CommandNode): string {
  const below = byWeight(
    tree,
    node.commands.filter((child) => !isMeta(child)),
  ).map(({ name }) => name);
  const sample = below.length > 0 ? `(${below.slice(0, 4).join(", ")}${below.length > 4 ? ", …" : ""})` : "";
  const operands = below.length > 0 ? [] : requiredOperands(node);
  return defined(
    span([nameOf(node), ...operands].join(" ")),
    `${prose(purposeOf(node), 90)} ${prose(sample, 80)}`.trim(),
  );
}

/** `shown` are the commands that have a line of their own elsewhere. */
export function commandsSection(tree: CommandTree, shown: readonly CommandNode[]): Section {
  const entries = mainCommands(tree)
    .filter((node) => !shown.includes(node))
    .map((node) => ({
      name: nameOf(node),
      line: commandLine(tree, node),
      weight: commandWeight(tree, node),
    }));
  return catalogue(shown.length > 0 ? "Other commands" : "Commands", entries);
}

/** For a tool with no subcommands, whose flags are all that it has. */
export function flagsSection(tree: CommandTree): Section {
  const text = tree.root.page?.text.slice(0, 200_000) ?? "";
  const flags = mainCommands(tree).length > 0 ? [] : flagsOn(tree.root).slice(0, 500);
  const entries = flags
    .filter((flag) => isOwnFlag(flag) && !/\bdeprecated\b/i.test(flag.description.slice(0, 80)))
    .map((flag) => ({
      name: longName(flag),
      line: defined(span(flagSyntax(flag)), flagPurpose(flag)),
      weight: flagWeight(text, flag),
    }));
  return catalogue("Main flags", entries);
}
