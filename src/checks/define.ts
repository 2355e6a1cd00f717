import type { Facts } from "../model/facts.js";
import type { CommandNode, CommandTree } from "../model/help.js";
import type { RecordedRun } from "../model/run.js";
import type { Layer } from "../model/scorecard.js";
import type { Group } from "../model/spec/principles.js";
import { type RequirementId, type Tier, tierOf } from "../model/spec/requirements.js";
import type { Verdict } from "./verdict.js";

/** The facts that were declared, and the runs of the kinds that were. */
export type Given<Need extends keyof Facts> = Pick<Facts, Need> & { runs: readonly RecordedRun[] };

export interface Declaration<Need extends keyof Facts> {
  id: string;
  label: string;
  layer: Layer;
  covers: readonly RequirementId[];
  /** Given only where it is not the tier of the requirement covered. */
  tier?: Tier;
  /** Completes "Applies when ..."; absent when the check always applies. */
  appliesWhen?: string;
  /** Completes "Passes when ...". */
  passesWhen: string;
  why: string;
  /** In words. The code for a framework is in `fixes/`. */
  fix: string;
  needs: readonly Need[];
  /** The kinds of run that it reads. */
  reads?: readonly string[];
  /**
   * What a sure pass has to have seen: the program as a whole, or a run of kind `by` of each command that it is `on`.
   * By default, every command at work.
   */
  sees?: "program" | { by: string; on(node: CommandNode, tree: CommandTree): boolean };
  /** Null leaves the check out of the results, for a language that has no such idea. */
  judge(facts: Given<Need>): Verdict | null;
}

export interface Check extends Declaration<keyof Facts> {
  tier: Tier;
  group: Group;
}

export function defineCheck<const Need extends keyof Facts>(declaration: Declaration<Need>): Check {
  const [requirement] = declaration.covers;
  const tier = declaration.tier ?? (requirement && tierOf(requirement));
  if (!tier) throw new Error(`${declaration.id} covers no requirement, so it must state its tier`);
  const principle = /^p([1-8])-/.exec(declaration.id)?.[1];
  return { ...declaration, tier, group: principle ? (`P${principle}` as Group) : "CodeQuality" };
}
