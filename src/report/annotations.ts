import { posix } from "node:path";
import { plainText } from "../base/text/control.js";
import type { CheckResult, Finding, Location } from "../model/scorecard.js";
import type { Anchor } from "./anchor.js";
import { briefFix, describeFinding, ranOf } from "./findings.js";

/** One thing for a code host to show at one place. */
export interface Annotation extends Location {
  /** The file within the checkout. */
  path: string;
  /** Null for a place in the source, and for a result that lists no findings. */
  finding: Finding | null;
  /** All that a reader needs to act on it. */
  message: string;
}

function messageOf({ evidence, label, fix, waiver, proof, locations }: CheckResult, finding: Finding | null): string {
  const ran = (finding && ranOf(finding)) ?? (locations.length === 0 ? proof[0]?.command : undefined);
  const lines = [
    finding ? describeFinding(finding) : (evidence ?? label),
    finding?.reproduce ? `Reproduce: ${finding.reproduce}` : ran && `Ran: ${ran}`,
    fix && `Fix: ${briefFix(fix)}`,
    waiver && `Waived: ${waiver}`,
  ];
  return plainText(lines.filter(Boolean).join("\n"));
}

/** One for each of the result's locations; without any, one for each finding, on the anchor's first line. */
export function annotationsOf(result: CheckResult, anchor: Anchor): Annotation[] {
  const at = (location: Location, finding: Finding | null = null): Annotation => ({
    ...location,
    path: posix.join(anchor.folder, location.file),
    finding,
    message: messageOf(result, finding),
  });
  if (result.locations.length > 0) return result.locations.map((location) => at(location));
  const top = { file: anchor.file, line: 1, column: 1 };
  return result.findings.length > 0 ? result.findings.map((finding) => at(top, finding)) : [at(top)];
}
