import { anyOf, type Wording, wording } from "../vocabulary/wording.js";
import { GAP, type Line } from "./lines.js";

export type SectionKind =
  | "usage"
  | "examples"
  | "aliases"
  | "environment"
  | "options"
  | "commands"
  | "arguments"
  | "description"
  /** A list of things that are not commands, such as help topics or exit codes. */
  | "reference"
  | "other";

export interface Section {
  kind: SectionKind;
  /** Empty for the text above the first heading. */
  title: string;
  lines: Line[];
}

/** What the title of a section, in lower case, says that it holds. */
export const HEADS = {
  examples: wording(
    anyOf([
      /\bexamples?\b/,
      /^(?:quick ?start|getting started|sample usage|(?:common|typical) (?:usage|uses?))$/,
      /^(?:for instance|try(?: it| these)?)$/,
    ]),
    { matches: ["example usage", "quick start"], rejects: ["usage"] },
  ),
  usage: wording(/^(?:(?:basic|general|command) )?(?:usage|synopsis|syntax)(?: of \S+)?$/, {
    matches: ["synopsis", "usage of shelf"],
    rejects: ["disk usage"],
  }),
  aliases: wording(/^alias(?:es)?$/, { matches: ["aliases"], rejects: ["alias commands"] }),
  furtherReading: wording(
    /help topics?|(?:additional|further) help|learn more|see also|^exit |return (?:code|value)|^for more|^keys?\b/,
    { matches: ["additional help topics", "exit codes"], rejects: ["help commands"] },
  ),
  environment: wording(/\benv(?:ironment)?(?:al)? ?var|^env(?:ironment)?$/, {
    matches: ["environment variables"],
    rejects: ["environment commands"],
  }),
  options: wording(/\b(?:options?|flags?|switches|optional arguments)\b/, {
    matches: ["global flags", "options for the list command"],
    rejects: ["arguments"],
  }),
  commands: wording(
    anyOf([
      /\b(?:sub-? ?)?commands\b|\b(?:sub)?command>?(?: (?:is|can be|list)\b|$)/,
      /^(?:(?:available|valid|possible|supported) )?(?:actions|operations|verbs|topics|(?:sub)?groups)$/,
    ]),
    { matches: ["core commands", "where <command> is one of", "available actions"], rejects: ["command line"] },
  ),
  arguments: wording(/\b(?:arguments?|args|positionals?|parameters)\b/, {
    matches: ["positional arguments"],
    rejects: ["targets"],
  }),
  description: wording(/^(?:name|description|summary|about|overview)$/, { matches: ["about"], rejects: ["rack name"] }),
  values: wording(
    anyOf([
      /^(?:available|supported|valid|possible|built-?in|output|known) \w+$/,
      /\b(?:formats?|values|templates|types|levels|fields|variables|modes|is one of)$/,
      /^where\b|^(?:notes?|authors?|version|copyright)$/,
    ]),
    { matches: ["supported shells", "log levels", "notes"], rejects: ["manage racks"] },
  ),
};

// The first match wins: "Options for the list command" holds options, and "Example usage" examples.
const KINDS: readonly (readonly [SectionKind, Wording])[] = [
  ["examples", HEADS.examples],
  ["usage", HEADS.usage],
  ["aliases", HEADS.aliases],
  ["reference", HEADS.furtherReading],
  ["environment", HEADS.environment],
  ["options", HEADS.options],
  ["commands", HEADS.commands],
  ["arguments", HEADS.arguments],
  ["description", HEADS.description],
  ["reference", HEADS.values],
];

const INLINE_HEADING = /^(usage|synopsis|syntax|alias(?:es)?|examples?|(?:available |sub-?)?commands) ?: *(\S.*)$/i;
const SHOUTED_USAGE = /^(USAGE) +(?=[a-z$./])(.*)$/;
const PLAIN_HEADING = /^(?:Usage|Commands|Options|Flags|Examples?|Arguments)$/;
const FLAG_ROW = /^-[\w-]+(?:, -[\w-]+)?(?:[ =]\S+)? {2,}[A-Za-z]/;
const UNDERLINE = /^(?:-{3,}|={3,}|─{3,}|~{3,})$/;
const LISTS: readonly SectionKind[] = ["options", "commands", "arguments", "environment", "examples"];
const DEEPEST_HEADING = 4;
const LONGEST_HEADING = 100;

