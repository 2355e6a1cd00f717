import { groupBy } from "../../base/group-by.js";
import type { ListedCommand } from "../../model/help.js";
import { bareCommand, isCommandName, type PageContext } from "./command-entry.js";
import { areVerbs, commandsInSynopses, isLiteralWord } from "./command-synopses.js";
import { namesInFlow, type Table, tableOf } from "./command-table.js";
import { linesBefore, splitAtGap } from "./lines.js";
import type { Section } from "./sections.js";
import { withoutDescription } from "./usage.js";

const TAKES_COMMAND = /[<[ ](?:sub-? ?)?(?:command|cmd|action|verb|operation)s?(?:[>\] .]|$)/i;
const NAMES_A_GROUP = /^(?:advanced|more|other|additional|experimental|plumbing|utilities|misc\w*)$/i;
const COMMAND_PLACEHOLDER = /^[<[]?(?:sub-?)?(?:command|cmd|action)[>\]]?$/i;

const OFFERS_HELP_TOPICS = /\bhelp[= ]<?topic\b|\bhelp (?:on|about) (?:a|that) topic\b/i;

/** oclif calls a group of commands a topic; a page that offers help on a topic means something to read. */
function listsHelpTopics({ title }: Section, sections: readonly Section[]): boolean {
  return (
    /^(?:\w+ )?topics$/i.test(title) &&
    sections.some(({ lines }) => lines.some(({ text }) => OFFERS_HELP_TOPICS.test(text)))
  );
}

/** argparse shows its subparsers as a positional argument, `{a,b}` or a name, with the commands set in beneath it. */
function subparsersOf({ lines }: Section, context: PageContext, usage: string): ListedCommand[] {
  for (const [index, line] of lines.entries()) {
    const [name] = splitAtGap(line.text);
    const inBraces = /^\{(.*)\}$/.exec(name)?.[1]?.split(",") ?? [];
    const takesTheRest = usage.includes(`${name} ...`) && !usage.includes(`[${name} ...]`);
    if (!name || !(takesTheRest || COMMAND_PLACEHOLDER.test(name) || (index === 0 && areVerbs(inBraces)))) continue;
    const beneath = linesBefore(lines.slice(index + 1), ({ indent, text }) => text !== "" && indent <= line.indent);
    const start = beneath.findIndex(({ indent }) => indent > line.indent && indent <= line.indent + 4);
    const { commands } = tableOf(start < 0 ? [] : beneath.slice(start), context);
    const known = new Set(commands.flatMap((command) => [command.name, ...command.aliases]));
    return [...commands, ...inBraces.filter((word) => isCommandName(word) && !known.has(word)).map(bareCommand)];
  }
  return [];
}

function isClean({ commands, strays }: Table): boolean {
  return strays * 3 <= commands.length && commands.every(({ name, summary }) => summary && isCommandName(name));
}

function isSentence(title: string): boolean {
  return title.split(" ").length > 4 || /^command$|\b(?:[Tt]he|[Tt]his|following) command$/.test(title);
}

