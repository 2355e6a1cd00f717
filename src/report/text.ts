import { oneLine } from "../base/text/control.js";
import { count } from "../base/text/phrases.js";
import type { CheckOutcome } from "../model/outcome.js";
import type { CheckResult, Group, Scorecard } from "../model/scorecard.js";
import { GROUPS, groupHeading } from "../model/spec/principles.js";
import type { GateOutcome } from "../scorecard/gate.js";
import { documentOf } from "../scorecard/rows.js";
import { comparisonBlocks } from "./compat/text.js";
import { exerciseTally, MEND_LEAD, mendLines, unreachedLines } from "./exercise.js";
import { findingsOf } from "./findings.js";
import { briefBlocks } from "./text-brief.js";
import { badgeLines, gateLines, planLines, remarkLines, scoreLines } from "./text-ending.js";
import { indented, labelled, page, paragraph, type TextStyle } from "./text-layout.js";
import { type ResultStyle, resultLines } from "./text-result.js";

export interface TextOptions extends ResultStyle {
  quiet: boolean;
  /** Null when the user set no gate, as the summary then says it all. */
  gate: GateOutcome | null;
  unreached?: CheckOutcome["unreached"];
}

const BRIEF_ERRORS = 3;

function titleLines(scorecard: Scorecard, { colors }: TextStyle): string[] {
  const { tool, run, audit_profile } = scorecard;
  const version = oneLine(tool.version ?? "", 60);
  const joint = /^v?\d|^$/.test(version) ? " " : ": ";
  const title = version.toLowerCase().startsWith(tool.name.toLowerCase()) ? version : tool.name + joint + version;
  const isolation = run.sandbox === "none" ? "with no sandbox" : `in ${run.sandbox}`;
  const facts = [
    run.probes > 0 ? `${count(run.probes, "probe")} ${isolation}` : "nothing was run",
    exerciseTally(scorecard),
    audit_profile && `profile ${oneLine(audit_profile)}`,
  ];
  return [`${colors.bold(oneLine(title))} ${colors.dim(`(${facts.filter(Boolean).join("; ")})`)}`];
}

function groupLines(group: Group, scorecard: Scorecard, style: TextOptions): string[] {
  const results = scorecard.results.filter((result) => result.group === group);
  if (results.length === 0) return [];
  const having = (wanted: string): CheckResult[] => results.filter(({ status }) => status === wanted);
  const rows = [...findingsOf({ ...scorecard, results }, style.gate?.blocking), ...having("pass"), ...having("skip")];
  return [style.colors.bold(groupHeading(group)), ...rows.flatMap((result) => resultLines(result, style))];
}

function reachLines({ unreached = [], ...style }: TextOptions): string[] {
  if (unreached.length === 0) return [];
  const mend = mendLines(unreached, style.verbose ? undefined : 1);
  return [
    "Not reached:",
    ...indented(
      unreachedLines(unreached, style.verbose ? undefined : BRIEF_ERRORS).flatMap((line) => paragraph(line, 2, style)),
      2,
    ),
    ...(mend.length > 0 ? [...paragraph(MEND_LEAD, 0, style), ...indented(mend, 2)] : []),
  ];
}

function adviceLines({ advice }: Scorecard, style: TextStyle): string[] {
  const entries = advice.flatMap(({ id, message, fix }) => [
    `  ${oneLine(id)}`,
    ...indented(paragraph(message, 4, style), 4),
    ...labelled("Fix", fix, 4, style),
  ]);
  return entries.length > 0 ? [style.colors.bold("Advice (not scored)"), ...entries] : [];
}

export function renderText(scorecard: Scorecard, options: TextOptions): string {
  const { gate } = options;
  const { reason } = scorecard.run.exercise;
  const gapLines = reason ? paragraph(oneLine(reason), 0, options).map(options.colors.yellow) : [];
  const brief = (): string[][] => briefBlocks(scorecard, gate?.blocking ?? [], options);
  const changes = scorecard.compat ? comparisonBlocks(scorecard.compat, scorecard.tool.name, options) : [];
  if (options.quiet) return page([...brief(), gapLines, scoreLines(scorecard, options), ...changes]);
  const listing = (): string[][] => [
    ...GROUPS.map((group) => groupLines(group, scorecard, options)),
    adviceLines(scorecard, options),
  ];
  return page([
    titleLines(scorecard, options),
    ...(options.verbose ? listing() : brief()),
    reachLines(options),
    [...scoreLines(scorecard, options), ...gapLines, ...remarkLines(scorecard, options)],
    ...changes,
    gate ? gateLines(gate, options) : [],
    badgeLines(scorecard, options),
    planLines(scorecard, options),
  ]);
}

/** Scripts for schema 0.9 expect its rows, and statuses in capitals. */
export function renderRaw(scorecard: Scorecard): string {
  const { results, schema_version } = documentOf(scorecard);
  const spell = (status: string): string => (schema_version === "0.5" ? status : status.toUpperCase());
  return results.map(({ id, status }) => `${id}\t${spell(status)}\n`).join("");
}
