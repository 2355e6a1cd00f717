import type { Framework, Language } from "../model/language.js";
import type { RecordedRun, Run } from "../model/run.js";
import type { Advice, Confidence, Evidence, Finding, Place, Proof } from "../model/scorecard.js";

const UNMEASURED = "Could not be measured";

export interface Support {
  proof?: readonly Evidence[];
  locations?: readonly Place[];
  /** Picks the fix, when the finding shows what is in use better than the project as a whole does. */
  inUse?: Framework | Language;
  /** Replaces the check's declared fix, when the finding allows a more exact one. */
  fix?: string;
}

/** A finding with the run that shows it, in the place of its case. */
export interface Draft extends Omit<Finding, "reproduce" | "case"> {
  run?: Run | RecordedRun;
  /** The paths of the run's changes that are none of the fault. */
  ignored?: readonly string[];
}

export interface DraftAdvice extends Pick<Advice, "message" | "fix" | "harm"> {
  findings?: Draft[];
}

export interface Miss extends Support {
  /** The kind of miss, in kebab case. It is public, as the `id` of each finding. */
  kind: string;
  /** The check whose miss this one follows from. */
  causedBy?: string;
  since?: Finding["since"];
  /** Every command at fault. Without them, the miss gives one finding for each location, or else one in all. */
  findings?: readonly Draft[];
}

export interface Verdict extends Partial<Miss> {
  outcome: "pass" | "miss" | "skip";
  confidence: Confidence;
  evidence: string | null;
}

export function pass(confidence: Confidence, support: Support): Verdict {
  return { outcome: "pass", confidence, evidence: null, ...support };
}

export function miss(confidence: Confidence, evidence: string, details: Miss): Verdict {
  return { outcome: "miss", confidence, evidence, ...details };
}

/** Marks a miss as one that follows from another check's. */
export function causedBy(check: string, verdict: Verdict): Verdict {
  return verdict.outcome === "miss" ? { ...verdict, causedBy: check } : verdict;
}

/** The tool has no such feature. `reason` is a lower-case clause. */
export function notApplicable(reason: string, support: Support = {}): Verdict {
  return { outcome: "skip", confidence: "medium", evidence: `Not applicable: ${reason}.`, ...support };
}

/** `reason` is a lower-case clause; `remedy` says in whole sentences how to make it measurable. */
export function unmeasured(reason: string, remedy: string, support: Support = {}): Verdict {
  return { outcome: "skip", confidence: "low", evidence: `${UNMEASURED}: ${reason}. ${remedy}`, ...support };
}

export function isUnmeasured({ evidence }: Pick<Verdict, "evidence">): boolean {
  return evidence?.startsWith(UNMEASURED) ?? false;
}

/** Proof for a verdict that rests on something absent from the files, where there is no line to point at. */
export function reading(note: string): Proof {
  return { ...fromFiles(""), note };
}

/** Proof that is a line of the project. */
export function fromFiles(excerpt: string): Proof {
  return { command: "anc check --source", exit_code: null, signal: null, excerpt };
}
