import { isBadUsage } from "../../interpret/cases/reached.js";
import { printedLines } from "../../interpret/output/errors.js";
import { outputOf, proofOf } from "../../interpret/output/proof.js";
import { hadEffect } from "../../interpret/variations/effects.js";
import type { RecordedRun } from "../../model/run.js";
import type { Proof } from "../../model/scorecard.js";
import { pass, unmeasured, type Verdict } from "../verdict.js";
import { exercisedRuns, proofsOf } from "./findings.js";

/** A flag that help offers earns its pass unless it was tried, and changed nothing in any run. */
export function unlessInert(verdict: Verdict, runs: readonly RecordedRun[], kind: string): Verdict {
  const tried = exercisedRuns(runs, kind).filter(({ hindrance }) => !hindrance);
  const [first] = tried;
  if (verdict.outcome !== "pass" || !first) return verdict;
  const working = tried.find(hadEffect);
  if (working) return pass("high", { proof: [...(verdict.proof ?? []), proofOfEffect(working)] });
  const did = tried.every(isBadUsage) ? "was refused" : "changed nothing";
  return unmeasured(
    `the help offers ${first.varied}, but it ${did} in each run that had it`,
    "Make it do what the help says, or declare a probe of a command on which it shows.",
    { proof: proofsOf(tried, `The flag ${did}.`) },
  );
}

function proofOfEffect(run: RecordedRun): Proof {
  const usual = new Set(printedLines(outputOf(run.control ?? run)));
  const added = printedLines(outputOf(run)).filter((line) => !usual.has(line));
  return { ...proofOf(run, added.join("\n")), note: `Without ${run.varied} the output differs.` };
}
