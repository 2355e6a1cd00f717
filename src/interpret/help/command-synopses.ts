import type { ListedCommand } from "../../model/help.js";
import { isCommandVerb } from "../vocabulary/verbs.js";
import { anyOf, sequence, wording } from "../vocabulary/wording.js";
import { isCommandName, type PageContext, withoutPrefix } from "./command-entry.js";
import { withoutDescription } from "./usage.js";

export const ARGUMENT_WORD = wording(
  sequence(
    [
      "^",
      anyOf([
        /files?|filename|paths?|dir|directory|folder|source|target|destination|input|output/,
        /options?|flags?|args?|arguments?|commands?|subcommand|script|program/,
        /names?|url|host|hostname|patterns?|string|expression|packages?/,
        /an?|the|\w+_\w+|.*\..*/,
      ]),
      "$",
    ],
    "",
  ),
  { matches: ["files", "book_title", "shelf.toml"], rejects: ["add", "filter"] },
);

const LEADING_FLAGS = /^(?:\[(?:-[^[\]]*|(?:global )?options)\] )+/i;

/** Whether a word of a synopsis is typed as it stands, and does not stand for an argument. */
export function isLiteralWord(word: string): boolean {
  return isCommandName(word) && !ARGUMENT_WORD.test(word);
}

/** `{start,stop}` offers commands; `{json,yaml}` offers the values of an argument. */
export function areVerbs(words: readonly string[]): boolean {
  return words.every(isCommandName) && words.filter(isCommandVerb).length * 2 > words.length;
}

/** The commands that the first word of a synopsis allows: `add`, `(add|remove)` or `[add|remove]`. */
function commandWords(first: string): string[] {
  const words = first.replace(/^[[({<]|[\])}>]$/g, "").split(/ ?[|,] ?/);
  if (/^[[{]|^<.*\|/.test(first)) return areVerbs(words) ? words : [];
  return first.startsWith("<") || !words.every((word) => /^[\w:.-]+$/.test(word)) ? [] : words.filter(isLiteralWord);
}

/** Synopses that each start with a different literal word, as docopt writes them. */
export function commandsInSynopses(synopses: readonly string[], context: PageContext): ListedCommand[] {
  const own = context.path.join(" ");
  const commands = synopses.flatMap((line) => {
    const [synopsis, summary] = withoutDescription(line);
    if (!synopsis.includes(own) || (own && synopsis.includes(`${own}|`))) return [];
    const rest = withoutPrefix(synopsis, context).replace(LEADING_FLAGS, "");
    const [, first = "", more = ""] = /^(\([a-z| -]+\)|\S+) ?(.*)$/.exec(rest) ?? [];
    if (rest === own || context.names.includes(first) || `${synopsis} `.startsWith(`${first} `)) return [];
    return commandWords(first).map((name) => ({ name, aliases: [], summary, arguments: more }));
  });
  return new Set(commands.map(({ name }) => name)).size > 1 ? commands : [];
}
