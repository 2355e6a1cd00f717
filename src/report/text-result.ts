import { oneLine, plainText } from "../base/text/control.js";
import type { CheckResult, Finding, Location, Nuance, Proof, Status } from "../model/scorecard.js";
import { shownStatus } from "../scorecard/score.js";
import { describeFinding, detailedFindings, position, remarksOn, transcript } from "./findings.js";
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

function proofLines(proof: Proof, { colors }: ResultStyle): string[] {
  const [command = "", ...excerpt] = transcript(proof).split("\n");
  return [colors.cyan(command), ...excerpt.map((line) => colors.dim(`| ${line}`.trimEnd()))];
}

export function locationLine(location: Location, style: ResultStyle): string {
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

function fullSupport(result: CheckResult, style: ResultStyle): string[] {
  return [
    ...(result.evidence ? paragraph(result.evidence, MARGIN, style) : []),
    ...result.locations.map((location) => locationLine(location, style)),
    ...detailedFindings(result).flatMap((finding) => findingLines(finding, style)),
    ...proofsBeyondLocations(result).flatMap((proof) => proofLines(proof, style)),
  ];
}

export function rowOf(result: CheckResult, { colors }: ResultStyle): string {
  return `  ${statusTag(shownStatus(result), colors)} ${oneLine(result.label)} ${colors.dim(`(${oneLine(result.id)})`)}`;
}

/** A result's row, and all that lies behind it. */
export function resultLines(result: CheckResult, style: ResultStyle): string[] {
  const { fix, waiver } = result;
  const remarks = remarksOn(result).join("; ");
  return [
    rowOf(result, style) + (remarks && style.colors.dim(` ${remarks}`)),
    ...indented(fullSupport(result, style), MARGIN),
    ...(fix ? labelled("Fix", fix, MARGIN, style) : []),
    ...(waiver ? labelled("Waived", waiver, MARGIN, style) : []),
  ];
}
