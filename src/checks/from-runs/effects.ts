import { wasReached } from "../../interpret/cases/reached.js";
import { printedLines } from "../../interpret/output/excerpt.js";
import { outputOf, proofOf } from "../../interpret/output/proof.js";
import { REFUSED_FLAG } from "../../interpret/output/refusal.js";
import { hadEffect } from "../../interpret/variations/effects.js";
import type { RecordedRun } from "../../model/run.js";
import type { Proof } from "../../model/scorecard.js";
import type { Given } from "../define.js";
import { pass, unmeasured, type Verdict } from "../verdict.js";
import { exercisedRuns, proofsOf } from "./findings.js";

/** A flag that help offers earns its pass unless it was tried, and changed nothing in any run. */
export function unlessInert(verdict: Verdict, { runs, exercise }: Given<"exercise">, kind: string): Verdict {
  // A flag that needs more than anc gave it has not been put to the test.
  const tried = exercisedRuns(runs, kind).filter(
    (run) => !run.hindrance && (wasReached(run) || REFUSED_FLAG.test(outputOf(run))),
  );
  const [first] = tried;
  if (verdict.outcome !== "pass" || !first) return verdict;
  const working = tried.find(hadEffect);
  if (working) return pass("high", { proof: [...(verdict.proof ?? []), proofOfEffect(working)] });
  // The few commands of a client that work with no server have little to say.
  if (exercise.summary.reached * 2 < exercise.summary.commands) return verdict;
  const did = !tried.some(wasReached) ? "was refused" : "changed nothing";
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
