import { proofOf } from "../interpret/output/proof.js";
import type { BehaviorFacts } from "../model/behavior.js";
import type { RecordedRun } from "../model/run.js";
import { unmeasured, type Verdict } from "./verdict.js";

/** What runs out of time only because the program is slow to start says nothing against it. */
export function unlessSlow(verdict: Verdict, slowStart: BehaviorFacts["slowStart"]): Verdict {
  if (!slowStart || verdict.outcome === "pass") return verdict;
  const { run, seconds } = slowStart;
  const reason = `the program is slow to start, and \`${run.command}\` answered only after the time limit`;
  return unmeasured(reason, `Pass --timeout ${seconds}.`, { proof: [proofOf(run)] });
}

/** Where the runs on a terminal could not be made, only a miss that other runs show still stands. */
export function unlessNoTerminal(verdict: Verdict, runs: readonly RecordedRun[]): Verdict {
  const unmade = runs.find(({ hindrance, origin }) => hindrance === "no-terminal" && origin === "survey");
  const { outcome, proof = [] } = verdict;
  const isShown = proof.length > 0 && proof.every(({ exit_code, signal }) => exit_code !== null || signal !== null);
  if (!unmade || (outcome === "miss" && isShown)) return verdict;
  return unmeasured(
    `anc cannot open a pseudo-terminal here (${unmade.stderr})`,
    "Run anc on macOS or a Linux with glibc, installed with its optional dependencies.",
  );
}
