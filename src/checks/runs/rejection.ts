import type { Rejection } from "../../behavior/types.js";
import type { Flag } from "../../help/types.js";
import type { Run } from "../../probe/types.js";
import { notApplicable, unmeasured, type Verdict } from "../verdict.js";
import { breakdownOf } from "./crash.js";
import { endingOf, outputOf, proofOf } from "./proof.js";

export const UNKNOWN_FLAG = "--anc-bogus-flag";
export const UNKNOWN_VALUE = "anc-bogus-value";

/** Parsers respell what they were given, as `ancBogusFlag` or `anc_bogus_flag`. */
export function mentions(text: string, word: string): boolean {
  const letters = (spelling: string): string => spelling.replace(/[-_]/g, "").toLowerCase();
  return letters(text).includes(letters(word));
}

export function names(run: Run, word: string): boolean {
  return mentions(outputOf(run), word);
}

/** Help and error may differ over an alias or a hidden value, so most of the set is enough. */
export function listsChoices(run: Run, flag: Flag): boolean {
  const words = new Set(
    outputOf(run)
      .toLowerCase()
      .match(/[\w+][\w.+/-]*\w|\w/g),
  );
  const listed = flag.choices.filter((choice) => words.has(choice.toLowerCase())).length;
  return listed > 1 && listed * 2 > flag.choices.length;
}

function endsAlike(run: Run, other: Run): boolean {
  // Times differ between runs, and so does the order of a set.
  const steady = (text: string): string => text.replace(/\d+/g, "0").split(/\W+/).sort().join();
  return (
    run.ending === other.ending && run.exitCode === other.exitCode && steady(outputOf(run)) === steady(outputOf(other))
  );
}

/** The skip for a run that failed before it looked at the flag; null when the run says something about flags. */
export function rejectedNothing({ run, bare }: Rejection): Verdict | null {
  if (!bare || run.exitCode === 0 || breakdownOf(run) || names(run, UNKNOWN_FLAG) || !endsAlike(run, bare)) return null;
  return unmeasured(
    "with an unknown flag it fails just as it does with no arguments, and never names the flag",
    "Report unknown flags before missing arguments.",
    { proof: [proofOf(run), proofOf(bare)] },
  );
}

/** The skip for a check that reads an error message; null when there is one to read. */
export function withoutErrorMessage(rejection: Rejection): Verdict | null {
  const { run } = rejection;
  const support = { proof: [proofOf(run)] };
  if (run.ending !== "exited" || run.signal !== null) {
    return unmeasured(
      `\`${run.command}\` ${endingOf(run)}`,
      "Make an unknown flag end the run with a message (see p4-bad-args).",
      support,
    );
  }
  return run.exitCode === 0
    ? notApplicable("an unknown flag is not rejected (see p4-bad-args)", support)
    : rejectedNothing(rejection);
}
