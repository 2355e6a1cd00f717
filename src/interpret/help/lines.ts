export interface Line {
  /** In columns, with tabs expanded. */
  indent: number;
  /** Trimmed; empty for a blank line. A tab inside it is a gap of two or more spaces. */
  text: string;
}

/** Two or more spaces: what parts the columns of a table. */
export const GAP = / {2,}/;

const TAB_WIDTH = 8;
// No help line is longer, and the cap keeps every pattern's cost in proportion to the page.
const LONGEST_LINE = 2000;

const DECORATED = /^\s*[#*+\u2500-\u257f]|^- `| \.{4}|^\s*\[ +-.* \] +--- /;
const MARKDOWN_TITLE = /\b(?:usage|(?:sub)?commands|options|flags|arguments|examples|environment)\b/i;
const BOX_TITLE = /^\s*[╭┌┏╔+][─━═-]+ (.+?) [─━═-]+[╮┐┓╗+]$/;
const BOX_RULE = /^\s*[╭┌┏╔╰└┗╚├┡┣╞][^\w]*$/;
const BOX_ROW = /^\s*[│┃║](.*)[│┃║]$/;

function expandTabs(line: string): string {
  if (!line.includes("\t")) return line;
  return line.split("\t").reduce((left, cell) => {
    const width = TAB_WIDTH - (left.length % TAB_WIDTH);
    return left + " ".repeat(width === 1 && left.trim() ? 2 : width) + cell;
  });
}

/** `LIMIT --limit` is an operand that can also be given as the value of a flag. */
function withValueLast(row: string): string {
  return row.replace(/^( +)([A-Z][A-Z_-]+) +(--[\w-]+(?: -\w(?= |$))?)(?= |$)/, "$1$3 $2");
}

/** A drawn box becomes a heading with indented rows; the star that marks a required row goes. */
function unbox(line: string): string {
  if (BOX_RULE.test(line)) return "";
  const title = BOX_TITLE.exec(line)?.[1];
  if (title) return `${title}:`;
  const row = BOX_ROW.exec(line)?.[1];
  return row === undefined ? line : ` ${withValueLast(row.replace(/[│┃║]/g, "  ").replace(/^ \*(?= )/, "  "))}`;
}

/** Markdown headings and entries, flags in spaced brackets, and dot leaders become their plain forms. */
function undecorate(line: string): string {
  return line
    .replace(/^#{1,4} ([A-Z]\w+(?: \w+)?)$/, (whole, title: string) =>
      MARKDOWN_TITLE.test(title) ? `${title}:` : whole,
    )
    .replace(/^(\s*)\[( +-.*) \]( +)--- /, "$1 $2  $3    ")
    .replace(/^[-*] `([^`]+)`(?:: | [-–] )/, "  $1  ")
    .replace(/(?<=\S) \.{4,} (?=\S)/, (leader) => " ".repeat(leader.length));
}

export function linesOf(text: string): Line[] {
  return text.split("\n").map((raw) => {
    const cut = expandTabs(raw.slice(0, LONGEST_LINE)).slice(0, LONGEST_LINE).trimEnd();
    const line = DECORATED.test(cut) ? undecorate(unbox(cut)) : cut;
    const trimmed = line.trim();
    return { indent: trimmed ? line.length - line.trimStart().length : 0, text: trimmed };
  });
}

/** The text before and after the first gap. */
export function splitAtGap(text: string): [left: string, right: string] {
  const at = text.indexOf("  ");
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at).trimStart()];
}

export function joinWrapped(parts: readonly string[]): string {
  return parts.join(" ").replace(/\s+/g, " ").trim();
}

/** The lines up to the first that `ends` them, or all of them. */
export function linesBefore(lines: readonly Line[], ends: (line: Line) => boolean): Line[] {
  const end = lines.findIndex(ends);
  return lines.slice(0, end < 0 ? undefined : end);
}
