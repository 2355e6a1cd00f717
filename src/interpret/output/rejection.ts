import type { GivenFlag } from "../../model/case.js";
import type { Flag } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import { breakdownOf } from "./crash.js";
import { messagesOf, outputOf, succeeded } from "./proof.js";
import { PARSER_REFUSED } from "./refusal.js";

export const UNKNOWN_FLAG = "--anc-bogus-flag";
export const UNKNOWN_COMMAND = "anc-bogus-command";
export const MISSING_NAME = "anc-missing";
export const UNKNOWN_VALUE = "anc-bogus-value";

/** Parsers respell what they were given, as `ancBogusFlag` or `anc_bogus_flag`. */
export function mentions(text: string, word: string): boolean {
  const letters = (spelling: string): string => spelling.replace(/[-_]/g, "").toLowerCase();
  return letters(text).includes(letters(word));
}

/** Whether the text has it, and not as part of a longer word or flag. */
export function hasWord(text: string, word: string): boolean {
  return word !== "" && new RegExp(String.raw`(?<![\w-])${word.replace(/\W/g, "\\$&")}(?![\w-])`).test(text);
}

/** Whether an error names the flag, or a value of it that is too long to be there by chance. */
export function isNamedIn(text: string, { name, value = "" }: GivenFlag): boolean {
  const word = typeof value === "string" ? value : "path" in value ? value.path : value.id;
  return hasWord(text, name) || (word.length > 2 && hasWord(text, word));
}

export function names(run: Run, word: string): boolean {
  return mentions(outputOf(run), word);
}

/** Help and error may differ over an alias or a hidden value, so most of the set is enough. */
export function listsChoices(run: Run, flag: Flag): boolean {
  const words = new Set(
    outputOf(run)
      .toLowerCase()
      .match(/[\w+][\w.+/-]*\w|\w/g),
  );
  const listed = flag.choices.filter((choice) => words.has(choice.toLowerCase())).length;
  return listed > 1 && listed * 2 > flag.choices.length;
}

/** It failed, and does not say whether the unknown flag is why. */
export function leavesDoubt(run: Run): boolean {
  return run.exitCode !== 0 && !breakdownOf(run) && !names(run, UNKNOWN_FLAG);
}

/** The line in which the parser refuses that word. */
export function refusalOf(run: Run, word: string): string | null {
  const name = word.split("=", 1)[0]?.replace(/^-+/, "").replace(/\W/g, "\\$&");
  const naming = new RegExp(String.raw`(?<![\w])${name}(?![\w-])`);
  const line = name && !succeeded(run) ? PARSER_REFUSED.lineIn(messagesOf(run)) : null;
  return line && naming.test(line) ? line : null;
}
