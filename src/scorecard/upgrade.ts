import { inputsOf } from "../interpret/cases/argv.js";
import { isDeclared } from "../model/case.js";
import type { Finding, Scorecard } from "../model/scorecard.js";

/** The first two numbers of a version, as one that can be compared. */
function releaseOf(version: string): number {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major * 1000 + minor;
}

/** Releases before 0.2.0 did not say what each result saw. The Rust tool's version says nothing of anc's. */
function releaseThatWrote({ anc, results }: Scorecard): number {
  const release = releaseOf(anc.version);
  return results.some(({ tested }) => tested) ? Math.max(release, releaseOf("0.2.0")) : release;
}

/** Whether the baseline was written by other rules than the later scorecard. */
export function isOfEarlierRelease(baseline: Scorecard, later: Scorecard): boolean {
  return releaseThatWrote(baseline) < releaseThatWrote(later);
}

/** The default of `--max-runs` before 0.3.0. */
const EARLIER_BUDGET = 300;

/** It ran every command that it knew, got as far with them, and had runs to spare. */
function ranEverything({ run: { exercise, probes } }: Scorecard, later: Scorecard): boolean {
  const { commands, reached } = later.run.exercise;
  const knewCommands = exercise.commands > 1 || commands <= 1;
  const ranAll = exercise.run > 0 && exercise.run === exercise.commands;
  return ranAll && knewCommands && exercise.reached >= reached && probes < EARLIER_BUDGET;
}

/** Releases before 0.2.0 changed the wrong word of a command line that starts with a flag. */
function hasFlagFirst({ case: made }: Finding): boolean {
  if (!made?.kind.startsWith("missing-")) return false;
  return made.invocation.flags.some(({ after }) => after < made.invocation.command.length);
}

/** Tells whether the release that wrote the baseline looked for a finding. If it did not, the fault may be an old one. */
export function lookedForBy(baseline: Scorecard, later: Scorecard): (finding: Finding) => boolean {
  if (!isOfEarlierRelease(baseline, later)) return () => true;
  const isBefore = (version: string): boolean => releaseThatWrote(baseline) < releaseOf(version);
  const isThorough = ranEverything(baseline, later);
  return (finding) => {
    const { case: made, since, command } = finding;
    if ((since && isBefore(since)) || (hasFlagFirst(finding) && isBefore("0.2.0"))) return false;
    if (!made || made.origin === "survey" || isDeclared(made.origin)) return true;
    // Earlier releases gave no files to a root that has commands below it.
    const isRootAtWork = command === null && baseline.run.exercise.commands > 1 && inputsOf(made.invocation).length > 0;
    return isThorough && !isRootAtWork;
  };
}