/** "Run the command:" and "Here are some commands to try:" introduce invocations; a list of commands is a table. */
function titledCommands({ title, lines }: Section, context: PageContext, usage: string): ListedCommand[] {
  const table = tableOf(lines, context);
  if (!isSentence(title) || isClean(table)) return table.commands;
  const { commands, strays } = table;
  const showsSynopses = commands.every((command) => /^(?:$|[[<A-Z])/.test(command.arguments));
  return TAKES_COMMAND.test(usage) && commands.length > Math.max(1, strays) && showsSynopses ? commands : [];
}

function commandsIn(section: Section, context: PageContext, usage: string, expected: boolean): ListedCommand[] {
  const { kind, title, lines } = section;
  if (
    kind === "arguments" ||
    (kind !== "examples" && lines.slice(0, 4).some(({ text }) => /^\{\S+\}(?: {2}|$)/.test(text)))
  ) {
    return subparsersOf(section, context, usage);
  }
  if (kind === "commands") {
    const nested = COMMAND_PLACEHOLDER.test(splitAtGap(lines[0]?.text ?? "")[0])
      ? subparsersOf(section, context, usage)
      : [];
    return nested.length > 0
      ? nested
      : (namesInFlow(lines)?.map(bareCommand) ?? titledCommands(section, context, usage));
  }
  if (!expected || (kind !== "other" && kind !== "usage")) return [];
  // Under a title that does not say "commands", only a clean table of them counts.
  const beforeFlags = linesBefore(lines, ({ text }) => /^--?\w/.test(text));
  // Bullets under another title are notes or settings.
  if (lines.some(({ text }) => /^[-*•] \w+: /.test(text))) return [];
  const rows = title && kind === "other" ? lines : beforeFlags.filter(({ indent }) => indent > 0);
  const firstBlock = title ? [linesBefore(rows, ({ text }) => !text)] : [];
  return [rows, ...firstBlock].map((block) => tableOf(block, context)).find(isClean)?.commands ?? [];
}

/** "config get" and "config set" are one command with two of its own. */
function grouped(commands: readonly ListedCommand[]): ListedCommand[] {
  return [...groupBy(commands, ({ name }) => name).values()].map((entries) => {
    const nested = entries.flatMap((entry) => {
      const [, name = "", rest = ""] = /^(\S+) ?(.*)$/.exec(entry.arguments) ?? [];
      return isLiteralWord(name) ? [{ ...entry, name, arguments: rest }] : [];
    });
    const first = entries[0] as ListedCommand;
    if (entries.length < 2 || nested.length === 0) return first;
    const own = entries.find((entry) => !/^[a-z]/.test(entry.arguments)) ?? bareCommand(first.name);
    return { ...own, commands: grouped(nested) };
  });
}

const ALIAS_ENTRY = /^\(?(?:an? )?alias(?::| for| of| to) ["'`]?([\w:-]+)["'`]?[.)]?$/i;

/** An entry that only says whose alias it is, or that the command is gone, is no command of its own. */
function withAliasesFolded(commands: readonly ListedCommand[]): ListedCommand[] {
  const names = new Set(commands.map(({ name }) => name));
  const byTarget = groupBy(commands, ({ summary }) => {
    const target = ALIAS_ENTRY.exec(summary)?.[1] ?? "";
    return names.has(target) ? target : "";
  });
  return (byTarget.get("") ?? [])
    .filter(({ summary }) => !/^REMOVED\b/.test(summary))
    .map((command) => {
      const aliases = byTarget.get(command.name)?.map(({ name }) => name);
      return aliases ? { ...command, aliases: [...command.aliases, ...aliases] } : command;
    });
}

export function commandsOf(
  sections: readonly Section[],
  synopses: readonly string[],
  context: PageContext,
): ListedCommand[] {
  const usage = synopses.map((synopsis) => withoutDescription(synopsis)[0]).join("\n");
  const titled = sections.findIndex(({ kind }) => kind === "commands");
  const takesCommand = TAKES_COMMAND.test(usage);
  // Groups with titles of their own follow an empty "Commands:", or stand in for it.
  const hasOwnList = sections.some(({ kind, lines }) => kind === "commands" && lines.length > 0);
  const listed = sections.flatMap((section, index) => {
    if (listsHelpTopics(section, sections)) return [];
    const expected = hasOwnList
      ? (takesCommand || NAMES_A_GROUP.test(section.title)) && section.kind === "other" && section.title !== ""
      : takesCommand || (section.kind === "usage" && synopses.length === 0) || (titled >= 0 && index > titled);
    const found = commandsIn(section, context, usage, expected);
    // "name: shelf" in a sample of YAML has a value where a command has a summary.
    const isData = !takesCommand && synopses.length > 0 && found.every(({ summary }) => /^[^\sA-Z]\S*$/.test(summary));
    // A list that has the program itself is of the programs that come with it.
    const isFamily =
      !takesCommand && context.path.length === 0 && found.some(({ name }) => context.names.includes(name));
    return isData || isFamily ? [] : found;
  });
  const shown = commandsInSynopses(synopses, context);
  const argumentsOf = new Map(shown.map((command) => [command.name, command.arguments]));
  const withArguments = (command: ListedCommand): ListedCommand => ({
    ...command,
    arguments: command.arguments || (argumentsOf.get(command.name) ?? ""),
  });
  const commands = withAliasesFolded(grouped(listed.length > 0 ? listed.map(withArguments) : shown));
  // A group's page may list the group itself, with its commands set in beneath.
  return context.path.reduce(
    (inner, word) => (inner.length === 1 && inner[0]?.name === word ? (inner[0].commands ?? []) : inner),
    commands,
  );
}
