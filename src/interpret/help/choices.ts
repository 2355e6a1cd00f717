import { ENDS_AS_FILE } from "../vocabulary/file-endings.js";
import { anyOf, sequence, wording } from "../vocabulary/wording.js";

const WORD = String.raw`["'\x60*]?[\w+][\w.+/-]*["'\x60*]?(?: \((?:the )?default\))?`;
const LIST = `${WORD}(?:(?:,? or |,? and |, ?| ?\\| ?)${WORD})+`;

export const ANNOUNCES_SET = wording(
  anyOf([
    sequence([
      /(?:possible|valid|allowed|accepted|supported|available|permitted) (?:\w+ ){0,2}?/,
      /(?:values?|options|choices|formats|levels|modes|types|ones)(?: are| is| include)?/,
    ]),
    /choices|options|one of(?: the following)?|either|can be|must be|may be|values/,
    /(?<=\b(?:WHEN|MODE|TYPE|STYLE|FORMAT|FMT|WORD|LEVEL|METHOD|ACTION) )is/,
  ]),
  { matches: ["Valid output formats are", "one of the following", "WHEN is"], rejects: ["Output format", "It is"] },
);

const ANNOUNCED = sequence([ANNOUNCES_SET, `:? ?[[({]?(${LIST})`]);
const ENCLOSED_BARS = new RegExp(String.raw`[[({<] ?(${WORD}(?: ?\| ?${WORD})+) ?[\])}>]`);
const BARS = new RegExp(String.raw`(?:^|[ :])(${WORD}(?: ?\| ?${WORD})+)(?=$|[ .,;)])`);
const ENCLOSED_LIST = new RegExp(String.raw`[({[](${LIST})(?:[)}\]]|[;,] default)`);
const AFTER_COLON = new RegExp(String.raw`^[^:.([]{0,60}: (${LIST})(?=$|\.(?: |$)| [([]|;)`);
const ONLY_A_LIST = new RegExp(String.raw`^(?=.*(?:,|["'] or ))(${LIST})\.? *$`);
const BEFORE_SAMPLE = /(?:e\.g\.?|examples?|such as|like|default|suffix|units?)[,:]? ?[[({<]? ?$/i;
const TABLE_TITLE = /\b(?:values?|options|choices|one of|following|formats?|modes?|levels?|types?)\b/i;
const TABLE_ROW = new RegExp(`^(?:[-*•] (${WORD})(?:$|:| -| {2}| [[(])|(${WORD}(?: or ${WORD})?)(?::? {2}| [-–] |: ))`);

/** Words that stand for a thing that the user names. */
const NAMES_A_THING =
  /^(?:files?|filename|paths?|dir|directory|folder|url|uri|names?|id|glob|regexp?|pattern|pkg|host|ip)$/i;
const NAMES_A_TYPE = /^(?:number|num|n|int|string|str|dur|duration|value|etc|e\.g|i\.e|the|an?)$/i;
/** These may stand for the user's value too, or be typed as they are, as what to sort by. */
const NAMES_A_PROPERTY = /^(?:date|time|size)$/i;
const LEVEL = /^(?:debug|info|warn|warning|error|json|get|post)$/i;

function wordsIn(list: string): string[] {
  const words = list
    .replace(/ \((?:the )?default\)/g, "")
    .split(/,? or |,? and |, ?| ?\| ?/)
    .map((word) => word.replace(/^["'`*]|["'`*.]+$/g, ""));
  return [...new Set(words)];
}

function isStandIn(word: string): boolean {
  return NAMES_A_THING.test(word) || NAMES_A_TYPE.test(word);
}

/** `<name|size|date>` is a set; `<name|id>` and `<date|duration>` are two ways to give one value. */
function isSetOfPlainWords(words: readonly string[]): boolean {
  const properties = words.filter((word) => NAMES_A_PROPERTY.test(word));
  const others = words.filter((word) => !isStandIn(word) && !properties.includes(word));
  if (words.some((word) => /^[A-Z_]+$/.test(word))) return false;
  if (words.every((word) => word.length === 1)) return true;
  if (words.some((word) => NAMES_A_TYPE.test(word))) return false;
  return (properties.length > 0 && words.includes("name")) || (words.length > 2 && others.length > 0);
}

function literal(words: readonly string[]): string[] {
  const placeholders = words.every((word) => /^[A-Z_]+$/.test(word)) && !words.some((word) => LEVEL.test(word));
  const standIns = words.filter((word) => isStandIn(word) || NAMES_A_PROPERTY.test(word)).length;
  const areUnits = words.includes("ms") && words.includes("s");
  return placeholders ||
    areUnits ||
    standIns * 2 >= words.length ||
    words.some((word) => /^(?:etc|e\.g)$/.test(word) || ENDS_AS_FILE.test(word))
    ? []
    : [...words];
}

/** The set that a placeholder such as `{a,b}` or `<a|b>` spells out. */
export function choicesInValue(value: string): string[] {
  const inner = value.replace(/^<(\w+)>(?=\|[a-z])/, "$1").replace(/^[[<({=]+|[\]>)}.]+$/g, "");
  const isSet =
    /^[\w.+-]+(?: ?\| ?[\w.+-]+)+$/.test(inner) || (/^\[?\{/.test(value) && /^[\w.+-]+(?:, ?[\w.+-]+)+$/.test(inner));
  if (!isSet) return [];
  const words = wordsIn(inner);
  return value.includes("{") || isSetOfPlainWords(words) ? words : literal(words);
}

/** Values set out one to a line, under a line that announces them. */
function choicesInTable(lines: readonly string[]): string[] {
  const start = lines.findIndex((line, index) => line.endsWith(":") && TABLE_TITLE.test(`${lines[index - 1]} ${line}`));
  if (start < 0) return [];
  const rows = lines.slice(start + 1, start + 100).map((line) => TABLE_ROW.exec(line));
  const words = rows[0] ? rows.flatMap((row) => (row ? wordsIn(row[1] ?? row[2] ?? "") : [])) : [];
  return words.length > 1 ? words : [];
}

/** `lines` are the description as the page wraps it. */
export function choicesInDescription(description: string, lines: readonly string[]): string[] {
  const labelled = /[[(<](?:possible values|choices|options): ([^\])>]+)/i.exec(description)?.[1];
  if (labelled) return wordsIn(labelled.replace(/, (?:default|preset|env):.*/, "").trim());

  const table = choicesInTable(lines);
  if (table.length > 0) return table;

  const announced = ANNOUNCED.exec(description);
  // "can be slow and costly to run" goes on as a sentence; a set ends one.
  const after = announced && description.slice(announced.index + announced[0].length);
  if (announced && /^(?:$|[.,;:)\]}]| [-([A-Z])/.test(after ?? "")) return wordsIn(announced[1] ?? "");

  // A list that nothing announces is taken for the set only in the opening sentence.
  const opening = description.slice(0, 300).replace(/ ?[[(]default[^\])]*[\])]?|(?<!\be\.g|\bi\.e)\. .*/gi, "");
  for (const pattern of [
    ...(opening.includes("|") ? [ENCLOSED_BARS, BARS] : []),
    ENCLOSED_LIST,
    AFTER_COLON,
    ONLY_A_LIST,
  ]) {
    const match = pattern.exec(opening);
    if (!match?.[1] || BEFORE_SAMPLE.test(opening.slice(0, opening.indexOf(match[1], match.index)))) continue;
    const words = literal(wordsIn(match[1]));
    if (words.length > 1) return words;
  }
  return [];
}
