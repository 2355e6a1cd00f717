import { listOf } from "../../base/text/phrases.js";
import { standingFaults } from "../../interpret/faults/found.js";
import type { Detector, Scope } from "../../interpret/variations/detector.js";
import type { DraftAdvice } from "../verdict.js";
import { findingOf } from "./findings.js";

/** One piece of advice for all that the detector finds. */
export function adviceOn(detector: Detector, scope: Scope, fix: string): DraftAdvice[] {
  const found = standingFaults([detector], scope);
  const [first] = found;
  if (!first) return [];
  const others = found.slice(1).map(({ run }) => `\`${run.command}\``);
  const rest = others.length > 0 ? ` So ${others.length === 1 ? "does" : "do"} ${listOf(others)}.` : "";
  return [{ message: `\`${first.run.command}\` ${first.did}.${rest}`, fix, findings: found.map(findingOf) }];
}