function kindOf(title: string): SectionKind {
  const lower = title.toLowerCase().replace(/ \(.*\)$/, "");
  return KINDS.find(([, heading]) => heading.test(lower))?.[0] ?? "other";
}

function nextFilled(lines: readonly Line[], index: number): Line | undefined {
  return lines[index + 1]?.text ? lines[index + 1] : lines[index + 2];
}

function titleAt(lines: readonly Line[], index: number, current: Section, names: readonly string[]): string | null {
  const { indent, text } = lines[index] as Line;
  if (!text || indent > DEEPEST_HEADING || text.length > LONGEST_HEADING || /^[-+$[{#]/.test(text) || GAP.test(text)) {
    return null;
  }
  const title = text.replace(/ ?:$/, "");
  if (UNDERLINE.test(lines[index + 1]?.text ?? "")) return title;

  const afterBlank = !lines[index - 1]?.text;
  const kind = kindOf(title);
  const named = kind !== "other" && kind !== "reference" && title.split(" ").length <= 4;
  const first = current.lines.find((line) => line.text);
  const nested = indent > 0 && first !== undefined && indent >= first.indent;
  const startsLikeCommand =
    /^[a-z][\w:.-]*(?: [a-z][\w-]*){0,2}(?:$|,| [^a-z])/.test(title) || names.includes(title.split(" ")[0] ?? "");
  const headsFlags = text.endsWith(":") && afterBlank && FLAG_ROW.test(nextFilled(lines, index)?.text ?? "");
  if (current.kind === "examples" && headsFlags && kind !== "examples") return title;
  // Inside a list, "name ARGS:" is an entry, and inside examples, "To do this:" is a caption.
  if (current.kind === "commands" && startsLikeCommand && !(named && text.endsWith(":") && afterBlank)) return null;
  if (nested && !named && current.kind !== "options" && LISTS.includes(current.kind)) return null;
  if (nested && current.kind === "options" && indent > first.indent) return null;

  if (PLAIN_HEADING.test(text) && (lines[index + 1]?.indent ?? 0) > indent) return title;
  // The last line of a paragraph may end in "commands:" too.
  const above = lines[index - 1];
  if (/^(?:and|or|the|these|[a-z]+,) /.test(text) && above?.indent === indent && /[\w,]$/.test(above.text)) return null;
  if (text.endsWith(":")) return afterBlank || named || /^[A-Z]/.test(text) ? title : null;
  if (/^[A-Z][A-Z &/()-]+$/.test(text)) return named || (indent === 0 && afterBlank) ? title : null;
  if (!afterBlank || /[.,;]$/.test(text) || (startsLikeCommand && !named)) return null;
  const next = nextFilled(lines, index);
  if (!next?.text) return null;
  return next.indent > indent || (named && /^[A-Z]\w+(?: \w+)?$/.test(text)) ? title : null;
}

/** `names` are the words that the page may use for the program. */
export function sectionsOf(lines: readonly Line[], names: readonly string[]): Section[] {
  let current: Section = { kind: "other", title: "", lines: [] };
  const sections = [current];
  const open = (title: string): void => {
    current = { kind: kindOf(title), title, lines: [] };
    sections.push(current);
  };
  lines.forEach((line, index) => {
    if (UNDERLINE.test(line.text) || (!line.text && current.lines.length === 0)) return;
    const inline =
      line.indent <= DEEPEST_HEADING ? (INLINE_HEADING.exec(line.text) ?? SHOUTED_USAGE.exec(line.text)) : null;
    if (inline && !(line.indent > 0 && LISTS.includes(current.kind))) {
      const [, title = "", rest = ""] = inline;
      open(title);
      current.lines.push({ indent: line.indent + line.text.length - rest.length, text: rest });
      return;
    }
    const title = titleAt(lines, index, current, names);
    if (title === null) current.lines.push(line);
    else open(title);
  });
  return sections;
}
