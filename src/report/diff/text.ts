import type { Colors } from "picocolors/types.js";
import { CHANGES, type Change, type ComparedCheck } from "../../scorecard/compare.js";
import type { Status } from "../../scorecard/types.js";
import { oneLine, plainText } from "../../text/control.js";
import { isFinding } from "../findings.js";
import { CHANGE_TITLES, changeTally, type Diff, headline, sectionsOf, statusWord } from "./model.js";

export interface DiffStyle {
  colors: Colors;
  /** Only what got worse, and the tally. */
  quiet: boolean;
  /** Also the checks that are the same. */
  verbose: boolean;
}

const STATUS_COLORS = { pass: "green", warn: "yellow", fail: "red", error: "magenta", skip: "dim" } as const;
const NARROWEST_COLUMN = "error".length;
const WIDEST_COLUMN = 20;

function painted(status: Status | null, colors: Colors, width = 0): string {
  return colors[STATUS_COLORS[status ?? "skip"]](statusWord(status).padEnd(width));
}

function nameOf({ result }: ComparedCheck, colors: Colors): string {
  return `${oneLine(result.label)} ${colors.dim(`(${oneLine(result.id)})`)}`;
}

function changeLines(check: ComparedCheck, colors: Colors): string[] {
  const { change, before, after, result } = check;
  const statuses = [...new Set([before, after])].filter((status) => status !== null);
  const row = `  [${statuses.map((status) => painted(status, colors)).join(" → ")}] ${nameOf(check, colors)}`;
  const explained = change === "changed" || (isFinding(result) && (change === "worse" || change === "new"));
  const { evidence, fix, waiver } = result;
  const details = explained ? [evidence, fix && `Fix: ${fix}`, waiver && `Waived: ${waiver}`] : [];
  const lines = details.flatMap((detail) => (detail ? plainText(detail).split("\n") : []));
  return [row, ...lines.map((line) => `      ${line}`)];
}

function history({ checks }: Diff, { colors, quiet, verbose }: DiffStyle): string[][] {
  const shown = (change: Change): boolean => (quiet ? change === "worse" : verbose || change !== "same");
  return CHANGES.filter((change) => shown(change) && checks[change].length > 0).map((change) => [
    colors.bold(`${CHANGE_TITLES[change]} (${checks[change].length})`),
    ...checks[change].flatMap((check) => changeLines(check, colors)),
  ]);
}

function sideBySide(diff: Diff, { colors, quiet, verbose }: DiffStyle): string[][] {
  if (quiet) return [];
  const names = [diff.old, diff.new].map(({ tool }) => oneLine(tool.name, WIDEST_COLUMN));
  const width = Math.max(NARROWEST_COLUMN, ...names.map(({ length }) => length));
  const heading = (cells: readonly string[], title: string): string =>
    colors.bold([...cells.map((cell) => cell.padEnd(width)), title].join("  ").trimEnd());
  const row = (check: ComparedCheck): string =>
    `${painted(check.before, colors, width)}  ${painted(check.after, colors, width)}    ${nameOf(check, colors)}`;
  const sections = sectionsOf(diff, verbose);
  return [
    [
      heading(names, ""),
      ...sections.flatMap((section) => [heading(section.fractions, section.heading), ...section.checks.map(row)]),
    ],
  ];
}

export function renderDiffText(diff: Diff, style: DiffStyle): string {
  const paragraphs = [
    [style.colors.bold(headline(diff)), ...diff.caveats],
    ...(diff.sameTool ? history : sideBySide)(diff, style),
    [changeTally(diff)],
  ];
  return `${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
