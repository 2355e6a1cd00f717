import { shellJoin } from "../../base/text/shell.js";
import type { Invocation } from "../../interpret/cases/invocations.js";
import { asksForInput } from "../../interpret/output/terminal.js";
import { type Sample, sampleOf } from "../../interpret/worlds/samples.js";
import type { CommandNode } from "../../model/help.js";
import type { Probe, RecordedRun, Run, RunKind } from "../../model/run.js";
import type { Prober, Scene, StartingPoint } from "../probe/types.js";
import { record } from "../record.js";
import type { Take } from "./budget.js";

/** What a run starts from. */
export interface Ground {
  point?: StartingPoint;
  /** A declared probe's files. */
  files?: string;
  /** The shell commands that lead to it. */
  setUp: readonly string[];
  /** The paths of the samples that are in it. */
  samples: readonly string[];
}

export const EMPTY_GROUND: Ground = { setUp: [], samples: [] };

/** A command line, and where it is run. */
export interface Setting {
  node: CommandNode;
  invocation: Invocation;
  ground: Ground;
}

/** One run to make. */
export interface Attempt extends Setting, Partial<Probe>, Partial<Pick<RecordedRun, "varied" | "control">> {
  kind: RunKind;
  /** With the large samples. */
  large?: boolean;
  /** Twice in one folder. The second is recorded, and the first is its control. */
  twice?: boolean;
}

function samplesFor({ invocation, ground, large }: Attempt): Sample[] {
  const samples = [...invocation.project, ...invocation.inputs.map((input) => sampleOf(input, large))];
  return samples.filter(
    ({ path }, index) => !ground.samples.includes(path) && samples.findIndex((other) => other.path === path) === index,
  );
}

function sceneOf(attempt: Attempt): Scene {
  const { point, files } = attempt.ground;
  return {
    from: point,
    files: files === undefined ? [] : [files],
    samples: Object.assign({}, ...samplesFor(attempt).map((sample) => sample.files)),
  };
}

function probeOf({ invocation, args = invocation.args, streams, env, terminate, stopWhen, attempt }: Attempt): Probe {
  const isPiped = (streams ?? "pipes") === "pipes" && !terminate;
  return { args, streams, env, terminate, attempt, stopWhen: stopWhen ?? (isPiped ? endsInPrompt : undefined) };
}

/** Output that goes on past a line that looks like a question was none. */
function endsInPrompt(output: string): boolean {
  return asksForInput(output.slice(output.lastIndexOf("\n") + 1));
}

/** What set-up prints would drown the fault. */
function silently({ command }: Run): string {
  return `${command} >/dev/null`;
}

function recorded(attempt: Attempt, runs: readonly Run[]): RecordedRun {
  const { kind, node, invocation, ground, env = {}, varied = null, twice, terminate } = attempt;
  const run = runs.at(-1) as Run;
  const samples = samplesFor(attempt);
  const { lookUp, value = "" } = invocation.id ?? {};
  const lookUps = lookUp && run.args.includes(value) ? [lookUp] : [];
  return record(kind, run, {
    randomId: lookUps.length > 0 ? value : null,
    path: node.path,
    origin: invocation.origin,
    env,
    varied,
    control: (twice ? runs[0] : attempt.control) ?? null,
    setUp: [
      ...ground.setUp,
      ...samples.map(({ shell }) => shell),
      ...lookUps,
      ...(twice && !terminate ? [silently(run)] : []),
    ],
    samples: [...ground.samples, ...samples.map(({ path }) => path)],
  });
}

export function groundWithFiles(files: string | undefined, shown: string): Ground {
  return files === undefined ? EMPTY_GROUND : { files, setUp: [`cp -R ${shellJoin([shown])} .`], samples: [] };
}

/** A run as it was recorded, with how to make it again. */
export interface Made {
  attempt: Attempt;
  run: RecordedRun;
}

/** Makes the runs of one task within its allowance, and keeps them in the order in which they were asked for. */
export class Stage {
  constructor(
    private readonly prober: Prober,
    private readonly take: Take,
    private readonly made: Made[],
  ) {}

  /** For a run that is only another's control, or its repetition. */
  async aside(attempt: Attempt): Promise<RecordedRun> {
    const probes = attempt.twice ? [probeOf(attempt), probeOf(attempt)] : [probeOf(attempt)];
    this.take(probes.length);
    return recorded(attempt, await this.prober.runInOneFolder(probes, sceneOf(attempt)));
  }

  async make(attempt: Attempt): Promise<RecordedRun> {
    const run = await this.aside(attempt);
    this.made.push({ attempt, run });
    return run;
  }

  /** Also gives the ground that the run leaves. */
  async advance(attempt: Attempt): Promise<{ run: RecordedRun; ground: Ground }> {
    this.take(1);
    const { runs, point } = await this.prober.prepare([probeOf(attempt)], sceneOf(attempt));
    const run = recorded(attempt, runs);
    this.made.push({ attempt, run });
    return { run, ground: { point, setUp: [...run.setUp, silently(run)], samples: run.samples } };
  }
}
