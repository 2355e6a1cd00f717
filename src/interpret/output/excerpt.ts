import { memoized } from "../../base/memoized.js";
import { plainText } from "../../base/text/control.js";
import type { Run } from "../../model/run.js";

export const EXCERPT_LENGTH = 200;
const CUT = "…";
const MOST_LINES = 3;
const LEAD_UP = 60;
/** How far below the start of an entry its deciding words may stand. */
const LONGEST_ENTRY = 40;
const LONGEST_SOUGHT = 2000;
const SEARCHED = 8_000_000;

/** A line of a stream, and the column that must stay in view. */
interface Spot {
  line: number;
  column: number;
}

/** The lines that a reader would see in the first `length` characters, less the blank ones. */
export function printedLines(text: string, length = 20_000): string[] {
  return plainText(text.slice(0, length))
    .split("\n")
    .filter((line) => line.trim());
}

/** The lines of each stream, the one that matters first. An excerpt is of one stream, since their order is not known. */
const streamsOf = memoized(({ stdout, stderr, exitCode }: Run): string[][] =>
  (exitCode === 0 ? [stdout, stderr] : [stderr, stdout])
    .map((text) => printedLines(text, SEARCHED))
    .filter(({ length }) => length > 0),
);

function wordsIn(text: string): string[] {
  return text.replaceAll(CUT, " ").split(/\s+/).filter(Boolean);
}

/** The line that has the longest run of the words from their start, which is where they begin if they were wrapped. */
function startOf(lines: readonly string[], words: readonly string[]): (Spot & { fit: number }) | null {
  const first = (words[0] ?? "").replace(/(?<=\w),$/, "");
  let best: (Spot & { fit: number }) | null = null;
  for (const [line, text] of lines.entries()) {
    const column = text.indexOf(first);
    if (column < 0) continue;
    const [own, below] = [text.slice(column), lines[line + 1] ?? ""];
    const shared = words.filter((word) => own.includes(word) || below.includes(word)).length;
    const isWord = !/[\w-]/.test(`${text[column - 1] ?? ""}${text[column + first.length] ?? ""}`);
    const fit = shared + Number(isWord) + Number(!/\w/.test(text.slice(0, column))) / 2;
    if (fit > (best?.fit ?? 0)) best = { line, column, fit };
  }
  return best;
}

/** Where one line of what is sought stands: its start, the lines that it runs on into, and its deciding words. */
function spotsOf(lines: readonly string[], sought: string, deciding?: RegExp): { spots: Spot[]; fit: number } {
  const words = wordsIn(sought.slice(0, LONGEST_SOUGHT));
  const start = words.length > 0 ? startOf(lines, words) : null;
  if (!start) return { spots: [], fit: 0 };
  const entry = lines.slice(start.line, start.line + LONGEST_ENTRY);
  const whole = words.join(" ");
  const opensPart = (text: string): boolean => whole.includes(` ${wordsIn(text).slice(0, 2).join(" ")}`);
  const stop = entry.findIndex((text, index) => index > 0 && !opensPart(text));
  const wrapped = entry
    .slice(1, stop < 0 ? undefined : stop)
    .map((_, index) => ({ line: start.line + 1 + index, column: 0 }));
  const at = deciding && sought.search(deciding) >= 0 ? entry.findIndex((text) => text.search(deciding) >= 0) : -1;
  const decisive = deciding && at >= 0 ? [{ line: start.line + at, column: entry[at]?.search(deciding) ?? 0 }] : [];
  return { spots: [...decisive, start, ...wrapped], fit: start.fit };
}

function marked(lines: readonly string[], spots: readonly Spot[]): string {
  const kept = spots
    .filter((spot, index) => spots.findIndex(({ line }) => line === spot.line) === index)
    .slice(0, MOST_LINES)
    .sort((a, b) => a.line - b.line);
  const shown = kept.map(({ line, column }, index) => {
    const text = lines[line]?.trimEnd() ?? "";
    const piece = (from: number, to: number): string =>
      text
        .slice(from, to)
        .replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "")
        .trim();
    // Of a long line, its start says what it is about.
    const from = text.length > EXCERPT_LENGTH && column > 2 * LEAD_UP ? column - LEAD_UP : 0;
    const to = from + EXCERPT_LENGTH - (from > 0 ? LEAD_UP : 0);
    const isCutAfter = to < text.length || (kept[index + 1]?.line ?? lines.length) > line + 1;
    const start = from > 0 ? [piece(0, LEAD_UP), CUT] : [];
    return [index === 0 && line > 0 && CUT, ...start, piece(from, to), isCutAfter && CUT].filter(Boolean).join(" ");
  });
  return shown.join("\n");
}

/**
 * Up to three lines of what the run printed, in their order, with a mark at each cut. They are the lines that hold
 * `sought`, whose words may have been wrapped or spaced otherwise, or else the first.
 */
export function excerptOf(run: Run, sought = "", deciding?: RegExp): string {
  const wanted = printedLines(sought).slice(0, MOST_LINES);
  const found = streamsOf(run).map((lines) => {
    const each = wanted.map((text) => spotsOf(lines, text, deciding));
    return { lines, spots: each.flatMap(({ spots }) => spots), fit: each.reduce((sum, { fit }) => sum + fit, 0) };
  });
  const [best] = found.sort((a, b) => b.fit - a.fit);
  if (!best) return "";
  const opening = best.lines.slice(0, MOST_LINES).map((_, line) => ({ line, column: 0 }));
  return marked(best.lines, best.spots.length > 0 ? best.spots : opening);
}

/** The bytes from `index` to the end of their line, with the control characters spelt out. */
export function spelledOut(bytes: string, index: number): string {
  const part = bytes.slice(index, index + 80).split("\n", 1)[0] ?? "";
  const shown = plainText(part.replaceAll("\x1b", "\\e").replaceAll("\r", "\\r").replaceAll("\b", "\\b")).trim();
  const [before, after] = [bytes.slice(0, index), bytes.slice(index + part.length)].map((rest) => rest.trim() && CUT);
  return [before, shown, after].filter(Boolean).join(" ");
}
