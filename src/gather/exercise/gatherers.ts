import { count } from "../../base/text/phrases.js";
import { shellJoin } from "../../base/text/shell.js";
import { isOn } from "../../interpret/cases/reach.js";
import { isOutOfReach, wasReached } from "../../interpret/cases/reached.js";
import { workingCommands } from "../../interpret/cases/roles.js";
import { whyUnreached } from "../../interpret/cases/unreached.js";
import { endedAsDeclared } from "../../interpret/faults/outcomes.js";
import { type Leeway, mayRun } from "../../interpret/may-run.js";
import { traceIn } from "../../interpret/output/crash.js";
import { succeeded } from "../../interpret/output/proof.js";
import type { Exercise, ExerciseFacts } from "../../model/behavior.js";
import { isDeclared } from "../../model/case.js";
import type { CommandNode } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { type ExerciseSummary, NOT_EXERCISED } from "../../model/scorecard.js";
import { reportUnmatchedSkips, skippedIn } from "../behavior/leeway.js";
import type { GatherContext, Gatherers } from "../context.js";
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

function whyNotAll({ exercise, skipCommands }: Leeway, barred: number, unrun: number, maxRuns: number): string | null {
  const skipped = skipCommands.length > 0 ? " or are in skip-commands" : "";
  const bar =
    exercise === "reads"
      ? `may write${skipped}. Pass --exercise auto to run them in a sandbox`
      : "are in skip-commands";
  const reasons = [
    barred > 0
      ? `Left out: ${count(barred, "command")} that ${barred === 1 ? bar.replace("are in", "is in") : bar}.`
      : "",
    unrun > 0 ? `The limit of ${maxRuns} runs left none for ${count(unrun, "command")}. Raise --max-runs.` : "",
  ];
  return reasons.filter(Boolean).join(" ") || null;
}

/** A crash is the command's own doing, unless it came of a server that was not there. */
function gotGoing(run: RecordedRun): boolean {
  return wasReached(run) || endedAsDeclared(run) || (traceIn(run) !== null && !run.hindrance && !isOutOfReach(run));
}

/** A silent exit 1 counts as reached, since it may be an answer. It does not count as working. */
function worked(run: RecordedRun): boolean {
  return run.case.outcome ? endedAsDeclared(run) : succeeded(run) || run.terminated;
}

function probesIn(runs: readonly RecordedRun[]): ExerciseSummary["probes"] {
  const probes = runs.filter(({ kind, origin, hindrance }) => kind === "plain" && isDeclared(origin) && !hindrance);
  return probes.length > 0 ? probes.map((run) => ({ args: shellJoin(run.args), worked: worked(run) })) : undefined;
}

async function gatherExercise(context: GatherContext): Promise<Exercise> {
  const permit = await permitFor(context);
  const tree = await context.fact("tree");
  reportUnmatchedSkips(tree, context);
  const leeway = { ...permit, skipCommands: skippedIn(tree, context) };
  const commands = tree.root.page ? workingCommands(tree) : [];
  const allowed = commands.filter((node) => mayRun({ kind: "exercise" }, node, leeway));
  const runs = await runAll(context, allowed, leeway);
  const probes = probesIn(runs);
  if (permit.refusal)
    return {
      runs,
      unreached: [],
      summary: { ...NOT_EXERCISED, reason: permit.refusal, commands: commands.length, probes },
    };

  const triesOf = (node: CommandNode): RecordedRun[] =>
    runs.filter((run) => /^(?:plain|set-up|example)$/.test(run.kind) && isOn(node, run.case));
  const tries = commands.map(triesOf).filter(({ length }) => length > 0);
  const unreached = tries.filter((made) => !made.some(gotGoing));
  const unrun = allowed.filter((node) => triesOf(node).length === 0).length;
  const slowStart = await context.fact("slowStart");
  const remedy = slowStart ? `Pass --timeout ${slowStart.seconds}.` : "Make --help print them.";
  const reason = tree.root.page
    ? whyNotAll(leeway, commands.length - allowed.length, unrun, context.settings.maxRuns)
    : `No help page could be read, so its commands are not known. ${remedy}`;
  return {
    runs,
    unreached: unreached.map((made) => whyUnreached(tree, made)),
    summary: {
      level: permit.exercise,
      reason,
      commands: commands.length,
      run: tries.length,
      reached: tries.length - unreached.length,
      probes,
    },
  };
}

export const EXERCISE_GATHERERS: Gatherers<ExerciseFacts> = { exercise: gatherExercise };
