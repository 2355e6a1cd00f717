import { groupBy } from "../../base/group-by.js";
import { count, listOf } from "../../base/text/phrases.js";
import { shellJoin } from "../../base/text/shell.js";
import { isOn } from "../../interpret/cases/reach.js";
import { answersWithExitCode, wasReached } from "../../interpret/cases/reached.js";
import { workingCommands } from "../../interpret/cases/roles.js";
import { whyUnreached } from "../../interpret/cases/unreached.js";
import { endedAsDeclared } from "../../interpret/faults/outcomes.js";
import { type Leeway, mayRun } from "../../interpret/may-run.js";
import { onlyShowedUsage } from "../../interpret/output/errors.js";
import { succeeded } from "../../interpret/output/proof.js";
import { failedRequestOf, gotSuccess } from "../../interpret/output/requests.js";
import { madeContact } from "../../interpret/server/contact.js";
import { whyUnanswered } from "../../interpret/server/unanswered.js";
import type { BehaviorFacts, Exercise, ExerciseFacts } from "../../model/behavior.js";
import { type Case, isDeclared } from "../../model/case.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { type ExerciseSummary, type LeftOut, NOT_EXERCISED } from "../../model/scorecard.js";
import { reportUnmatchedSkips, skippedIn } from "../behavior/leeway.js";
import type { GatherContext, Gatherers } from "../context.js";
import { gatherTreeWithSetUp } from "./help-after-set-up.js";
import { runAll } from "./run-all.js";

/** The survey alone makes these, of the tool's own commands at least. */
const SURVEY_ONLY: readonly string[] = ["help", "version", "completions", "schema", "bad-value", "json-rejection"];

interface Permit extends Omit<Leeway, "skipCommands"> {
  /** Why no command is run. */
  refusal: string | null;
}

async function permitFor({ settings: { exercise }, prober, wanted }: GatherContext): Promise<Permit> {
  const refused = (refusal: string): Permit => ({ exercise: "off", proven: false, refusal });
  if (exercise === "off")
    return refused("The exercise setting is off. Pass --exercise auto to run the commands in a sandbox.");
  if ([...wanted].every((kind) => SURVEY_ONLY.includes(kind)))
    return refused("None of the chosen checks needs a command to be run.");
  const problem = await prober().whyUnproven();
  if (problem === null || exercise === "reads") return { exercise, proven: problem === null, refusal: null };
  return refused(`${problem} Without a sandbox, --exercise reads runs the commands that only read.`);
}

function whyNotAll(
  { exercise, skipCommands }: Leeway,
  barred: number,
  unrun: number,
  leftOut: readonly LeftOut[],
  maxRuns: number,
): string | null {
  const skipped = skipCommands.length > 0 ? " or are in skip-commands" : "";
  const bar =
    exercise === "reads"
      ? `may write${skipped}. Pass --exercise auto to run them in a sandbox`
      : "are in skip-commands";
  const unmade = leftOut.reduce((sum, { runs }) => sum + runs, 0);
  const reasons = [
    barred > 0
      ? `Left out: ${count(barred, "command")} that ${barred === 1 ? bar.replace("are in", "is in") : bar}.`
      : "",
    unrun > 0 ? `The limit of ${maxRuns} runs left none for ${count(unrun, "command")}. Raise --max-runs.` : "",
    unrun === 0 && unmade > 0
      ? `The limit of ${maxRuns} runs left out ${unmade} more (${listOf(
          leftOut.map(({ kind }) => kind),
          3,
        )}). Raise --max-runs.`
      : "",
  ];
  return reasons.filter(Boolean).join(" ") || null;
}

/** A declared exit code may be an answer. A declared error is an error all the same. */
function didItsWork(run: RecordedRun): boolean {
  if (run.kind === "contact" || failedRequestOf(run)) return false;
  if (wasReached(run)) return true;
  const hasResult = !succeeded(run) && run.stdout.trim() !== "" && !onlyShowedUsage(run);
  return hasResult && endedAsDeclared(run) && answersWithExitCode({ ...run, exitCode: 1, stderr: "" });
}

/** A silent exit 1 counts as reached, since it may be an answer. It does not count as working. */
function worked(run: RecordedRun): boolean {
  return run.case.outcome ? endedAsDeclared(run) : succeeded(run) || run.terminated;
}

function probesIn(runs: readonly RecordedRun[]): ExerciseSummary["probes"] {
  const probes = runs.filter(({ kind, origin, hindrance }) => kind === "plain" && isDeclared(origin) && !hindrance);
  return probes.length > 0 ? probes.map((run) => ({ args: shellJoin(run.args), worked: worked(run) })) : undefined;
}

function leftOutOf(cases: readonly Case[]): LeftOut[] {
  return [...groupBy(cases, ({ kind }) => kind)].map(([kind, { length }]) => ({ kind, runs: length }));
}

async function gatherExercise(context: GatherContext): Promise<Exercise> {
  const permit = await permitFor(context);
  const tree = await context.fact("tree");
  reportUnmatchedSkips(tree, context);
  const leeway = { ...permit, skipCommands: skippedIn(tree, context) };
  const commands = tree.root.page ? workingCommands(tree) : [];
  const allowed = commands.filter((node) => mayRun({ kind: "exercise" }, node, leeway));
  const { runs, leftOut, groundwork, ...shares } = await runAll(context, allowed, leeway);
  const probes = probesIn(runs);
  const unserved = runs.find(({ hindrance }) => hindrance === "no-server");
  if (unserved) context.notify(unserved.stderr);
  if (permit.refusal)
    return {
      runs,
      reached: [],
      contacted: [],
      unreached: [],
      leftOut,
      summary: { ...NOT_EXERCISED, reason: permit.refusal, commands: commands.length, probes },
    };

  const triesOf = (node: CommandNode): RecordedRun[] =>
    runs.filter((run) => /^(?:plain|set-up|example|contact)$/.test(run.kind) && isOn(node, run.case));
  const tries = commands.map(triesOf).filter(({ length }) => length > 0);
  const unreached = tries.filter((made) => !made.some(didItsWork));
  const reached = commands.filter((node) => triesOf(node).some(didItsWork)).map(({ path }) => path.join(" "));
  const contacted = unreached.filter((made) => made.some(madeContact)).map(([run]) => run?.path.join(" ") ?? "");
  const hasSource = runs.some(({ kind, requests }) => kind === "contact" && requests?.some(gotSuccess));
  const left_out = leftOutOf(leftOut);
  const unrun = allowed.filter((node) => triesOf(node).length === 0).length;
  const slowStart = await context.fact("slowStart");
  const remedy = slowStart ? `Pass --timeout ${slowStart.seconds}.` : "Make --help print them.";
  const reason = tree.root.page
    ? whyNotAll(leeway, commands.length - allowed.length, unrun, left_out, context.settings.maxRuns)
    : `No help page could be read, so its commands are not known. ${remedy}`;
  return {
    runs,
    reached,
    contacted,
    unreached: unreached.map((made) => whyUnanswered(made, hasSource) ?? whyUnreached(tree, made)),
    leftOut,
    groundwork,
    summary: {
      level: permit.exercise,
      reason,
      commands: commands.length,
      run: tries.length,
      reached: reached.length,
      contacted: contacted.length,
      ...shares,
      ...(left_out.length > 0 && { left_out }),
      probes,
    },
  };
}

export const EXERCISE_GATHERERS: Gatherers<ExerciseFacts & Pick<BehaviorFacts, "tree">> = {
  exercise: gatherExercise,
  tree: gatherTreeWithSetUp,
};
