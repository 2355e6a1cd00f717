import { isCommandName, type PageContext, parseCommandEntry, withAliasNote, withoutPrefix } from "./command-entry.js";
import { GAP, joinWrapped, type Line, splitAtGap } from "./lines.js";
import type { Section } from "./sections.js";
import type { ListedCommand } from "./types.js";
import { withoutDescription } from "./usage.js";

const TAKES_COMMAND = /[<[ ](?:sub-? ?)?(?:command|cmd|action|verb|operation)s?(?:[>\] .]|$)/i;
const COMMAND_PLACEHOLDER = /^[<[]?(?:sub-?)?(?:command|cmd|action)[>\]]?$/i;
const ARGUMENT_WORD =
  /^(?:files?|filename|paths?|dir|directory|folder|names?|url|options?|flags?|args?|arguments?|patterns?|commands?|subcommand|source|target|destination|input|output|host|hostname|string|expression|script|program|packages?|\w+_\w+|.*\..*)$/;

function summaryColumnOf(line: Line): number | null {
  const [, summary] = splitAtGap(line.text);
  return summary ? line.indent + line.text.length - summary.length : null;
}

/** A list of bare names, several to a line. */
function namesInFlow(lines: readonly Line[]): string[] | null {
  const end = lines.findIndex(({ text }) => !text);
  const block = lines.slice(0, end < 0 ? undefined : end).map(({ text }) => text);
  const commas = block.some((text) => /, \S+,|,$/.test(text)) && !block.some((text) => GAP.test(text));
  const columns = block.some((text) => text.split(GAP).length > 2);
  const words = block.flatMap((text) => text.replace(/\.$/, "").split(commas ? /, ?/ : GAP)).filter(Boolean);
  return (commas || columns) && words.every(isCommandName) ? words : null;
}

function bareCommand(name: string): ListedCommand {
  return { name, aliases: [], summary: "", arguments: "" };
}

interface Row {
  command: ListedCommand;
  indent: number;
  wrapped: string[];
}

function rowsOf(lines: readonly Line[], context: PageContext): { commands: ListedCommand[]; strays: number } {
  const rows: Row[] = [];
  let open: Row | null = null;
  let column: number | null = lines.map(summaryColumnOf).find((found) => found !== null) ?? null;
  let strays = 0;
  for (const [index, line] of lines.entries()) {
    const next = lines[index + 1];
    const ownColumn = summaryColumnOf(line);
    // Names can be aligned on their right edge, so a deeper line whose summary lines up is an entry too.
    if (open && line.text && line.indent > open.indent && (ownColumn === null || ownColumn !== column)) {
      if (lines[index - 1]?.text || open.wrapped.length === 1) open.wrapped.push(line.text);
      continue;
    }
    if (!line.text) continue;
    const isGroupTitle =
      ownColumn === null &&
      next !== undefined &&
      next.indent > line.indent &&
      GAP.test(next.text) &&
      !/^-/.test(next.text) &&
      /^[\w ]+:?$/.test(line.text);
    const outdented = rows[0] !== undefined && line.indent < rows[0].indent && ownColumn === null;
    const command =
      isGroupTitle || outdented ? null : parseCommandEntry(line.text, context, column && column - line.indent);
    column = ownColumn ?? column;
    // "allow:" on the line above "permit:" is another spelling of one entry.
    const stacked: Row | null =
      open && open.wrapped.join("") === "" && lines[index - 1]?.text.endsWith(":") ? open : null;
    if (command && stacked) stacked.command.aliases.push(command.name);
    else if (command) {
      open = { command, indent: line.indent, wrapped: [command.summary] };
      rows.push(open);
    } else {
      // An entry that is no command, such as the default one, still owns its wrapped lines.
      open = isGroupTitle || ownColumn === null ? null : { command: bareCommand(""), indent: line.indent, wrapped: [] };
      if (!outdented) strays++;
    }
  }
  return {
    commands: rows.map(({ command, wrapped }) => withAliasNote({ ...command, summary: joinWrapped(wrapped) })),
    strays,
  };
}

