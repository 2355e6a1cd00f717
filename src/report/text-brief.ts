import { oneLine } from "../base/text/control.js";
import { listOf } from "../base/text/phrases.js";
import { ADVISERS } from "../checks/advice/index.js";
import { wordsOfFix } from "../checks/fixes/fix-text.js";
import type { Advice, CheckResult, Finding, Harm, Scorecard } from "../model/scorecard.js";
import { shownStatus } from "../scorecard/score.js";
import { bugsAmong, type Cause, causesOf, HARM_TITLES } from "./causes.js";
import { ranOf } from "./findings.js";
import { indented, labelled, paragraph } from "./text-layout.js";
import { locationLine, type ResultStyle, rowOf, statusTag } from "./text-result.js";

const MARGIN = 4;
const LONGEST_QUOTE = 160;
const COMMANDS_NAMED = 4;

function foldedLines({ folded }: Cause, style: ResultStyle): string[] {
  const ids = folded.map(({ id }) => oneLine(id)).join(", ");
  return ids ? paragraph(`With it: ${ids}`, MARGIN, style).map(style.colors.dim) : [];
}

function bugLines(findings: readonly Finding[], style: ResultStyle): string[] {
  return bugsAmong(findings).flatMap(({ first, others }) => {
    const ran = ranOf(first);
    const names = others.map(({ command }) => (command ? `\`${oneLine(command)}\`` : "the bare command"));
    const rest = names.length > 0 ? ` The same in ${listOf(names, COMMANDS_NAMED)}.` : "";
    const lines = first.excerpt?.split("\n") ?? [];
    const printed = lines.find((line) => !/^\W*(?:Traceback|at )/.test(line)) ?? lines[0];
    return [
      ...paragraph(oneLine(first.message) + rest, MARGIN, style),
      ...(ran && !first.message.includes(ran) ? [style.colors.cyan(`Ran: ${oneLine(ran)}`)] : []),
      ...(printed ? [style.colors.dim(`| ${oneLine(printed, LONGEST_QUOTE)}`)] : []),
    ];
  });
}

function fixLines(fix: string | null, style: ResultStyle): string[] {
  return fix ? labelled("Fix", oneLine(wordsOfFix(fix)), MARGIN, style) : [];
}

/** A miss that no run shows takes one line: what is wrong, and its id. */
function evidenceLines(result: CheckResult, style: ResultStyle): string[] {
  const tag = statusTag(shownStatus(result), style.colors);
  const [first, ...rest] = paragraph(
    `${oneLine(result.evidence ?? result.label)} (${oneLine(result.id)})`,
    "  [FAIL] ".length,
    style,
  );
  const [location] = result.locations;
  const share = result.locations.length > 1 ? style.colors.dim(`  # 1 of ${result.locations.length}`) : "";
  return [
    `  ${tag} ${first}`,
    ...indented([...rest, ...(location ? [locationLine(location, style) + share] : [])], MARGIN),
  ];
}

/** A bug is shown with its run and its fix. For a gap the plan has the fix. */
function causeLines(cause: Cause, style: ResultStyle): string[] {
  const { result, harm } = cause;
  const bugs = bugLines(result.findings, style);
  const ownFixes = bugsAmong(result.findings).flatMap(({ first }) => first.fix ?? []);
  return [
    ...(bugs.length > 0 ? [rowOf(result, style), ...indented(bugs, MARGIN)] : evidenceLines(result, style)),
    ...indented(foldedLines(cause, style), MARGIN),
    ...(harm === "bug" ? fixLines(ownFixes.length > 0 ? ownFixes.join(" ") : result.fix, style) : []),
    ...(result.waiver ? labelled("Waived", result.waiver, MARGIN, style) : []),
  ];
}

function adviceLines({ id, message, fix, findings = [] }: Advice, style: ResultStyle): string[] {
  const bugs = bugLines(findings, style);
  return [
    `  ${oneLine(id)} ${style.colors.dim("(advice, not scored)")}`,
    ...indented(bugs.length > 0 ? bugs : paragraph(oneLine(message), MARGIN, style), MARGIN),
    ...fixLines(fix, style),
  ];
}

function idLines(title: string, ids: readonly string[], style: ResultStyle): string[] {
  return ids.length > 0 ? labelled(title, ids.map((id) => oneLine(id)).join(", "), 0, style) : [];
}

/** The blocks of the short report: bugs, gaps, and a line each for the polish and the other advice. */
export function briefBlocks(scorecard: Scorecard, blocking: readonly string[], style: ResultStyle): string[][] {
  const causes = causesOf(scorecard, blocking);
  const having = (wanted: Harm): Cause[] => causes.filter(({ harm, isBrief }) => harm === wanted && !isBrief);
  const titled = (harm: Harm, lines: readonly string[]): string[] =>
    lines.length > 0 ? [style.colors.bold(HARM_TITLES[harm]), ...lines] : [];
  const { advice } = scorecard;
  const bugs = advice.filter(({ harm }) => harm === "bug");
  // What is about the check itself, such as a program that is not built, needs its words.
  const isSpelt = ({ id }: Advice): boolean => !ADVISERS.some((adviser) => adviser.id === id);
  const polish = causes.filter(({ isBrief }) => isBrief).flatMap(({ result, folded }) => [result, ...folded]);
  return [
    titled("bug", [
      ...having("bug").flatMap((cause) => causeLines(cause, style)),
      ...bugs.flatMap((one) => adviceLines(one, style)),
    ]),
    ...(["gap", "polish"] as const).map((harm) =>
      titled(
        harm,
        having(harm).flatMap((cause) => causeLines(cause, style)),
      ),
    ),
    [
      ...idLines(
        HARM_TITLES.polish,
        polish.map(({ id, waiver }) => (waiver === null ? id : `${id} (waived)`)),
        style,
      ),
      ...idLines(
        "Advice",
        [...new Set(advice.filter((one) => !bugs.includes(one) && !isSpelt(one)).map(({ id }) => id))],
        style,
      ),
      ...advice.filter(isSpelt).flatMap((one) => adviceLines(one, style)),
    ],
  ];
}
