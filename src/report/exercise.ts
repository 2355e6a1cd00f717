import { distinctBy, groupBy } from "../base/group-by.js";
import { oneLine } from "../base/text/control.js";
import { count, listOf } from "../base/text/phrases.js";
import type { Unreached } from "../model/behavior.js";
import type { ExerciseSummary, Scorecard, Share } from "../model/scorecard.js";

/** Never 100% while one is left. */
function percentOf({ tried, of }: Share): string {
  return `${Math.floor((100 * tried) / of)}%`;
}

function triedOf({ flags, pairs }: ExerciseSummary): string {
  if (!flags?.of) return "";
  return `; ${percentOf(flags)} of flags${pairs?.of ? ` and ${percentOf(pairs)} of their pairs` : ""} tried`;
}

function contactedOf({ contacted }: ExerciseSummary): string {
  return contacted ? `, ${contacted} more got as far as a request` : "";
}

/** "12 of 14 commands run, 11 reached"; null when the check had no use for commands. */
export function exerciseTally({ run: { exercise } }: Scorecard): string | null {
  const { commands, run, reached, reason } = exercise;
  if (run > 0)
    return `${run} of ${count(commands, "command")} run, ${reached} reached${contactedOf(exercise)}${triedOf(exercise)}`;
  return reason === null ? null : "commands not run";
}

/** What stands beside a score: "11 of 14 commands reached". */
export function reachOf({ run, reached, commands }: ExerciseSummary): string {
  return run > 0 ? `${reached} of ${count(commands, "command")} reached` : "no command run";
}

/** The tally as a sentence, then why commands were left out and how to change that. */
export function exerciseSentences(scorecard: Scorecard): string | null {
  const { run, reason } = scorecard.run.exercise;
  return [run > 0 && `${exerciseTally(scorecard)}.`, reason].filter(Boolean).join(" ") || null;
}

const UNREACHED_SHOWN = 8;

/** One line for each error, with the commands that gave it. */
export function unreachedLines(unreached: readonly Unreached[], shown = UNREACHED_SHOWN): string[] {
  const byError = [...groupBy(unreached, ({ error }) => error)];
  const lines = byError.slice(0, shown).map(([error, commands]) => {
    const names = commands.map(({ command }) => (command ? `\`${oneLine(command, 40)}\`` : "the bare command"));
    return `${listOf(names)}: ${error}`;
  });
  const more = byError.slice(shown).flatMap(([, commands]) => commands).length;
  return more > 0 ? [...lines, `and ${count(more, "other command")}`] : lines;
}

export const MEND_LEAD = "These lines in .anc.toml may help, once you fill in what stands between < and >:";

/** The config for the commands that are shown: one `[server]` and one `[world]` with each key once, and the first probes. */
export function mendLines(unreached: readonly Unreached[], probes = 2): string[] {
  const ofTable = (table: string): string[][] => unreached.map(({ mend }) => mend).filter(([first]) => first === table);
  const merged = (table: string): string[] => {
    const keys = distinctBy(
      ofTable(table).flatMap((lines) => lines.slice(1)),
      (line) => line.replace(/ .*/, ""),
    );
    return keys.length > 0 ? [table, ...keys] : [];
  };
  return [...merged("[server]"), ...merged("[world]"), ...ofTable("[[probe]]").slice(0, probes).flat()];
}
