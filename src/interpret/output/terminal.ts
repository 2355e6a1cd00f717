// biome-ignore-all lint/suspicious/noControlCharactersInRegex: this module reads terminal control sequences
import { oneLine, plainText } from "../../base/text/control.js";
import type { Run } from "../../model/run.js";
import { anyOf, sequence, wording } from "../vocabulary/wording.js";
import { EXCERPT_LENGTH, spelledOut } from "./excerpt.js";

const SEARCHED = 200_000;

function bytesOf({ stdout, stderr }: Run): string {
  return `${stderr.slice(0, SEARCHED)}\n${stdout.slice(0, SEARCHED)}`;
}

/** 39 and 49 restore the default colours; bold, underline and resets are no colour either. */
function setsColor(parameters: string): boolean {
  return parameters.split(/[;:]/).some((code) => /^(?:[34][0-8]|9[0-7]|10[0-7])$/.test(code.replace(/^0+/, "")));
}

export const COLOR_IS_THE_POINT = wording(
  /colou?r|\b(?:ansi|themes?|palette|highlight\w*|prompt|terminal256)\b|--pretty\b/i,
  {
    matches: ["--color=always", "Preview the themes", "Print the shell prompt"],
    rejects: ["Show the state of the index"],
  },
);

export function colorIn(run: Run): string | null {
  return colorInText(bytesOf(run));
}

export function colorInText(bytes: string): string | null {
  for (const { 1: parameters = "", index } of bytes.matchAll(/\x1b\[([\d;:]*)m/g)) {
    if (setsColor(parameters)) return spelledOut(bytes, index);
  }
  return null;
}

/** A spinner, a redrawn line or a moved cursor. */
export function redrawIn(run: Run): string | null {
  const bytes = bytesOf(run);
  const at = bytes.search(
    /\r(?![\r\n]|$)|\x1b\[\d*[A-DFG]|\x1b\[[12]K|\x1b\[\?25l|[|/\\-]\x08[|/\\-]|[\u2801-\u28ff] /,
  );
  return at < 0 ? null : spelledOut(bytes, at);
}

const FULL_SCREEN = /\x1b\[\?(?:1049|1047|47)h/;
const CURSOR_HOME = /\x1b\[(?:1;1)?H/g;

export function entersFullScreen(output: string): boolean {
  return FULL_SCREEN.test(output);
}

/** Clearing the screen once is no takeover; painting it again and again is. */
export function takeoverIn(run: Run): string | null {
  const bytes = bytesOf(run);
  const repaints = run.ending !== "exited" && (bytes.match(CURSOR_HOME)?.length ?? 0) > 3;
  const at = entersFullScreen(bytes) ? bytes.search(FULL_SCREEN) : repaints ? bytes.search(CURSOR_HOME) : -1;
  return at < 0 ? null : spelledOut(bytes, at);
}

export const YES_OR_NO = wording(/[[(](?:y(?:es)?\/no?|no?\/y(?:es)?)(?:\/\S+)?[\])][?:]?(?: ?$| \S)/im, {
  matches: ["Really? [y/N] ", "Continue (yes/no)? Aborted"],
  rejects: ["--confirm [y/n]  Answer in advance"],
});

const REQUEST =
  /enter|type(?!:)|choose|select|pick|what|which|where|how many|do you|are you|would you|continue|proceed|overwrite/;

export const PROMPT = wording(
  anyOf(
    [
      YES_OR_NO,
      /^ {0,2}[?◆] {1,2}[A-Za-z]/,
      /^(?:press (?:any key|enter|return)|(?:enter |new )?(?:password|passphrase|username|login)(?: for .*)?: ?$)/,
      sequence([/^(?:please )?/, REQUEST, /\b[^\n]{0,120}?(?:[?>] |: (?![^\n]*\n {2})|[?:]$(?!\n))/]),
      /^(?![^\n]{0,120}(?:error|fail|unable|cannot|not ))[^\n]{1,120}[?:>] (?=\n?(?:Aborted|Abort\b|Traceback|EOF))/,
    ],
    "im",
  ),
  {
    matches: ["Password: ", "? Project name", "Which note? ", "Title: \nAborted!"],
    rejects: ["Checking for updates: none", "failed to read: EOF", "type: boolean"],
  },
);

/** A question that the output asks of the user. */
export function promptIn(output: string): string | null {
  const text = plainText(output.slice(0, SEARCHED / 10));
  const found = PROMPT.lineIn(text);
  return found ? oneLine(found, EXCERPT_LENGTH) : null;
}

/** The last line of the output, where it has no line end and reads like a request for input. */
export function openQuestionIn(output: string): string | null {
  const last = plainText(output.slice(-1000)).split("\n").at(-1) ?? "";
  return /^.{0,200}(?:[?:>›»] |\w[?>])$/.test(last) && !/^\s*<.*>$/.test(last) ? oneLine(last, EXCERPT_LENGTH) : null;
}

/** anc sets PAGER to `nl`, which numbers the lines, so that paged output shows and nothing waits for a key. */
export const MARKING_PAGER = "nl";

export function wasPaged(run: Run): boolean {
  const bytes = bytesOf(run);
  return (
    /^ {5}1\t/m.test(bytes) ||
    /^nl: /m.test(bytes) ||
    (run.ending !== "exited" && run.streams !== "pipes" && /\(END\)|--More--|\x1b\[\?1h\x1b=/.test(bytes))
  );
}

/** Once a program has asked for input there is no more to learn by waiting. */
export function asksForInput(output: string): boolean {
  return entersFullScreen(output) || promptIn(output) !== null;
}

export function awaitsAnswer(output: string): boolean {
  return asksForInput(output) || openQuestionIn(output) !== null;
}
