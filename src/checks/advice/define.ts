import type { Facts } from "../../model/facts.js";
import type { Given } from "../define.js";
import type { DraftAdvice } from "../verdict.js";

/** Looks for one kind of fault outside the spec. It is asked only when there is a program to run. */
interface AdviceDeclaration<Need extends keyof Facts> {
  id: string;
  /** Completes "Given when ...". */
  givenWhen: string;
  needs: readonly Need[];
  reads?: readonly string[];
  advise(facts: Given<Need>): DraftAdvice[];
}

export type Adviser = AdviceDeclaration<keyof Facts>;

export function defineAdvice<const Need extends keyof Facts>(declaration: AdviceDeclaration<Need>): Adviser {
  return declaration;
}