/** argparse shows its subparsers as a positional argument, `{a,b}` or a name, with the commands set in beneath it. */
function subparsersOf({ lines }: Section, context: PageContext, usage: string): ListedCommand[] {
  for (const [index, line] of lines.entries()) {
    const [name] = splitAtGap(line.text);
    if (!name || !(usage.includes(`${name} ...`) || COMMAND_PLACEHOLDER.test(name))) continue;
    const after = lines.slice(index + 1);
    const end = after.findIndex(({ indent, text }) => text !== "" && indent <= line.indent);
    const beneath = after.slice(0, end < 0 ? undefined : end);
    const start = beneath.findIndex(({ indent }) => indent > line.indent && indent <= line.indent + 4);
    const { commands } = rowsOf(start < 0 ? [] : beneath.slice(start), context);
    const known = new Set(commands.flatMap((command) => [command.name, ...command.aliases]));
    const inBraces = /^\{(.*)\}$/.exec(name)?.[1]?.split(",") ?? [];
    return [...commands, ...inBraces.filter((word) => isCommandName(word) && !known.has(word)).map(bareCommand)];
  }
  return [];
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
    return nested.length > 0 ? nested : (namesInFlow(lines)?.map(bareCommand) ?? rowsOf(lines, context).commands);
  }
  if (!expected || (kind !== "other" && kind !== "usage")) return [];
  // Under a title that does not say "commands", only a clean table of them counts.
  const table = title && kind === "other" ? lines : lines.filter(({ indent }) => indent > 0);
  const { commands, strays } = rowsOf(table, context);
  const clean = strays * 3 <= commands.length && commands.every(({ name, summary }) => summary && isCommandName(name));
  return clean ? commands : [];
}

/** Synopses that each start with a different literal word, as docopt writes them. */
function commandsInSynopses(synopses: readonly string[], context: PageContext): ListedCommand[] {
  const own = context.path.join(" ");
  const commands = synopses.flatMap((line) => {
    const [synopsis, summary] = withoutDescription(line);
    if (!synopsis.includes(own) || (own && synopsis.includes(`${own}|`))) return [];
    const rest = withoutPrefix(synopsis.replace(/ \[(?:-[^[\]]*|(?:global )?options)\]/gi, ""), context);
    const [, first = "", more = ""] = /^(\([a-z| -]+\)|\S+) ?(.*)$/.exec(rest) ?? [];
    if (rest === own || context.names.includes(first) || synopsis.startsWith(first)) return [];
    const words = first.replace(/^\(|\)$/g, "").split(/ ?\| ?/);
    return words
      .filter((word) => isCommandName(word) && !ARGUMENT_WORD.test(word))
      .map((name) => ({ name, aliases: [], summary, arguments: more }));
  });
  return new Set(commands.map(({ name }) => name)).size > 1 ? commands : [];
}

/** "config get" and "config set" are one command with two of its own. */
function grouped(commands: readonly ListedCommand[]): ListedCommand[] {
  const byName = new Map<string, ListedCommand[]>();
  for (const command of commands) {
    const entries = byName.get(command.name) ?? [];
    entries.push(command);
    byName.set(command.name, entries);
  }
  return [...byName.values()].map((entries) => {
    const nested = entries.flatMap((entry) => {
      const [, name = "", rest = ""] = /^(\S+) ?(.*)$/.exec(entry.arguments) ?? [];
      return isCommandName(name) && !ARGUMENT_WORD.test(name) ? [{ ...entry, name, arguments: rest }] : [];
    });
    const first = entries[0] as ListedCommand;
    if (entries.length < 2 || nested.length === 0) return first;
    const own = entries.find((entry) => !/^[a-z]/.test(entry.arguments)) ?? bareCommand(first.name);
    return { ...own, commands: grouped(nested) };
  });
}

export function commandsOf(
  sections: readonly Section[],
  synopses: readonly string[],
  context: PageContext,
): ListedCommand[] {
  const usage = synopses.join("\n");
  const titled = sections.findIndex(({ kind }) => kind === "commands");
  const takesCommand = TAKES_COMMAND.test(usage);
  // Groups with titles of their own follow an empty "Commands:", or stand in for it.
  const hasOwnList = sections.some(({ kind, lines }) => kind === "commands" && lines.length > 0);
  const listed = sections.flatMap((section, index) => {
    const expected = hasOwnList
      ? takesCommand && section.kind === "other" && section.title !== ""
      : takesCommand || (titled >= 0 && index > titled);
    return commandsIn(section, context, usage, expected);
  });
  return grouped(listed.length > 0 ? listed : commandsInSynopses(synopses, context));
}
