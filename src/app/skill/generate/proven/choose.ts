import { distinctBy, groupBy } from "../../../../base/group-by.js";
import { samplesOf, toArgv } from "../../../../interpret/cases/argv.js";
import { wasReached } from "../../../../interpret/cases/reached.js";
import { nodeAt } from "../../../../interpret/cases/roles.js";
import { typing } from "../../../../interpret/cases/to-shell.js";
import { outcomeOf } from "../../../../interpret/compat/observe.js";
import { valuesQuotedIn } from "../../../../interpret/faults/refused-flags.js";
import { dataChanges } from "../../../../interpret/output/changes.js";
import { outputOf, succeeded } from "../../../../interpret/output/proof.js";
import { isDestructive } from "../../../../interpret/tree/effects.js";
import type { Invocation, Sample } from "../../../../model/case.js";
import type { CommandNode, CommandTree } from "../../../../model/help.js";
import type { RecordedRun } from "../../../../model/run.js";
import { byWeight } from "../weight.js";

export type Working = ReadonlyMap<CommandNode, readonly RecordedRun[]>;

export const MOST_EXAMPLES = 4;

/** Bytes of SKILL.md, of which a command's comment takes about `comment`. */
const ROOM = { all: 2100, comment: 125, sample: 260 };

export function lineOf(invocation: Invocation): string {
  return toArgv(invocation).join(" ");
}

export function invocationWithStdin({ case: { invocation, stdin } }: RecordedRun): Invocation {
  return { ...invocation, stdin: stdin ?? invocation.stdin };
}

export function showsNothing(run: RecordedRun): boolean {
  return outputOf(run).trim() === "" && run.changes.length === 0;
}

/** It changed nothing, and quotes on stderr the word that anc made up for its last operand. */
export function complainsOfOperand(run: RecordedRun): boolean {
  const last = run.case.invocation.operands.at(-1);
  return typeof last === "string" && dataChanges(run).length === 0 && valuesQuotedIn(run.stderr).includes(last);
}

export function distinctSamples(invocations: readonly Invocation[]): Sample[] {
  return distinctBy(
    invocations.flatMap((one) => samplesOf(one)),
    ({ path }) => path,
  );
}

export function isLong(sample: Sample): boolean {
  return typing(sample).length > ROOM.sample;
}

/** For each command, the runs that worked with no server: one that prints JSON first, then the plain one, then examples. */
export function workingRuns(tree: CommandTree, runs: readonly RecordedRun[]): Working {
  const printsJson = (run: RecordedRun): boolean => outcomeOf(run).stdout_json !== undefined;
  const ranks = [
    (run: RecordedRun): boolean => run.kind === "plain" && printsJson(run),
    (run: RecordedRun): boolean => (run.kind === "json" || run.kind === "json-guess") && printsJson(run),
    (run: RecordedRun): boolean => run.kind === "plain",
    (run: RecordedRun): boolean => run.kind === "example",
  ];
  const worked = runs.filter(
    (run) => succeeded(run) && wasReached(run) && !run.case.world.server && !complainsOfOperand(run),
  );
  const ranked = distinctBy(
    ranks.flatMap((hasRank) => worked.filter(hasRank)),
    (run) => lineOf(run.case.invocation),
  );
  const byCommand = groupBy(ranked, ({ path }) => path.join(" "));
  return new Map([...byCommand.values()].map((some) => [nodeAt(tree, some[0]?.path ?? []), some]));
}

function sizeOf(tool: string, invocations: readonly Invocation[]): number {
  const short = distinctSamples(invocations).filter((sample) => !isLong(sample));
  const lines = [...invocations.map((one) => `${tool} ${lineOf(one)}`), ...short.map(typing)];
  return lines.join("\n").length + new Set(invocations.map(({ command }) => command.join())).size * ROOM.comment;
}

/** Those that read go first and those that destroy last. An empty list comes after the writes, which may fill it. */
function turnOf(tree: CommandTree, run: RecordedRun): number {
  if (isDestructive(nodeAt(tree, run.path))) return 3;
  return dataChanges(run).length > 0 ? 1 : run.stdout.trim() === "[]" ? 2 : 0;
}

/** As many runs as have room beside the set-up, in the order in which to type them. */
export function mainRuns(tree: CommandTree, working: Working, setUp: readonly Invocation[]): RecordedRun[] {
  // A tool with no subcommands has only its root's lines to show.
  const most = tree.root.commands.length > 0 ? 1 : MOST_EXAMPLES;
  const candidates = byWeight(tree, [...working.keys()])
    .flatMap((node) => working.get(node)?.slice(0, most) ?? [])
    .filter(({ path }) => !setUp.some(({ command }) => command.join() === path.join()))
    .sort((a, b) => Number(showsNothing(a)) - Number(showsNothing(b)));
  const chosen: RecordedRun[] = [];
  for (const run of candidates)
    if (sizeOf(tree.tool, [...setUp, ...[...chosen, run].map(invocationWithStdin)]) <= ROOM.all) chosen.push(run);
  return chosen.sort((a, b) => turnOf(tree, a) - turnOf(tree, b));
}
