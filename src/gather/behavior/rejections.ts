import { record } from "../../interpret/cases/record.js";
import { mayRun } from "../../interpret/may-run.js";
import { outputOf } from "../../interpret/output/proof.js";
import { MISSING_ARGUMENT } from "../../interpret/output/refusal.js";
import { leavesDoubt, listsChoices, names, UNKNOWN_FLAG, UNKNOWN_VALUE } from "../../interpret/output/rejection.js";
import { refusedValue } from "../../interpret/survey/bad-values.js";
import { mostHarmlessFirst } from "../../interpret/tree/conduct.js";
import { isFormatFlag, jsonModes, unlistedFormatFlag, withValue } from "../../interpret/tree/json-mode.js";
import { longName, means } from "../../interpret/tree/meanings.js";
import { findOffers } from "../../interpret/tree/offers.js";
import type { CommandNode, Flag, Offer } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { GatherContext } from "../context.js";
import { surveyLeeway } from "./leeway.js";
import { bareProbe } from "./probes.js";

const MAX_BAD_VALUES = 3;

/** Its control is the bare run, made only where the failure may have nothing to do with the flag. */
export async function reject(
  context: GatherContext,
  kind: string,
  path: readonly string[] = [],
  flags: readonly string[] = [],
): Promise<RecordedRun> {
  const run = await context.prober().run({ args: [...path, ...flags, UNKNOWN_FLAG] });
  const control = leavesDoubt(run) ? await context.prober().run(bareProbe("pipes")) : null;
  return record(kind, run, { path, varied: UNKNOWN_FLAG, control });
}

export async function canRejectOn(context: GatherContext, node: CommandNode): Promise<boolean> {
  const run = await context.prober().run({ args: [UNKNOWN_FLAG] });
  const parserStops = run.exitCode !== 0 && (names(run, UNKNOWN_FLAG) || MISSING_ARGUMENT.test(outputOf(run)));
  return mayRun({ kind: "bad-flag", parserStops }, node, surveyLeeway(await context.fact("tree"), context));
}

function rootFirst({ node: a }: Pick<Offer, "node">, { node: b }: Pick<Offer, "node">): number {
  return Number(a.path.length > 0) - Number(b.path.length > 0) || mostHarmlessFirst(a, b);
}

export async function surveyJsonRejection(context: GatherContext): Promise<RecordedRun[]> {
  const tree = await context.fact("tree");
  // Whether or not such a flag takes `json`, an error in prose shows that errors are not JSON.
  const unlisted = jsonModes(tree).length === 0 ? unlistedFormatFlag(tree) : null;
  const modes = unlisted ? [{ ...unlisted, args: withValue(unlisted.node, unlisted.flag, "json") }] : jsonModes(tree);
  for (const { node, args } of modes.toSorted(rootFirst)) {
    if (await canRejectOn(context, node)) return [await reject(context, "json-rejection", node.path, args)];
  }
  return [];
}

/** A set that the parser prints is sure to be closed; one read from prose may be a sample. */
function isDeclaredSet({ value, description }: Flag): boolean {
  return /\{/.test(value ?? "") || /[[(](?:possible values|choices): /.test(description);
}

function promiseOf({ flag }: Offer): number {
  return 2 * Number(isDeclaredSet(flag)) + Number(isFormatFlag(flag) || means("color", flag));
}

/** Tries flags with a listed set until one is seen to refuse a value outside it. */
export async function surveyBadValues(context: GatherContext): Promise<RecordedRun[]> {
  const tree = await context.fact("tree");
  const leeway = surveyLeeway(tree, context);
  const offers = findOffers(
    tree,
    (flag, node) => flag.choices.length > 1 && flag.value !== null && mayRun({ kind: "bad-value" }, node, leeway),
  );
  const tried: RecordedRun[] = [];
  for (const { node, flag } of offers.sort((a, b) => rootFirst(a, b) || promiseOf(b) - promiseOf(a))) {
    if (tried.some(({ varied }) => varied === longName(flag))) continue;
    const run = await context.prober().run({ args: [...node.path, ...withValue(node, flag, UNKNOWN_VALUE)] });
    tried.push(record("bad-value", run, { path: node.path, varied: longName(flag) }));
    const settled = refusedValue(run, flag) && (isDeclaredSet(flag) || listsChoices(run, flag));
    if (settled || run.ending !== "exited" || tried.length === MAX_BAD_VALUES) break;
  }
  return tried;
}
