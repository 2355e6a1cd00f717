import type { Finding, Proof } from "./scorecard.js";

/** A finding of a scorecard, with the check or the advice that has it. */
export interface Listed {
  check: string;
  finding: Finding;
}

/** What a replay made of a finding. */
export interface Replayed extends Listed {
  /** `fails-now`: the fault does not show, but something that worked no longer does. */
  status: "still-there" | "gone" | "fails-now" | "not-replayed";
  message: string;
  proof: Proof | null;
}
