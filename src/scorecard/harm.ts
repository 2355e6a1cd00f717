import { findCheck } from "../checks/index.js";
import { type Advice, type CheckResult, type Finding, HARMS, type Harm } from "../model/scorecard.js";
import { breaksPromise, isHangOrCrash } from "./plan-urgency.js";
import { isMiss } from "./score.js";

/** The kinds of finding in which a run broke its caller. So does any that contradicts the help. */
const BUGS = new Set([
  ...["stack-trace", "breaks-down", "broken-pipe", "repeat-crashes", "sigterm-stack-trace"],
  ...["error-exits-zero", "unknown-flag-accepted", "unknown-command-accepted"],
  ...["missing-file-accepted", "missing-config-ignored"],
  ...["prompts", "hangs", "pager-in-pipe", "ignores-sigterm", "no-restart"],
  ...["color-in-pipe", "color-in-file", "truncated-when-piped", "json-wrapped", "json-probe-failed", "invalid-schema"],
  ...["help-side-effects", "outcome-differs"],
  ...["secret-shown", "destroys-unconfirmed", "retries-write"],
]);

/** The checks that ask for something that an agent needs. The others ask for a convention. */
const GAPS = new Set([
  ...["p1-non-interactive", "p1-non-interactive-source", "p1-flag-existence", "p1-secret-non-leaky-path"],
  ...["p1-headless-auth", "p1-headless-auth-behavioral", "p1-secret-not-shown"],
  ...["p2-json-output", "p2-structured-output", "p2-json-errors", "p2-stderr-diagnostics"],
  ...["p3-help", "p3-help-is-true", "p3-version", "p3-subcommand-examples"],
  ...["p4-bad-args", "p4-actionable-errors", "p4-declared-outcomes", "p4-gating-before-network", "p4-server-errors"],
  ...["p5-force-yes", "p5-dry-run", "p5-dry-run-behavioral", "p5-idempotency", "p5-read-write-distinction"],
  ...["p6-sigpipe", "p6-sigterm", "p6-sigterm-behavioral", "p6-no-pager", "p6-no-pager-behavioral"],
  ...["p6-no-color-behavioral", "p6-tier-gating", "p6-timeout"],
  ...["p7-quiet", "p7-limit", "p7-timeout-behavioral", "p7-auto-verbosity"],
]);

export function worstOf(harms: readonly Harm[]): Harm | undefined {
  return HARMS.find((harm) => harms.includes(harm));
}

function withHarmOf(finding: Finding, otherwise: Harm): Finding {
  return { ...finding, harm: finding.harm ?? (BUGS.has(finding.id) || finding.contradicts_help ? "bug" : otherwise) };
}

/** Gives a miss and each of its findings a harm, unless they have one. */
export function withHarm(result: CheckResult): CheckResult {
  if (!isMiss(result.status)) return result;
  const isGap = findCheck(result.id) ? GAPS.has(result.id) : result.tier !== "may";
  const usual = isGap ? "gap" : "polish";
  const findings = result.findings.map((finding) => withHarmOf(finding, usual));
  const isUnlistedBug = findings.length === 0 && (breaksPromise(result) || isHangOrCrash(result));
  const harm = result.harm ?? (isUnlistedBug ? "bug" : (worstOf(findings.flatMap(({ harm }) => harm ?? [])) ?? usual));
  return { ...result, findings, harm };
}

/** The harm of a miss, also of one that was made without. */
export function harmOf(result: CheckResult): Harm {
  return result.harm ?? withHarm(result).harm ?? "polish";
}

export function adviceWithHarm(advice: Advice): Advice {
  const findings = advice.findings?.map((finding) => withHarmOf(finding, "polish"));
  const harm = worstOf([
    BUGS.has(advice.id) ? "bug" : "polish",
    ...(findings ?? []).flatMap((found) => found.harm ?? []),
  ]);
  return { ...advice, ...(findings && { findings }), harm: advice.harm ?? harm };
}
