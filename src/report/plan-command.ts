import { split } from "shlex";
import { shellJoin } from "../base/text/shell.js";
import type { CheckResult, Scorecard } from "../model/scorecard.js";
import { editionOf } from "../model/spec/editions.js";

/** The flags, each with a value, without which a second check would start or judge the program differently. */
const KEPT_FLAG = /^--(?:run|bin|probe|config|repo|exercise|skip-commands|max-runs|timeout)(=|$)/;
const KEPT_SWITCH = /^--(?:binary|source|include-tests)$/;

function wordsTyped({ run }: Scorecard): string[] {
  try {
    return split(run.invocation);
  } catch {
    // A stored scorecard may hold any text here.
    return [];
  }
}

function targetWords({ target }: Scorecard, typed: readonly string[]): string[] {
  if (target.kind === "command") return ["--command", target.command ?? ""];
  if (target.kind === "project") return ["."];
  // The scorecard keeps only the last part of a path.
  return [typed.find((word) => word.endsWith(`/${target.path}`)) ?? `./${target.path}`];
}

/** The target, and the flags that were typed with it. */
function targetAndFlags(scorecard: Scorecard, switches: RegExp | null): string[] {
  const typed = wordsTyped(scorecard);
  const kept = typed.flatMap((word, at) => {
    const flag = KEPT_FLAG.exec(word);
    if (flag) return flag[1] === "=" ? word : typed.slice(at, at + 2);
    return switches?.test(word) ? word : [];
  });
  return [...targetWords(scorecard, typed), ...kept];
}

/** Checks the same target in the same way, for these checks alone. For a project, it is run at the project's root. */
export function confirmingCommand(scorecard: Scorecard, checks: readonly string[]): string {
  const { name: edition } = editionOf(scorecard);
  const spec = edition === "0.4" ? [] : ["--spec", edition];
  return shellJoin(["anc", "check", ...targetAndFlags(scorecard, KEPT_SWITCH), ...spec, "--only", checks.join(",")]);
}

/** Runs the findings of these checks again; null where none can be. `file` holds the scorecard. */
export function replayingCommand(scorecard: Scorecard, file: string, misses: readonly CheckResult[]): string | null {
  const checks = misses.filter(({ findings }) => findings.some((finding) => finding.case?.replay)).map(({ id }) => id);
  if (checks.length === 0 || scorecard.run.sandbox === "none") return null;
  return shellJoin(["anc", "replay", file, ...targetAndFlags(scorecard, null), "--only", checks.join(",")]);
}
