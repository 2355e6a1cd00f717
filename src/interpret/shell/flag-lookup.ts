import type { Flag, HelpPage } from "../../model/help.js";
import { mentions } from "./page-hints.js";

export interface FlagReading {
  /** The flag in the word that no page knows. */
  unknown: string | null;
  /** The flag whose value is the next word. */
  awaitsValue: Flag | null;
}

const KNOWN: FlagReading = { unknown: null, awaitsValue: null };

export function flagNamesOf(pages: readonly HelpPage[]): string[] {
  return pages.flatMap((page) => page.flags.flatMap((flag) => flag.names));
}

function definition(pages: readonly HelpPage[], name: string): Flag | undefined {
  return pages.flatMap((page) => page.flags).find((flag) => flag.names.includes(name));
}

/** Go's flag package, known by names such as `-version`, takes one dash or two and bundles nothing. */
function usesOneDash(pages: readonly HelpPage[]): boolean {
  const names = flagNamesOf(pages);
  return names.filter((name) => /^-\w{3,}/.test(name)).length > names.filter((name) => name.startsWith("--")).length;
}

/** Other ways to write a long flag that parsers accept without listing them. */
function spellings(pages: readonly HelpPage[], name: string): string[] {
  const bare = name.replace(/^-+/, "");
  if (usesOneDash(pages)) return [`-${bare}`, `--${bare}`];
  if (!name.startsWith("--")) return [];
  const kebab = bare.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const camel = bare.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return [`--${kebab}`, `--${camel}`, name.replace(/[.:].*/, "")];
}

function isImplied(pages: readonly HelpPage[], name: string): boolean {
  const opposite = name.startsWith("--no-") ? name.replace("no-", "") : name.replace("--", "--no-");
  return (
    /^(--?help|-h)$/.test(name) ||
    (name === "--version" && pages.length === 1) ||
    definition(pages, opposite) !== undefined ||
    pages.some((page) => mentions(page, name) || (name.startsWith("--no-") && mentions(page, opposite)))
  );
}

/** `-abc` is `-a -b -c`, up to the first letter that takes a value. */
function readBundle(pages: readonly HelpPage[], word: string): FlagReading {
  const letters = /^-([a-z]*)/i.exec(word)?.[1] ?? "";
  for (const [at, letter] of [...letters].entries()) {
    const flag = definition(pages, `-${letter}`);
    if (flag?.value) return { unknown: null, awaitsValue: word.length === at + 2 ? flag : null };
    if (flag) continue;
    // A letter that is only mentioned may take a value, so the rest of the word is anyone's guess.
    if (isImplied(pages, `-${letter}`)) return KNOWN;
    const meantAsLong = definition(pages, `-${word.replace(/=.*/s, "")}`) !== undefined;
    return { unknown: meantAsLong ? word.replace(/=.*/s, "") : `-${letter}`, awaitsValue: null };
  }
  return KNOWN;
}

/** Reads one word that starts with a dash against the pages that apply, the nearest command's first. */
export function readFlag(pages: readonly HelpPage[], word: string): FlagReading {
  const name = word.replace(/=.*/s, "");
  const flag =
    definition(pages, name) ??
    spellings(pages, name)
      .map((spelling) => definition(pages, spelling))
      .find((found) => found !== undefined);
  if (flag) return { unknown: null, awaitsValue: flag.value !== null && name === word ? flag : null };
  if (isImplied(pages, name)) return KNOWN;
  return name.startsWith("--") || usesOneDash(pages) ? { unknown: name, awaitsValue: null } : readBundle(pages, word);
}
