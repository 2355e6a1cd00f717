import { memoized } from "../../base/memoized.js";
import { samplesOf, toArgv } from "../../interpret/cases/argv.js";
import { worldAfter } from "../../interpret/cases/seed.js";
import { failedRequestOf } from "../../interpret/output/requests.js";
import { asksForInput, awaitsAnswer, entersFullScreen } from "../../interpret/output/terminal.js";
import { SERVER_KINDS } from "../../interpret/server/trials.js";
import { filesOf } from "../../interpret/worlds/samples.js";
import type { Case, Invocation, World } from "../../model/case.js";
import type { Probe, RecordedRun, Run } from "../../model/run.js";
import type { Streams } from "../../model/streams.js";
import type { GatherContext } from "../context.js";
import type { Prober, Scene } from "../probe/types.js";
import { DeclaredFiles } from "./declared-files.js";
import { breachOfPrintedSchema } from "./output-schema.js";

/** A case that was run before gives the same run, unless it is to be run `afresh`. */
export type RunCase = (next: Case, afresh?: boolean) => Promise<RecordedRun>;

/** Output that goes on past a line that looks like a question was none. */
function endsInPrompt(output: string): boolean {
  return asksForInput(output.slice(output.lastIndexOf("\n") + 1));
}

const STOPS_WHEN: Partial<Record<Streams, Probe["stopWhen"]>> = {
  pipes: endsInPrompt,
  terminal: entersFullScreen,
  "full-terminal": awaitsAnswer,
};

function probeOf({
  invocation,
  world,
  streams = "pipes",
  stdin = invocation.stdin,
  env,
  terminate,
  answer = invocation.answer,
  after,
}: Case): Probe {
  const stopWhen = terminate ? undefined : STOPS_WHEN[streams];
  const server = world.server && { ...world.server, answer, after };
  return { args: toArgv(invocation), streams, stdin, env: { ...world.env, ...env }, terminate, stopWhen, server };
}

/** A flag may lead to a request that no source knows. The failure that follows is not the flag's. */
function lacksAnswer({ kind }: Case, run: Run): boolean {
  return kind !== "plain" && !SERVER_KINDS.includes(kind) && failedRequestOf(run)?.answer === "unknown";
}

/** Runs cases, and keeps each world that a set-up leaves. `builder` runs the set-ups, and may be another release. */
export function caseRunner(prober: Prober, declared: DeclaredFiles, builder = prober): RunCase {
  const prepared = new Map<string, ReturnType<Prober["prepare"]>>();

  /** Makes the last step of the world's set-up. */
  function prepare({ setup = [], ...world }: World): ReturnType<Prober["prepare"]> {
    const key = JSON.stringify([world, setup]);
    const invocation = setup.at(-1) as Invocation;
    const step: Case = {
      kind: "set-up",
      origin: "declared",
      invocation,
      world: { ...world, setup: setup.slice(0, -1) },
    };
    const made = prepared.get(key) ?? sceneOf(step).then((scene) => builder.prepare([probeOf(step)], scene));
    prepared.set(key, made);
    return made;
  }

  async function sceneOf({ world, invocation }: Case): Promise<Scene> {
    // Of two samples with one path, the first counts.
    const samples = Object.assign({}, ...samplesOf(invocation, world.setup).reverse().map(filesOf));
    if (world.setup?.length) return { from: (await prepare(world)).point, samples };
    const [files, home] = [world.files, world.home].map((names) => names?.map((name) => declared.pathOf(name)));
    return { from: world.from?.setup?.length ? (await prepare(world.from)).point : undefined, files, home, samples };
  }

  async function runsOf(next: Case, afresh = false): Promise<Run[]> {
    if (next.kind === "set-up" && !afresh) return (await prepare(worldAfter(next))).runs;
    const probe = { ...probeOf(next), attempt: afresh ? 2 : undefined };
    return prober.runInOneFolder(next.twice ? [probe, probe] : [probe], await sceneOf(next));
  }

  return async (next, afresh) => {
    const { kind, origin, invocation, varied = null, outcome } = next;
    const checkOutput = outcome?.schema ? await declared.schemaOf(outcome.schema) : undefined;
    const [runs, controls] = await Promise.all([runsOf(next, afresh), next.control && runsOf(next.control)]);
    const run = runs.at(-1) as Run;
    const control = (next.twice ? runs[0] : controls?.[0]) ?? null;
    const schemaError = await (kind === "output-schema" && control
      ? breachOfPrintedSchema(control, run.stdout)
      : checkOutput?.(run.stdout));
    const details = { kind, origin, path: invocation.command, varied, control, schemaError };
    return {
      env: {},
      ...run,
      ...details,
      ...(lacksAnswer(next, run) && { hindrance: "no-answer" }),
      case: next,
      again: null,
    };
  };
}

/** All who use it share their worlds, and so their runs. */
export const sharedCaseRunner = memoized((context: GatherContext) =>
  caseRunner(context.prober(), new DeclaredFiles(context)),
);
