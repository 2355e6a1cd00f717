import type { Run } from "../../model/run.js";
import { wording } from "../vocabulary/wording.js";
import { dataChanges } from "./changes.js";
import { printedLines } from "./excerpt.js";
import { FINDING_AT_A_PLACE, NOTHING_TO_DO, ONLY_WARNS, SAYS_IT_FAILED } from "./failures.js";
import { errorObjectIn } from "./json.js";
import { outputOf, succeeded } from "./proof.js";

/** More than this on stdout is a result that has an error in it. */
export const LONGEST_ERROR = 3;

export const USAGE_LINE = wording(
  /^\s*usage\b(?: ?:?\s*$| of \S|[: ]+(?!\d)(?:.*(?:[[<{]| -)|\S+(?: [a-z][\w:-]*)*(?: [A-Z][A-Z_.]+)*\s*$))/im,
  {
    matches: ["Usage: shelf add <TITLE>", "USAGE", "usage: shelf list", "Usage of shelf:", "Usage: shelf add TITLE"],
    rejects: ["Usage: 12 of 100 MB", "Usage this month: 12 MB", "disk usage is high"],
  },
);

/** It printed its help in place of doing any work. */
export function onlyShowedUsage(run: Run): boolean {
  const isHelp = USAGE_LINE.test(outputOf(run).slice(0, 1000)) || run.args.includes("--help");
  return isHelp && dataChanges(run).length === 0;
}

export function errorLineIn(text: string): string | null {
  const isError = (line: string): boolean =>
    SAYS_IT_FAILED.test(line) && !ONLY_WARNS.test(line) && !NOTHING_TO_DO.test(line);
  return FINDING_AT_A_PLACE.test(text.slice(0, 20_000)) ? null : (printedLines(text).find(isError) ?? null);
}

/** The line on stdout, where an error is all that is there. After `badInput`, whatever else is there is no result. */
export function errorOnStdout(run: Run, badInput = false): string | null {
  const line = errorLineIn(run.stdout);
  const lines = printedLines(run.stdout);
  if (succeeded(run)) return line === lines[0] && lines.length <= LONGEST_ERROR ? line : null;
  return line && (lines.length <= LONGEST_ERROR || onlyShowedUsage(run) || badInput) ? line : null;
}

/** The error of a run that exits 0, and has nothing else to show for itself. */
export function errorDespiteSuccess(run: Run): string | null {
  if (!succeeded(run) || dataChanges(run).length > 0) return null;
  if (run.stdout.trim() === "") return errorLineIn(run.stderr);
  return errorOnStdout(run) ?? (errorObjectIn(run.stdout) && run.stdout);
}
