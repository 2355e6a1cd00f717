import { mayRun } from "../../interpret/may-run.js";
import { outputOf, succeeded } from "../../interpret/output/proof.js";
import { PARSER_REFUSED } from "../../interpret/output/refusal.js";
import { mentions, UNKNOWN_FLAG, UNKNOWN_VALUE } from "../../interpret/output/rejection.js";
import type { InvocationFault } from "../../interpret/shell/faults.js";
import { keyOfFault, unlistedIn } from "../../interpret/skill/invocation-rules.js";
import { allNodes } from "../../interpret/tree/nodes.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import type { Skill } from "../../model/skill.js";
import { skippedIn } from "../behavior/leeway.js";
import type { GatherContext } from "../context.js";
import type { Prober } from "../probe/types.js";

const MAX_ASKED = 30;
/** Some parsers miss an operand before they look at the flags. */
const OPERANDS = [[], ["x"], ["x", "y"]];

/** True only if the program is seen to refuse a made-up word in that place, and not this one. */
async function accepts(prober: Prober, { path }: CommandNode, { kind, name }: InvocationFault): Promise<boolean> {
  const madeUp = kind === "flag" ? UNKNOWN_FLAG : UNKNOWN_VALUE;
  for (const operands of kind === "flag" ? OPERANDS : [[]]) {
    const runWith = (word: string) => prober.run({ args: [...path, ...operands, word] });
    const control = await runWith(madeUp);
    const refusal = outputOf(control)
      .split("\n")
      .find((line) => mentions(line, madeUp));
    if (succeeded(control) || refusal === undefined) continue;
    const trial = await runWith(name);
    const said = outputOf(trial);
    const isSameRefusal = trial.exitCode === control.exitCode && said.includes(refusal.replaceAll(madeUp, name));
    return succeeded(trial) || !(isSameRefusal || PARSER_REFUSED.test(said));
  }
  return false;
}

/**
 * The commands and flags in a skill that work although the help hides them. Asking runs the command with a word that
 * the skill chose, so it is done only in a proven sandbox.
 */
export async function findHidden(skill: Skill, tree: CommandTree, context: GatherContext): Promise<string[]> {
  const faults = new Map(unlistedIn(skill, tree).map((fault) => [keyOfFault(fault), fault]));
  if (faults.size === 0 || (await context.prober().whyUnproven()) !== null) return [];
  const leeway = { ...context.settings, skipCommands: skippedIn(tree, context), proven: true };
  const answers = [...faults].slice(0, MAX_ASKED).map(async ([key, fault]) => {
    const node = allNodes(tree).find(({ path }) => [tree.tool, ...path].join(" ") === fault.command);
    const allowed = node && mayRun({ kind: "exercise" }, node, leeway);
    return allowed && (await accepts(context.prober(), node, fault)) ? key : [];
  });
  return (await Promise.all(answers)).flat();
}
