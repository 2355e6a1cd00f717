import { distinctBy } from "../../base/group-by.js";
import { stepsOf } from "../../interpret/cases/argv.js";
import { wordsIn } from "../../interpret/cases/contents.js";
import { namesByLetter } from "../../interpret/cases/examples.js";
import { nodeAt } from "../../interpret/cases/roles.js";
import { OUTSIDE_PATH } from "../../interpret/cases/to-shell.js";
import {
  RECORDED_VARIATIONS,
  rootCases,
  serverCases,
  spellingCases,
  untidyCases,
} from "../../interpret/compat/choose.js";
import { tallyOf } from "../../interpret/compat/conclude.js";
import { identityOf, observe, repeated, storable, usesListedId } from "../../interpret/compat/observe.js";
import { pathOf, sortedBy, surfaceOf } from "../../interpret/compat/surface.js";
import { pageText } from "../../interpret/help/answer.js";
import { turnsOf } from "../../interpret/variations/index.js";
import type { Variation } from "../../interpret/variations/variation.js";
import type { Case } from "../../model/case.js";
import type { Gap } from "../../model/compat.js";
import type { CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { Snapshot, SnapshotCase, SnapshotCommand } from "../../model/snapshot.js";
import type { GatherContext } from "../context.js";
import { sharedCaseRunner } from "../exercise/run-case.js";
import { Runner } from "../exercise/runner.js";
import { type Bench, benchFor } from "./bench.js";

/**
 * The share of `--max-runs` for each sort of case beyond the plain ones. A check that compares with the snapshot pays
 * for those that it does not make anyway. That of a tool with one command makes fewer runs, and so has fewer spellings.
 */
const SHARES = { results: 0.5, others: 0.2, untidy: 0.04, spellings: 0.12, spellingsOfOne: 0.05 };
const ALLOWANCE = 3;

/** The runs that a caller may rely on: each command's plain run, and its variations. */
export async function recordedRuns(
  context: GatherContext,
): Promise<Record<"plain" | "results" | "others", RecordedRun[]>> {
  const [tree, { runs, groundwork }] = await Promise.all([context.fact("tree"), context.fact("exercise")]);
  if (!groundwork) return { plain: [], results: [], others: [] };
  const plain = [...groundwork.plain, ...groundwork.declared].filter(({ terminated }) => !terminated);
  const vary = async (sort: "results" | "others", among: Variation[]): Promise<RecordedRun[]> => {
    const turns = turnsOf({ ...groundwork, tree, runs, plain, proven: true }, among);
    const runner = new Runner(sharedCaseRunner(context), Math.ceil(context.settings.maxRuns * SHARES[sort]));
    const made = await runner.run(
      turns.map(({ series }) => series),
      ALLOWANCE,
    );
    return made.filter((run) => run.kind !== "narrow" && !(run.kind === "example" && namesByLetter(run.case)));
  };
  const [results, others] = await Promise.all([
    vary("results", RECORDED_VARIATIONS.results),
    vary("others", RECORDED_VARIATIONS.others),
  ]);
  return { plain, results, others };
}

async function chooseCases(context: GatherContext, tree: CommandTree): Promise<Case[]> {
  const [{ plain, results, others }, { groundwork }] = await Promise.all([
    recordedRuns(context),
    context.fact("exercise"),
  ]);
  if (!groundwork) return [];
  const within = (sort: keyof typeof SHARES, cases: Case[]): Case[] =>
    cases.slice(0, Math.ceil(context.settings.maxRuns * SHARES[sort]));
  const all = [
    ...[...plain, ...groundwork.contacts, ...results, ...others].map((run) => run.case),
    ...rootCases(tree),
    ...serverCases(groundwork.contacts),
    ...within("untidy", untidyCases([...results, ...plain])),
    ...within(tree.root.commands.length > 0 ? "spellings" : "spellingsOfOne", spellingCases(tree, plain)),
  ];
  return distinctBy(all.map(storable), identityOf);
}

async function record(made: Case, bench: Bench): Promise<SnapshotCase | Gap> {
  if (wordsIn(made).some((word) => OUTSIDE_PATH.test(word))) return "outside-path";
  if (
    stepsOf(made)
      .slice(0, -1)
      .some((invocation) => usesListedId({ invocation }))
  )
    return "no-id";
  const barred = bench.whyNotRun(made);
  if (barred) return barred;
  const first = await bench.first(observe(made));
  if ("gap" in first) return first.gap;
  if (first.outcome.exit === null) return "endless";
  const second = await bench.again(observe(made));
  const outcome = "gap" in second ? null : repeated(first.outcome, second.outcome);
  return outcome ? { case: made, outcome } : "unsteady";
}

/** A default such as a seed or a port may be made up on each run, so a page that has a number in one is read again. */
async function withSteadyDefaults(
  one: SnapshotCommand,
  tree: CommandTree,
  { prober }: GatherContext,
): Promise<SnapshotCommand> {
  const { run } = nodeAt(tree, pathOf(one));
  if (!run || !one.flags?.some((flag) => /\d\D*\d\D*\d/.test(flag.default ?? ""))) return one;
  const [first, second] = [run, await prober().run({ args: run.args, attempt: 2 })].map(pageText);
  const isSteady = (usual = ""): boolean => !first?.includes(usual) || Boolean(second?.includes(usual));
  return { ...one, flags: one.flags.map((flag) => (isSteady(flag.default) ? flag : { ...flag, default: undefined })) };
}

/** Where commands cannot be exercised in a sandbox, it has only what the help says. */
export async function takeSnapshot(context: GatherContext): Promise<Snapshot> {
  const tree = await context.fact("tree");
  const [chosen, bench] = await Promise.all([chooseCases(context, tree), benchFor(context)]);
  context.stage("repeating the cases", chosen.length * 2);
  const { commands, variables } = surfaceOf(tree);
  const [steady, recorded] = await Promise.all([
    Promise.all(commands.map((one) => withSteadyDefaults(one, tree, context))),
    Promise.all(chosen.map((made) => record(made, bench))),
  ]);
  const cases = recorded.filter((one) => typeof one !== "string");
  const placeOf = ({ case: made }: SnapshotCase): string =>
    [made.invocation.command.join(" "), made.kind === "plain" ? "" : made.kind, identityOf(made)].join("\0");
  return {
    tool: tree.tool,
    commands: steady,
    variables,
    cases: sortedBy(cases, placeOf),
    left_out: tallyOf(recorded.filter((one) => typeof one === "string")),
  };
}
