import { plainText } from "../../base/text/control.js";
import type { Flag, HelpPage } from "../../model/help.js";
import type { Run } from "../../model/run.js";
import { traceIn } from "../output/crash.js";
import { errorDespiteSuccess, USAGE_LINE } from "../output/errors.js";
import { WANTS_SET_UP } from "../output/failures.js";
import { complaintOf, outputOf, succeeded } from "../output/proof.js";
import { PARSER_REFUSED } from "../output/refusal.js";
import { wording } from "../vocabulary/wording.js";
import { parseHelp, type Subject } from "./parse.js";

const NAMES_HELP = /(?<![\w-])-h\b|help/i;
const HELP_LINE = /^[ \t]*(?:--?[a-z]|usage\b|(?:\w+ )?(?:commands|options|flags):)/gim;
const SAMPLE = 20_000;
const LONGEST_EMPTY_HELP = 160;

export const REFUSED_AS_WORD = wording(
  /\b(?:unknown|unrecogni[sz]ed|invalid|unexpected|no such) (?:argument|help topic)/i,
  {
    matches: ["Unknown help topic 'lsit'", "invalid argument --help"],
    rejects: ["Help topics:"],
  },
);

function helpLinesIn(text: string): number {
  return plainText(text.slice(0, SAMPLE)).match(HELP_LINE)?.length ?? 0;
}

/** Help can come on either stream, and a notice on the other is no part of it, however long. */
export function pageText({ stdout, stderr }: Run): string {
  if (!stdout || !stderr) return stdout || stderr;
  return (helpLinesIn(stdout) - helpLinesIn(stderr) || stdout.length - stderr.length) >= 0 ? stdout : stderr;
}

export function isManualPage({ text }: HelpPage): boolean {
  return /^\s*\S+\(\w*\) {2,}.* {2,}\S+\(\w*\)$/m.test(text.slice(0, 300));
}

/** Whether the run complained about the help flag itself, whatever else it printed. */
export function refusedHelp(run: Run): boolean {
  if (run.exitCode === 0) return false;
  const opening = `${run.stderr.slice(0, 400)}\n${run.stdout.slice(0, 400)}`;
  return [PARSER_REFUSED, REFUSED_AS_WORD].some(({ pattern }) => {
    const complaint = pattern.exec(opening);
    if (!complaint) return false;
    // Farther on in the line, "try --help" is advice.
    const subject = opening.slice(complaint.index, complaint.index + complaint[0].length + 24).split("\n", 1)[0] ?? "";
    return NAMES_HELP.test(subject.replace(/\b(?:try|see|use|run)\b.*/i, ""));
  });
}

export function endedByItself({ ending, signal }: Run): boolean {
  return ending === "exited" && signal === null;
}

/** The page that the run printed; null when it did not end by itself, or printed something other than help. */
export function pageOf(run: Run, subject: Subject): HelpPage | null {
  if (!endedByItself(run)) return null;
  const page = parseHelp(pageText(run), subject);
  const described = page.flags.filter(({ description }) => description !== "").length;
  // A command with no arguments may have just its name for a synopsis.
  const spaced = (words: string): string => words.trim().replaceAll("-", " ");
  const opensWithName =
    subject.path.length > 0 &&
    spaced(page.text.split("\n", 1)[0] ?? "") === spaced([subject.tool, ...subject.path].join(" "));
  return page.usage.some((usage) => !/^\d/.test(usage) || usage.startsWith(subject.tool)) ||
    opensWithName ||
    page.commands.length > 0 ||
    described > 1 ||
    isManualPage(page)
    ? page
    : null;
}

/** A request for help was answered, in so few words that nothing can hide in them. That offers nothing. */
export function saysNothing(run: Run): boolean {
  const text = outputOf(run).trim();
  const isAnswer = endedByItself(run) && !run.hindrance && !traceIn(run) && (succeeded(run) || refusedHelp(run));
  const namesFlag = /(?<![\w-])--?(?!help\b|h\b|version\b)[a-z]/i.test(text);
  return isAnswer && text.length <= LONGEST_EMPTY_HELP && !namesFlag && !WANTS_SET_UP.test(text);
}

/** The command would not give its help before the tool is set up. */
export function isGated(run: Run): boolean {
  const isFailure = endedByItself(run) && !run.hindrance && (!succeeded(run) || errorDespiteSuccess(run) !== null);
  return (
    isFailure &&
    !PARSER_REFUSED.test(outputOf(run)) &&
    !USAGE_LINE.test(outputOf(run)) &&
    WANTS_SET_UP.test(complaintOf(run))
  );
}

function withoutUsage({ text }: HelpPage): string {
  return text.replace(/^.*usage:.*$/im, "").trim();
}

/** Whether a subcommand answered with the page of a command above it. */
export function isSamePage(page: HelpPage, above: HelpPage): boolean {
  // The root's page may be put together from several.
  if (page.commands.length > 0 && above.text.endsWith(`\n${page.text}`)) return true;
  if (withoutUsage(above) !== "" ? withoutUsage(page) === withoutUsage(above) : page.text === above.text) return true;
  if (above.commands.length < 2 || page.usage[0] !== above.usage[0]) return false;
  const listed = new Set(page.commands.map(({ name }) => name));
  const lines = new Set(page.text.split("\n"));
  // The same page may come with more on it, such as hidden commands.
  return (
    above.commands.every(({ name }) => listed.has(name)) || above.text.split("\n").every((line) => lines.has(line))
  );
}

export function mergePages(page: HelpPage, more: HelpPage): HelpPage {
  const isNew = (names: readonly string[], known: ReadonlySet<string>): boolean =>
    !names.some((name) => known.has(name));
  const flagNames = new Set(page.flags.flatMap(({ names }) => names));
  const commandNames = new Set(page.commands.map(({ name }) => name));
  // Its new flags are then those of the commands, whose own pages have them.
  const expandsCommands = more.commands.some(({ name, commands }) => commands && commandNames.has(name));
  const inFull = (flag: Flag): Flag => {
    const fuller = more.flags.find(({ names }) => names.join() === flag.names.join());
    return fuller && fuller.description.length > flag.description.length && !expandsCommands ? fuller : flag;
  };
  return {
    ...page,
    text: `${page.text}\n${more.text}`,
    flags: [
      ...page.flags.map(inFull),
      ...(expandsCommands ? [] : more.flags.filter(({ names }) => isNew(names, flagNames))),
    ],
    commands: [...page.commands, ...more.commands.filter(({ name }) => isNew([name], commandNames))],
    examples: [...new Set([...page.examples, ...more.examples])],
    variables: [...new Set([...page.variables, ...more.variables])],
  };
}
