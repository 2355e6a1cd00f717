import type { ListedCommand } from "../../model/help.js";
import { ENDS_AS_FILE } from "../vocabulary/file-endings.js";
import { splitAtGap } from "./lines.js";
import { afterProgram, programIn } from "./usage.js";

export interface PageContext {
  /** The words that the page may use for the program. */
  names: readonly string[];
  path: readonly string[];
}

const NAME = String.raw`[A-Za-z\d][\w.+@-]*(?::[\w.+@-]+)*`;
const NAMES = new RegExp(
  String.raw`^(${NAME})\*?((?:(?:, ?| ?\| ?)${NAME})*)(?: \((?:alias(?:es)?: )?(${NAME}(?:, ?${NAME})*)\))?:?(?: (.*))?$`,
);
const MANUAL_REFERENCE = /(?<=\w)\(\d\)(?: \S+\.html)?$/;
const ALIAS_NOTE = / ?[[(]alias(?:es)?: ([^\])]+)[\])]/i;

export function isCommandName(word: string): boolean {
  return /^[a-z][\w.+-]*(?::[\w.+-]+)*$/.test(word) && !word.endsWith(".");
}

/** The entry without the program's name and the page's own command, which some lists repeat. */
export function withoutPrefix(text: string, { names, path }: PageContext): string {
  const line = text.replace(/^(?:\$|[-*•]) +(?=\w)/, "");
  const repeatsProgram = names.includes(programIn(line)) && /^\S+ \S/.test(line);
  const rest = repeatsProgram ? afterProgram(line) : line;
  const own = `${path.join(" ")} `;
  return path.length > 0 && rest.startsWith(own) && (repeatsProgram || rest[own.length] !== " ")
    ? rest.slice(own.length)
    : rest;
}

function splitEntry(text: string, summaryColumn: number | null): [left: string, summary: string] {
  const dashed = /^(.{1,60}?)(?: +[-–—#:] +|(?<=^\S+): (?! ))(\S.*)$/.exec(text);
  const [left, right] = splitAtGap(text);
  if (dashed && (dashed[1] ?? "").length <= left.length) return [dashed[1] ?? "", dashed[2] ?? ""];
  if (right) {
    const [middle, last] = splitAtGap(right);
    return last && /^[[<]/.test(middle) ? [`${left} ${middle}`, last] : [left, right];
  }
  // The longest name of a table can leave room for one space only.
  if (summaryColumn !== null && text[summaryColumn - 1] === " " && !/^[[<-]/.test(text.slice(summaryColumn))) {
    return [text.slice(0, summaryColumn - 1), text.slice(summaryColumn)];
  }
  const sentence = /^(\S+(?: [[<]\S+)*) ([A-Z][a-z]+ .*|(?<=[>\]] )[a-z]+ [a-z]+ .*)$/.exec(text);
  return sentence ? [sentence[1] ?? "", sentence[2] ?? ""] : [text, ""];
}

function looksLikeProse(words: string): boolean {
  return /(?:^| )(?:[a-z]+,? ){2}[a-z]+(?: |$)|(?:^| )(?:the|a|an|is|are|of|to|for|and)(?: |$)|[a-z]\.$/.test(
    words.replace(/<[^<>]*>|\[[^[\]]*\]/g, "_"),
  );
}

/** `summaryColumn` is where the summaries of the list start, counted from this entry's indent. */
export function parseCommandEntry(
  text: string,
  context: PageContext,
  summaryColumn: number | null,
): ListedCommand | null {
  const [left, summary] = splitEntry(text.replace(/^[-*•] (?=[\w-]+: )/, ""), summaryColumn);
  const match = NAMES.exec(withoutPrefix(left, context).replace(MANUAL_REFERENCE, ""));
  if (!match) return null;
  const [, first = "", others = "", bracketed = "", rest = ""] = match;
  if (
    looksLikeProse(rest) ||
    /^(?:The|This|These|An?|If|See|Note)$/.test(first) ||
    first.endsWith(".") ||
    ENDS_AS_FILE.test(first) ||
    // "brew install tool" runs another program.
    rest.split(" ").some((word) => context.names.includes(word)) ||
    (/^[A-Z\d]/.test(first) && !(summary && rest === "" && /[a-z]/.test(first)))
  )
    return null;
  if (context.names.includes(first) && left.startsWith(first) && !summary) return null;
  const spellings = [first, ...`${others},${bracketed}`.split(/[,| ]+/).filter((word) => word && word !== "default")];
  // "i, install" puts the short form first.
  const name = first.length <= 2 && others ? (spellings.find((word) => word.length > 2) ?? first) : first;
  return { name, aliases: spellings.filter((word) => word !== name), summary, arguments: rest.replace(/:$/, "") };
}

/** Moves an "[aliases: a, b]" note from the summary to the aliases. */
export function withAliasNote(command: ListedCommand): ListedCommand {
  const noted = ALIAS_NOTE.exec(command.summary)?.[1]?.split(/, ?/) ?? [];
  return {
    ...command,
    aliases: [...command.aliases, ...noted],
    summary: command.summary
      .replace(ALIAS_NOTE, "")
      .replace(/ ?\[default\]/, "")
      .trim(),
  };
}

export function bareCommand(name: string): ListedCommand {
  return { name, aliases: [], summary: "", arguments: "" };
}
