import { isDeclared } from "../model/case.js";
import type { Finding, Scorecard } from "../model/scorecard.js";
import { DEFAULT_SETTINGS } from "../model/settings.js";

/** Whether the scorecard was written before the rules of 0.2.0, by which every result that reads runs says what it saw. */
export function isOfEarlierRelease({ anc, results }: Scorecard): boolean {
  return /^0\.[01]\./.test(anc.version) && !results.some(({ tested }) => tested);
}

/** It ran every command that it knew, and had runs to spare. */
function ranEverything({ run: { exercise, probes } }: Scorecard, later: Scorecard): boolean {
  const knewCommands = exercise.commands > 1 || later.run.exercise.commands <= 1;
  return exercise.run > 0 && exercise.run === exercise.commands && knewCommands && probes < DEFAULT_SETTINGS.maxRuns;
}

/** Earlier releases changed the wrong word of a command line that starts with a flag. */
function hasFlagFirst({ case: made }: Finding): boolean {
  if (!made?.kind.startsWith("missing-")) return false;
  return made.invocation.flags.some(({ after }) => after < made.invocation.command.length);
}

/** Tells whether the release that wrote the baseline looked for a finding. If it did not, the fault may be an old one. */
export function lookedForBy(baseline: Scorecard, later: Scorecard): (finding: Finding) => boolean {
  if (!isOfEarlierRelease(baseline)) return () => true;
  const isThorough = ranEverything(baseline, later);
  const isExercised = ({ case: made }: Finding): boolean =>
    Boolean(made && made.origin !== "survey" && !isDeclared(made.origin));
  return (finding) => !finding.since && !hasFlagFirst(finding) && (isThorough || !isExercised(finding));
}
