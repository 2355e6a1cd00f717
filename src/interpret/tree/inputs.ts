import type { CommandNode, Flag } from "../../model/help.js";
import { DATA_ENDING } from "../vocabulary/file-endings.js";
import { anyOf, sequence, wording } from "../vocabulary/wording.js";
import { isDestructive } from "./effects.js";
import { gist, isSwitch, longName } from "./meanings.js";
import { flagsOn, positionalsOf, summaryOf } from "./nodes.js";
import { secretOf } from "./secrets.js";

const DASH = /(?:["'`]-["'`]|(?<=\s)-(?=\s))/;

export const OFFERS_STDIN = wording(
  anyOf(
    [
      /\bstdin\b|\bstandard[ -]in(?:put)?\b/,
      sequence([DASH, /[^\n.]{0,20}\b(?:to read|reads?|for (?:piped )?input)\b/]),
      /\b(?:file|path) (?:is|or) ["'`]?-["'`]?[\s,)]|\| ?-(?:[\]>]| \[| ?$)/,
      /\bpiped? (?:in|input|data)\b/,
    ],
    "im",
  ),
  {
    matches: [
      "With no FILE, read standard input",
      'Use "-" to read piped data',
      "[FILE | -]",
      "shelf load FILE | - [flags]",
    ],
    rejects: ["Write to standard output", "Pipe to a pager", "a - b"],
  },
);

/** It speaks of stdin, but not as a source of the data. */
export const STDIN_FOR_SOMETHING_ELSE = wording(
  anyOf([
    /\b(?:stdin|standard input) is not (?:supported|read|accepted)/,
    /\b(?:cannot|does not|do not|never) (?:read|attach) (?:from )?(?:stdin|standard input)/,
    /\b(?:keep|attach|close|disable|pass)\w* (?:\w+ )?(?:stdin|standard input)/,
    /\b(?:password|passphrase|token)\b.{0,160}\b(?:stdin|standard input)/,
    /\b(?:stdin|standard input) (?:and \w+ )?(?:is|are) (?:not )?(?:a )?(?:tty|terminal)|\bstdin\/stdout\b/,
  ]),
  {
    matches: ["Keep STDIN open", "Take the password from stdin", "Here stdin is not supported"],
    rejects: ["Read the books from stdin"],
  },
);

const INPUT_FILE = /(?:^|[^a-z])(?:files?|filenames?|infiles?|inputs?|inputfiles?|src(?![-_]\w))(?:$|[^a-z])/i;
/** Scripts are left out: in `node shelf.js` the script is the program. */
export const DATA_FILE_OPERAND = wording(sequence([/^\W*[\w-]+\./, DATA_ENDING, /\W*$/]), {
  matches: ["first.json", "<rows.csv>", "[notes.md]..."],
  rejects: ["shelf.js", "example.com", "json"],
});

export const REDIRECTS_STDIN = wording(/\s\[?< <?[\w.-]+>?(?:\]|$| > \S+$)/, {
  matches: ["shelf [options] < books.json", "shelf [< FILE]"],
  rejects: ["shelf <FILE>", "shelf < FILE >", "shelf < sort | count > FILE", "shelf > books.json"],
});

const NOT_INPUT = /out|dest|target|(?<!files?[ _-]?(?:or[ _-]|\||\/))dir(?!\/)|config|option|log|db|database/i;
const INPUT_FLAG = /^--?(?:file|files|filename|input|in|input-file|infile|from-file)$/;

/** These act on a file where it lies, or write it, so a stream cannot stand in for it. */
const HANDLES_FILES = new Set(
  (
    "restore rename move mv cp edit init new touch stage unstage lock unlock track untrack blame annotate checkout " +
    "revert chmod open watch link export save download"
  ).split(" "),
);

function isInputFlag(flag: Flag): boolean {
  const isOutput = /\b(?:output|writ\w+|save|export|destination)\b/i.test(gist(flag));
  return INPUT_FLAG.test(longName(flag)) && !isSwitch(flag) && !isOutput && secretOf(flag) === null;
}

function takes(node: CommandNode, pattern: RegExp): boolean {
  return positionalsOf(node).some((word) => pattern.test(word) && !NOT_INPUT.test(word));
}

/** Its usage shows a file to read: an operand, or a flag that it cannot do without. */
export function takesInputFile(node: CommandNode): boolean {
  const isRoot = node.path.length === 0;
  const writesIt = !isRoot && /^(?:save|export|write|download|dump|back ?up)s?\b/i.test(summaryOf(node));
  if (HANDLES_FILES.has(node.name) || writesIt || (!isRoot && isDestructive(node))) return false;
  const required = (node.page?.usage ?? []).flatMap((usage) => usage.replace(/\[[^[\]]*\]/g, "").split(/[ =]/));
  const isRequired = ({ names }: Flag): boolean => names.some((name) => required.includes(name));
  const asOperand = takes(node, INPUT_FILE) || takes(node, DATA_FILE_OPERAND.pattern);
  return asOperand || flagsOn(node).some((flag) => isRequired(flag) && isInputFlag(flag));
}

/** It takes something that may be a file to read: a path may be a folder, and a flag may be a side matter. */
export function mayTakeInputFile(node: CommandNode): boolean {
  const takesFile = (flag: Flag): boolean =>
    !isSwitch(flag) && /\b(?:file|path)\b/i.test(`${flag.value} ${gist(flag)}`) && OFFERS_STDIN.test(flag.description);
  return takes(node, /path|source|file|archive/i) || flagsOn(node).some((flag) => isInputFlag(flag) || takesFile(flag));
}

/** The line of its page that offers stdin as a source of data. */
export function lineOfferingStdin({ page }: CommandNode): string | null {
  const redirecting = page?.usage.find((usage) => REDIRECTS_STDIN.test(usage));
  if (!page || !OFFERS_STDIN.test(page.text)) return redirecting ?? null;
  const lines = page.text.split("\n");
  const offers = (line: string): boolean => OFFERS_STDIN.test(`${line}\n`) && !STDIN_FOR_SOMETHING_ELSE.test(line);
  // The words may be wrapped over two lines.
  const pairs = lines.map((line, index) => `${line.trim()} ${lines[index + 1]?.trim() ?? ""}`);
  return lines.find(offers) ?? pairs.find(offers) ?? redirecting ?? null;
}
