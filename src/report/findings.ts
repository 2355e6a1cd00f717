import { isMiss } from "../scorecard/score.js";
import type { CheckResult, Location, Proof, Scorecard, Status } from "../scorecard/types.js";
import { plainText } from "../text/control.js";
import { count } from "../text/phrases.js";

const URGENCY: readonly Status[] = ["error", "fail", "warn"];

export function isFinding({ status }: CheckResult): boolean {
  return isMiss(status) || status === "error";
}

/** Errors, failures, then warnings; waived misses come last. */
export function findingsOf({ results }: Scorecard): CheckResult[] {
  const rank = ({ status, waiver }: CheckResult): number => URGENCY.indexOf(status) + (waiver ? URGENCY.length : 0);
  return results.filter(isFinding).sort((a, b) => rank(a) - rank(b));
}

/** All that a reader needs to act on a finding, for formats that give it one message. */
export function findingMessage({ evidence, label, fix, waiver, proof, locations }: CheckResult): string {
  const run = locations.length === 0 ? proof[0] : undefined;
  const lines = [
    evidence ?? label,
    run && `Seen in: ${run.command}`,
    fix && `Fix: ${fix}`,
    waiver && `Waived: ${waiver}`,
  ];
  return plainText(lines.filter(Boolean).join("\n"));
}

export function tally({ total, pass, warn, fail, skip, error }: Scorecard["summary"]): string {
  return `${count(total, "check")}: ${pass} pass, ${warn} warn, ${fail} fail, ${skip} skip, ${error} error`;
}

export function position({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** A run as it would look in a terminal. */
export function transcript({ command, exit_code, signal, excerpt }: Proof): string {
  const ending = signal ? `  # ${signal}` : exit_code === null ? "" : `  # exit ${exit_code}`;
  return plainText(`$ ${command}${ending}\n${excerpt}`).trimEnd();
}
