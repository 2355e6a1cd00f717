import { splitAtGap } from "./lines.js";
import { typedValueAt } from "./typed-value.js";

/** The start of a flag's entry: its names, its value, and whatever text follows them on the line. */
export interface FlagSpec {
  names: string[];
  value: string | null;
  rest: string;
  /** A gap or the end of the line follows the names and value, so this is no sentence that begins with a flag. */
  setApart: boolean;
}

const NAME =
  /^(--?|\+)(?:[[(](no-?|with-|without-|dont-)[\])])?([A-Za-z0-9?#@][\w.-]*(?::[a-z][\w-]*)*|[.!%$](?=, --))/;
const SEPARATOR = /^(?:\|\w+(?=[|,]))*\]?(?: ?[,|/;] *| or | +)\[?(?=--?[A-Za-z0-9?#@[(]|\+[a-z])/;
const SHORTENED = /^(--?)([a-zA-Z][a-z-]*)\[([a-z][a-z-]+)\](?=$|[ ,|])/;
const VALUE_WORD = /^(?:num(?:ber)?|level|count|size|name|file|path|dir|suffix|ext(?:ension)?|mode|when|val(?:ue)?)$/;
const CLOSERS: Readonly<Record<string, string>> = { "<": ">", "[": "]", "{": "}", "(": ")", '"': '"', "'": "'" };

/** The length of the word at the start of `text`; spaces inside brackets or quotes do not end it. */
function wordLength(text: string): number {
  const open: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    if (char === open.at(-1)) open.pop();
    else if (char in CLOSERS) open.push(CLOSERS[char] as string);
    else if (open.length === 0 && /^(?: |\]|\)|, ?\[?-|\|-)/.test(text.slice(at, at + 4))) return at;
    else if (text.startsWith("  ", at)) return at;
  }
  return text.length;
}

function isPlaceholder(word: string, after: string): boolean {
  if (/^(?:[<[{]|\(\S*\|)/.test(word) || /\w[|=]\S|::/.test(word)) return true;
  if (/^(?:$| {2}|,? ?-| :|\]|\)| \|| [<[])/.test(after)) return /^[\w"'@.]/.test(word) && !/[a-z][.!]$/.test(word);
  return (
    /^[A-Z][A-Z\d_:,.[\]-]+$/.test(word) &&
    /^ (?:[A-Z]|[a-z]{2})/.test(after) &&
    !/^(?:HTTPS?|FTP|TLS|SSL|JSON)$/.test(word)
  );
}

/** The value after a name, and how many characters it takes up. */
function valueAt(text: string): [value: string | null, length: number] {
  const typed = text.startsWith(" ") && typedValueAt(text.slice(1));
  if (typed) return [typed.text, 1 + typed.text.length];
  // `--no-cache{false}` gives what the switch stores, not a value that it takes.
  const stored = /^\{(?:true|false|\d+)\}/.exec(text)?.[0];
  if (stored) return [null, stored.length];
  // Abseil gives the set after the colon that follows the name.
  const set = /^: (<\w+(?:\|\w+)+>)(?=:)/.exec(text);
  if (set) return [String(set[1]), set[0].length];
  const several = /^((?: [a-z][\w-]*){2,3}) {2}/.exec(text)?.[1];
  if (several) return [several.trim(), several.length];
  let end = /^(?:=|\[|<|:<)/.test(text) ? wordLength(text) : 0;
  for (let words = 0; words < 4 && /^ [^ -]/.test(text.slice(end, end + 2)); words++) {
    const length = wordLength(text.slice(end + 1));
    const word = text.slice(end + 1, end + 1 + length);
    const after = text.slice(end + 1 + length);
    const further = /^(?:[<[]\w|\[\.|\.\.\.|[A-Z][A-Z_]+$)/.test(word) && !/^\[(?:default|env|required)/.test(word);
    if (length === 0 || !isPlaceholder(word, after) || (end > 0 && !further)) break;
    end += 1 + length;
  }
  const value = text
    .slice(0, end)
    // Quoted capitals after a space are a placeholder. After an equals sign they would be the default.
    .replace(/^ (["'])([A-Z][A-Z_ -]+)\1$/, "$2")
    .trim()
    .replace(/^[=:]|[,:]$/g, "")
    .replace(/^\[=/, "[");
  // Dots alone say that a switch can be repeated. After an equals sign they stand for the value.
  return [end > 0 && (value !== "..." || text.startsWith("=")) ? value : null, end];
}

/** Tables in boxes give the value a column of its own. */
function valueColumn(rest: string): [value: string | null, rest: string] {
  const [cell, more] = splitAtGap(rest);
  const isValue = /^(?:[A-Z][A-Z_]+(?: RANGE(?: \[\S+\])?)?|<[^<> ]+>|\[[^[\] ]+\|[^[\] ]+\]?)$/.test(cell);
  return isValue ? [cell, more] : [null, rest];
}

export function parseFlagSpec(line: string): FlagSpec | null {
  const names: string[] = [];
  let value: string | null = null;
  // `--colo[u]r` is two spellings of one name.
  let text = line.replace(/^\[(?=-)/, "").replace(/^(--[\w-]+)\[([a-z])\]([\w-]+)/, "$1$3, $1$2$3");
  // So is `-j[son]`, unless the brackets hold an optional value, as in `-j[num]`.
  text = text.replace(SHORTENED, (whole, dashes: string, start: string, end: string) =>
    VALUE_WORD.test(end) ? whole : `${dashes}${start}, ${dashes}${start}${end}`,
  );
  for (;;) {
    const match = NAME.exec(text);
    if (!match) break;
    const [whole, dashes = "", negation, word = ""] = match;
    const name = word.replace(/(?<=.)[.-]+$/, "");
    names.push(dashes + name, ...(negation ? [dashes + negation + name] : []));
    const [found, length] = valueAt(text.slice(whole.length));
    value = found ?? value;
    text = text.slice(whole.length + length);
    const separator = SEPARATOR.exec(text)?.[0];
    // After a gap, a dash starts another name only when the flag so far has no long one, or a negation follows.
    const acrossGap = separator?.startsWith("  ") && !/^ +(?:-\w(?:,| {2}|$)|--no-\S+(?: {2}|$))/.test(text);
    if (!separator || (acrossGap && names.some((known) => known.length > 2))) break;
    text = text.slice(separator.length);
  }
  if (names.length === 0 || /^[^ \],:;)]/.test(text)) return null;
  text = text.replace(/^[\]),:;]+/, "");
  const afterColon = /[^:]:$/.test(line.slice(0, line.length - text.length));
  const setApart = afterColon || /^(?:$| {2}| [:#=–—-] )/.test(text);
  const rest = text.replace(/^ *(?:[:#=–—-] +)?/, "");
  const [column, description] = value === null && text.startsWith("  ") ? valueColumn(rest) : [null, rest];
  return { names: [...new Set(names)], value: value ?? column, rest: description, setApart };
}

/** Every flag in a synopsis or in a run of bracketed flags. */
export function flagsInSynopsis(synopsis: string): FlagSpec[] {
  const specs: FlagSpec[] = [];
  let taken = 0;
  for (const { index } of synopsis.matchAll(/(?<=^|[ [(|,])--?[A-Za-z0-9[]/g)) {
    if (index < taken) continue;
    const text = synopsis.slice(index, index + 200);
    const shortened = SHORTENED.exec(text.replace(/\]\]/, "] "))?.[0];
    const spelledOut = shortened ? parseFlagSpec(shortened) : null;
    if (spelledOut?.value === null) {
      specs.push(spelledOut);
      continue;
    }
    const match = NAME.exec(text);
    const spec = match && parseFlagSpec(match[0]);
    if (!match || !spec) continue;
    const after = text.slice(match[0].length);
    const length = /^(?:=|\[|<)/.test(after)
      ? wordLength(after)
      : /^ [^ |-]/.test(after)
        ? 1 + wordLength(after.slice(1))
        : 0;
    // Outside brackets, `--force <file>` does not tell a value from an argument.
    const enclosed = /[[(|] ?$/.test(synopsis.slice(Math.max(0, index - 2), index));
    const takesValue = length > 0 && (after[0] !== " " || (enclosed && !/^ \[-/.test(after)));
    taken = index + match[0].length + (takesValue ? length : 0);
    const value = takesValue ? after.slice(0, length).trim().replace(/^=/, "").replace(/^\[=/, "[") : null;
    const previous = specs.at(-1);
    const [short] = previous?.names ?? [];
    const pairs =
      short?.length === 2 &&
      previous?.names.length === 1 &&
      match[1] === "--" &&
      /\| ?$/.test(synopsis.slice(index - 2, index));
    if (pairs) Object.assign(previous, { names: [short, ...spec.names], value: value ?? previous.value });
    else specs.push({ ...spec, value });
  }
  return specs;
}
