import type { CheckResult } from "../model/scorecard.js";

/** The behavioral checks that look at what a source or project check can only infer. */
interface Witnesses {
  /** A pass shows that the feature exists, whatever the source seemed to lack. */
  provenBy?: readonly string[];
  /** A sure pass shows the requirement kept in the runs that were made, which may not have reached the code at fault. */
  keptIn?: readonly string[];
  /** A sure miss of such a check, or with a finding of such a kind, shows the requirement broken. */
  brokenIn?: readonly string[];
}

export const WITNESSES: Readonly<Record<string, Witnesses>> = {
  "p1-headless-auth": { provenBy: ["p1-headless-auth-behavioral"], brokenIn: ["p1-headless-auth-behavioral"] },
  "p1-non-interactive-source": { provenBy: ["p1-flag-existence"], brokenIn: ["p1-non-interactive"] },
  "p1-tty-detection-source": { brokenIn: ["color-in-pipe", "redraws-in-pipe"] },
  "p2-structured-output": { provenBy: ["p2-json-output"], brokenIn: ["p2-json-output"] },
  "p4-try-parse": { provenBy: ["p4-json-error-output"] },
  "p4-enumerate-valid-set": {
    keptIn: ["p4-enumerate-valid-set-behavioral"],
    brokenIn: ["p4-enumerate-valid-set-behavioral"],
  },
  "p5-dry-run": { provenBy: ["p5-dry-run-behavioral"], brokenIn: ["p5-dry-run-behavioral"] },
  "p6-completions": { provenBy: ["p6-completions-behavioral"] },
  "p6-global-flags": { keptIn: ["p6-global-flags-behavioral"], brokenIn: ["p6-global-flags-behavioral"] },
  "p6-no-color": { keptIn: ["p6-no-color-behavioral"], brokenIn: ["p6-no-color-behavioral"] },
  "p6-no-pager": { keptIn: ["p6-no-pager-behavioral"], brokenIn: ["p6-no-pager-behavioral"] },
  "p6-sigterm": { keptIn: ["p6-sigterm-behavioral"], brokenIn: ["p6-sigterm-behavioral"] },
  "p6-timeout": { provenBy: ["p7-timeout-behavioral"] },
  "p7-output-clamping": { provenBy: ["p7-list-clamping"], brokenIn: ["p7-list-clamping"] },
};

const isMiss = ({ status }: CheckResult): boolean => status === "warn" || status === "fail";
const isPass = ({ status }: CheckResult): boolean => status === "pass";
const isSure = ({ confidence }: CheckResult): boolean => confidence === "high";

/** The source's claim that the program has no such feature is a guess too. Other skips claim nothing. */
function seesNoFault(result: CheckResult): boolean {
  return isPass(result) || (result.evidence?.startsWith("Not applicable") ?? false);
}

function overruled(
  { caused_by: _cause, ...guess }: CheckResult,
  { proof, confidence }: CheckResult,
  evidence: string | null,
): CheckResult {
  const status = evidence === null ? "pass" : "skip";
  return { ...guess, status, evidence, confidence, proof, fix: null, locations: [], findings: [] };
}

function giveWay(guess: CheckResult, witness: CheckResult, shown: "kept" | "broken"): CheckResult {
  const reason = `the source suggests otherwise, but the runs of ${witness.id} show this requirement ${shown}`;
  return overruled(guess, witness, `Could not be measured: ${reason}. That result stands for both.`);
}

/** A run outranks a reading of the source: where the two disagree, the reading gives way. */
export function reconcile(results: readonly CheckResult[]): CheckResult[] {
  const among = (ids: readonly string[] = []): CheckResult[] =>
    results.filter((result) => [result, ...result.findings].some(({ id }) => ids.includes(id)));
  return results.map((result) => {
    const { caused_by, ...alone } = result;
    const guess = among(caused_by ? [caused_by] : []).some(isPass) ? alone : result;
    const { provenBy, keptIn, brokenIn } = WITNESSES[guess.id] ?? {};
    const broken = among(brokenIn).filter(isMiss).find(isSure);
    if (broken) return seesNoFault(guess) ? giveWay(guess, broken, "broken") : guess;
    if (!isMiss(guess)) return guess;
    const proven = among(provenBy).find(isPass);
    if (proven) return overruled(guess, proven, null);
    const kept = among(keptIn).filter(isPass).find(isSure);
    return kept ? giveWay(guess, kept, "kept") : guess;
  });
}
