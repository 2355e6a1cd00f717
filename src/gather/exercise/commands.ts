import { interleave } from "../../interpret/cases/roles.js";
import { type Leeway, mayRun } from "../../interpret/may-run.js";
import { allNodes, isMeta } from "../../interpret/tree/nodes.js";
import type { CommandNode, CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { GatherContext } from "../context.js";
import { gatherExamples } from "./examples.js";
import { Session } from "./session.js";
import { emptyState, seed } from "./state.js";
import { findSubjects } from "./subjects.js";
import { exampleTasks, TRIAL_ALLOWANCE, TRIALS, tasksOf, unknownWordTasks, wantedAmong } from "./trials.js";

/** How much of the budget may be spent by the end of set-up. */
const SET_UP_SHARE = 0.15;
/** The trials go in rounds, after each of which suspect runs are repeated, so that the runs give out on neither. */
const ROUNDS = [
  { trials: 0.8, repeats: 0.9 },
  { trials: 0.95, repeats: 1 },
];

/** Runs each of the commands, and then varies its invocation in every way that is wanted. */
export async function exerciseCommands(
  context: GatherContext,
  tree: CommandTree,
  commands: readonly CommandNode[],
  leeway: Leeway,
): Promise<RecordedRun[]> {
  const { settings, wanted } = context;
  const session = new Session(context.prober(), tree, settings.maxRuns);
  const isAllowed = (node: CommandNode): boolean => mayRun({ kind: "exercise" }, node, leeway) && !isMeta(node);
  // An example may hold any flag or path, so it is run only where nothing that it does can matter.
  const shown = leeway.proven ? await gatherExamples(context, tree) : [];
  const examples = shown.filter(
    ({ node }) => isAllowed(node) && (node.commands.length === 0 || settings.skipCommands.length === 0),
  );

  const state = emptyState();
  if (leeway.exercise === "auto")
    await session.perform([(stage) => seed(stage, tree, commands, examples, state)], settings.maxRuns, SET_UP_SHARE);
  const surroundings = { tree, state, proven: leeway.proven };
  const subjects = await findSubjects(session, commands, examples, surroundings);

  const groups = allNodes(tree).filter((node) => node.commands.length > 0 && isAllowed(node));
  let tasks = interleave([
    ...tasksOf(wantedAmong(TRIALS, wanted), subjects, surroundings),
    wanted.has("unknown-word") ? unknownWordTasks(groups, examples) : [],
    wanted.has("example") ? exampleTasks(examples, subjects, surroundings) : [],
  ]);
  for (const round of ROUNDS) {
    const done = await session.perform(
      tasks.map((task) => (stage) => task(stage).then(() => true)),
      TRIAL_ALLOWANCE,
      round.trials,
    );
    tasks = tasks.slice(done.lastIndexOf(true) + 1);
    await session.confirm(round.repeats);
  }
  return session.runs;
}
