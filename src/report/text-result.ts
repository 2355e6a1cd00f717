import { oneLine, plainText } from "../base/text/control.js";
import type { CheckResult, Finding, Location, Nuance, Proof, Status } from "../model/scorecard.js";
import { shownStatus } from "../scorecard/score.js";
import { describeFinding, detailedFindings, isFinding, position, ranOf, transcript } from "./findings.js";
import { type Colors, indented, labelled, paragraph, type TextStyle } from "./text-layout.js";

export interface ResultStyle extends TextStyle {
  verbose: boolean;
  /** The source line at each location, by `file:line`. */
  sourceLines: ReadonlyMap<string, string>;
}

/** Details start beneath the label. */
const MARGIN = "  [PASS] ".length;
const LONGEST_QUOTED_LINE = 160;

const TAGS = {
  pass: ["PASS", "green"],
  warn: ["WARN", "yellow"],
  fail: ["FAIL", "red"],
  error: ["ERROR", "magenta"],
  skip: ["SKIP", "dim"],
  opt_out: ["OPT ", "yellow"],
  n_a: ["N/A ", "dim"],
} as const;

export function statusTag(status: Status | Nuance, colors: Colors): string {
  const [word, color] = TAGS[status];
  return colors[color](`[${word}]`);
}

function commandLines(command: string, { colors }: ResultStyle): string[] {
  return plainText(`$ ${command}`).split("\n").map(colors.cyan);
}

/** It has no prompt before it, since it was run in a sandbox and after a set-up: it is not for pasting. */
function ranLines(command: string, style: ResultStyle): string[] {
  // A verdict that rests on files names `anc check` as its run.
  if (command.startsWith("anc check")) return commandLines(command, style);
  return plainText(`Ran: ${command}`).split("\n").map(style.colors.cyan);
}

function proofLines(proof: Proof, { colors }: ResultStyle): string[] {
  const [command = "", ...excerpt] = transcript(proof).split("\n");
  return [colors.cyan(command), ...excerpt.map((line) => colors.dim(`| ${line}`.trimEnd()))];
}

function locationLine(location: Location, style: ResultStyle): string {
  const source = oneLine(style.sourceLines.get(`${location.file}:${location.line}`) ?? "", LONGEST_QUOTED_LINE);
  return `${style.colors.cyan(oneLine(position(location)))}${source && `  ${source}`}`;
}

function findingLines(finding: Finding, style: ResultStyle): string[] {
  const [first, ...rest] = paragraph(oneLine(describeFinding(finding)), MARGIN + 2, style);
  return [
    `- ${first}`,
    ...indented([...rest, ...(finding.reproduce ? commandLines(finding.reproduce, style) : [])], 2),
  ];
}

/** The proofs that say more than the locations, which are shown with their lines already. */
function proofsBeyondLocations({ proof, locations }: CheckResult): Proof[] {
  return proof.filter(({ excerpt }) => !locations.some((location) => excerpt.startsWith(`${position(location)}:`)));
}

/** The first command or place that shows a miss. */
function briefSupport({ evidence, findings, locations, proof }: CheckResult, style: ResultStyle): string[] {
  const [location] = locations;
  const command = findings.map(ranOf).find(Boolean) ?? proof[0]?.command;
  const shown = location ? [locationLine(location, style)] : command ? ranLines(command, style) : [];
  const total = Math.max(findings.length, locations.length);
  const share = total > 1 ? style.colors.dim(`  # 1 of ${total}`) : "";
  return [
    ...(evidence ? paragraph(oneLine(evidence), MARGIN, style) : []),
    ...shown.map((line, index) => (index === shown.length - 1 ? line + share : line)),
  ];
}

function fullSupport(result: CheckResult, style: ResultStyle): string[] {
  return [
    ...(result.evidence ? paragraph(result.evidence, MARGIN, style) : []),
    ...result.locations.map((location) => locationLine(location, style)),
    ...detailedFindings(result).flatMap((finding) => findingLines(finding, style)),
    ...proofsBeyondLocations(result).flatMap((proof) => proofLines(proof, style)),
  ];
}

/** A result's row; for a miss also its evidence and what shows it; under `--verbose`, all that lies behind it. */
export function resultLines(result: CheckResult, style: ResultStyle): string[] {
  const { label, id, fix, waiver } = result;
  const row = `  ${statusTag(shownStatus(result), style.colors)} ${oneLine(label)} ${style.colors.dim(`(${oneLine(id)})`)}`;
  if (!isFinding(result) && !style.verbose) return [row];
  return [
    row,
    ...indented((style.verbose ? fullSupport : briefSupport)(result, style), MARGIN),
    ...(fix && style.verbose ? labelled("Fix", fix, MARGIN, style) : []),
    ...(waiver ? labelled("Waived", waiver, MARGIN, style) : []),
  ];
}
