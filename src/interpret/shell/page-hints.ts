import type { CommandNode, HelpPage } from "../../model/help.js";
import { anyOf, wording } from "../vocabulary/wording.js";

const FLAG_GROUP =
  /\[-[^[\]]*\]|\[(?:global |command )?<?(?:options?|flags?|opts)>?(?:\.\.\.)?\]|<(?:options?|flags?)>/gi;
const COMMAND_SLOT = /^\W*(?:sub-?)?(?:command|cmd|action|verb|topic)s?\W*$|^\{/i;
const FORWARDED_SLOT =
  /[<[](?:sub-?)?(?:command|cmd|script|program|args?|arguments?)\b|\b(?:COMMAND|CMD|SCRIPT|PROGRAM|ARGS?)\b/;

export const SAYS_ABRIDGED = wording(
  anyOf([
    /\b(?:common(?:ly used)?|frequently used|most used) (?:\w+ )?(?:commands|options|flags)\b/,
    /\bnot the full\b|\bsee all commands\b/,
    /\b(?:full|complete) list of (?:\w+ )?(?:commands|options|flags)\b/,
  ]),
  {
    matches: ["These are the most used commands", "For a full list of options"],
    rejects: ["Print the full list of books"],
  },
);

/** What each usage line shows after the command's own name, without its flags. */
function usageOperands(node: CommandNode): string[][] {
  return (node.page?.usage ?? []).map((usage) => {
    const words = usage
      .replace(/\s{2,}[A-Za-z][a-z]+ [a-z].*/, "")
      .replace(/\[=[^[\]]*\]/g, "")
      .replace(FLAG_GROUP, "")
      .replace(FLAG_GROUP, "")
      .replace(/(?<=\s)-\S+(?: (?:<[^>]*>|[A-Z_]+\b))?/g, "")
      .replace(/^\W*usage:/i, "")
      .replace(/^\s*\$ /, "")
      .split(/\s+/)
      .filter((word) => /\w/.test(word));
    const own = words.findIndex((word) => word.split("|").includes(node.name));
    return words.slice(own === -1 ? node.path.length + 1 : own + 1);
  });
}

/** Whether a command that has subcommands also takes a plain argument in their place, by `tool [FILE]` or a default command. */
export function takesOperands(node: CommandNode): boolean {
  const isCommand = (word: string): boolean => COMMAND_SLOT.test(word) || /^[a-z][\w:-]*$|\w\|\w/.test(word);
  const defaults = node.commands.filter(({ summary }) => /\bdefault (?:sub)?command\b|[[(]default[\])]/i.test(summary));
  return (
    usageOperands(node).some(([first]) => first !== undefined && !isCommand(first)) ||
    defaults.some((child) => child.arguments !== "" || takesOperands(child))
  );
}

/** Whether the command hands the rest of its line to another program, as in `tool exec COMMAND [ARGS]...`. */
export function forwardsArguments(node: CommandNode): boolean {
  return usageOperands(node).some((words) => FORWARDED_SLOT.test(words.join(" ")));
}

/** Whether the command's own examples call it by this start of its name: an alias that no list shows. */
export function isShortFor(node: CommandNode, word: string): boolean {
  if (word.length < 3 || node.name.length - word.length < 3 || !node.name.startsWith(word)) return false;
  const examples = [node, ...node.commands].flatMap(({ page }) => page?.examples ?? []);
  return examples.some((example) => example.split(" ")[node.path.length] === word);
}

export function hasDefaultCommand(node: CommandNode): boolean {
  return /\bdefault (?:sub)?command\b|\bis implied\b|[[(]default[\])]|^ +[\w-]+\* /im.test(node.page?.text ?? "");
}

/** Whether the page says that it shows only a part of what there is. Headings such as `Common options:` do not. */
export function isAbridged(page: HelpPage | null): boolean {
  return (page?.text.split("\n") ?? []).some((line) => SAYS_ABRIDGED.test(line) && line.trim().split(/\s+/).length > 4);
}

/** Whether the usage names a set of flags, such as `[build flags]`, that the page leaves to another page. */
export function defersFlags(page: HelpPage): boolean {
  const namesSet = page.usage.some((usage) => /\[(?!global |command )[\w/]+ (?:flags|options)\b/i.test(usage));
  return namesSet && /\b(?:flags|options)\b[^.]{0,80}\b(?:see|run)\s+\W\S+ help \w/i.test(page.text);
}

/** The lines that hold `text`, without the examples, which may be stale and so vouch for nothing. */
function proseWith(page: HelpPage, text: string): string[] {
  const squeeze = (line: string): string => line.replace(/\\$/gm, "").replace(/\s+/g, " ").trim();
  const examples = page.examples.map(squeeze);
  return page.text
    .split("\n")
    .filter((line) => line.includes(text))
    .map(squeeze)
    .filter(
      (line) => !examples.some((example) => line.includes(example) || example.includes(line.replace(/^\$ /, ""))),
    );
}

/** A word that heads an entry, or stands before the operands of a synopsis, wherever on the page that is. */
const ENTRY_NAME = /(?<=^[ \t]{1,8})[a-z][\w-]*(?= [<[]| {2,}\S|\t)|(?<=: {1,8}[\w.-]{1,40} )[a-z][\w-]*(?= <)/gm;
const FLAG_OR_TOPIC = /(?<![\w-])--?\w[\w-]*|^[a-z][\w-]*(?=:)/g;

/** Whether the page names a flag in passing, or has an entry that was not read as a command, such as a help topic. */
export function mentions(page: HelpPage, name: string): boolean {
  const isIn = (text: string, pattern: RegExp): boolean => text.match(pattern)?.includes(name) ?? false;
  if (!name.startsWith("-") && isIn(page.text, ENTRY_NAME)) return true;
  const stem = name.startsWith("--") ? name.slice(2) : name;
  return proseWith(page, stem).some((line) => isIn(line.replaceAll("[no-]", ""), FLAG_OR_TOPIC));
}
