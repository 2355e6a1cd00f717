import { joinWrapped, type Line, splitAtGap } from "./lines.js";
import type { Section } from "./sections.js";

const LEAD_IN = /^(?:or:? +|\$ +)+/;
const LAUNCHER = /^(?:npx|node|python[\d.]*(?: -m)?|java -jar|bundle exec) +(?=[\w./…])/;

/** The program's name in an invocation, without its folder. */
export function programIn(invocation: string): string {
  const word = invocation.replace(LAUNCHER, "").split(" ", 1)[0] ?? "";
  return word.slice(word.lastIndexOf("/") + 1);
}

/** What follows the program's name. */
export function afterProgram(invocation: string): string {
  return invocation.replace(LAUNCHER, "").replace(/^\S+ */, "");
}

export function hasPlaceholder(text: string): boolean {
  return /<[\w.][^<>]*>|(?:^| )\[[^\]]*\]|\{[\w-]+[,|][^{}]*\}|\.\.\.(?: |$)|(?:^| )[A-Z][A-Z_]{2,}(?= |$)/.test(text);
}

function continues(line: Line, start: Line): boolean {
  if (/^[[({<|]/.test(line.text)) return true;
  if (line.indent <= start.indent) return false;
  return /^(?:-|\.\.\.|[A-Z_]{2,}\b)/.test(line.text) && !/^-.* {2}\S/.test(line.text);
}

/** Takes the synopses out of a usage section. What is left, such as prose or an untitled list of flags, stays in it. */
function takeSynopses(section: Section, names: readonly string[]): string[] {
  const synopses: string[][] = [];
  const rest: Line[] = [];
  let program: string | null = null;
  let start: Line | null = null;
  let listedFlags = false;
  const descriptions = new Map<number, string>();
  const listsSeveral = section.lines.filter(({ text }) => names.includes(programIn(text))).length > 1;
  for (const line of section.lines) {
    const text = line.text.replace(LEAD_IN, "");
    const name = programIn(text);
    const isRow = /^[a-z][\w-]* {2,}[A-Z][a-z]+ /.test(text) && !names.includes(name);
    const opens =
      program === null ? rest.length === 0 && !/^-/.test(text) && !isRow : name === program || names.includes(name);
    const isProse = start === null && program !== null && /^\S+ (?:[a-z]+[,.]? ){3}/.test(splitAtGap(text)[0]);
    // Below the flags of a page with no headings, a line with no placeholder is an example.
    const isExample = listedFlags && !hasPlaceholder(text);
    if (text && opens && !isProse && !isExample) {
      program ??= name;
      start = line;
      synopses.push([text]);
    } else if (start && text && continues(line, start)) {
      synopses.at(-1)?.push(text);
    } else if (start && line.indent > start.indent && /^[A-Z][a-z]/.test(text) && listsSeveral) {
      descriptions.set(synopses.length - 1, text);
      start = null;
    } else {
      start = null;
      listedFlags ||= /^--?\w/.test(text);
      rest.push(line);
    }
  }
  section.lines = rest;
  return synopses.map(([first = "", ...more], index) => {
    const synopsis = more.length > 0 ? joinWrapped([first, ...more]) : first;
    return descriptions.has(index) ? `${synopsis}  ${descriptions.get(index)}` : synopsis;
  });
}

/** A page with no usage heading may still open with `tool [options] file`, or with a table of such lines. */
function untitledSynopses([opening]: readonly Section[], names: readonly string[]): string[] {
  const lines = (opening?.lines ?? []).map(({ text }) => text.replace(/^usage +/i, "").replace(LEAD_IN, ""));
  const invokes = (text: string): boolean => names.includes(programIn(text));
  const isSynopsis = (text: string): boolean =>
    invokes(text) && /^(?:[a-z][\w:|-]* +){0,3}[[<]/.test(afterProgram(text));
  const table = lines.filter((text) => invokes(text) && withoutDescription(text)[1] !== "");
  return table.filter(isSynopsis).length > 1 ? table : lines.slice(0, 6).filter(isSynopsis);
}

/** Each synopsis on one line. One that has a description after a gap keeps it. */
export function synopsesOf(sections: readonly Section[], names: readonly string[]): string[] {
  const titled = sections.filter(({ kind }) => kind === "usage").flatMap((section) => takeSynopses(section, names));
  return titled.length > 0 ? titled : untitledSynopses(sections, names);
}

/** A synopsis without the description that some pages put beside it. */
export function withoutDescription(synopsis: string): [synopsis: string, description: string] {
  const [left, right] = splitAtGap(synopsis.replace(/ {2,}(?=[[<])/g, " "));
  return /^(?:[a-z(#]|[A-Z][a-z])/.test(right) && / /.test(right) ? [left, right] : [joinWrapped([synopsis]), ""];
}
