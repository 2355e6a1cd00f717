import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { onExit } from "signal-exit";
import { AncError } from "../../base/errors.js";
import { shortageBehind } from "../../base/io/shortage.js";
import { REFUSED_BY_SANDBOX, SANDBOX_NOISE } from "../../interpret/output/failures.js";
import type { Probe, Run } from "../../model/run.js";
import { usesTerminal } from "../../model/streams.js";
import type { Program } from "../../model/target.js";
import { DEFAULT_CAPS } from "./caps.js";
import { chooseSandbox, type Sandbox } from "./choose-sandbox.js";
import { describeProbe } from "./describe.js";
import { allowedEnvironment, type Environment } from "./environment.js";
import { Execution, type Outcome } from "./execution.js";
import type { KeptWorkspace } from "./folders/kept.js";
import { assertRoom, fullDiskAt } from "./folders/room.js";
import { createRoot, removeFolder } from "./folders/root.js";
import { copyInto, writeSamples } from "./folders/scene.js";
import { type Workspace, Workspaces } from "./folders/workspace.js";
import { LaunchError } from "./launcher.js";
import { OutputStore } from "./output-store.js";
import { Pace } from "./pace.js";
import { type MakePipe, pipeMaker } from "./pipes.js";
import { createSlots, type InSlot } from "./slots.js";
import { whyNoTerminal } from "./terminal.js";
import type { Prober, ProberOptions, Scene, StartingPoint } from "./types.js";
import { placeVersionFiles, readVersionFiles } from "./version-files.js";

const LAUNCH_TRIES = 4;
const PAGE_LENGTH = 1000;
const NOISE_LINES = new RegExp(SANDBOX_NOISE.pattern, "gm");

function keyOf(probe: Probe): string {
  const { args, streams = "pipes", env = {}, stdin, terminate = false, stopWhen, patience, attempt } = probe;
  return JSON.stringify([
    args,
    streams,
    Object.entries(env).sort(),
    stdin,
    terminate,
    stopWhen?.toString(),
    patience,
    attempt,
  ]);
}

/** A launch can fail by chance, as when a socket that the sandbox is to cover has just gone. The program has not run. */
async function retryingLaunch(run: () => Promise<Run>): Promise<Run> {
  for (let tries = 1; ; tries++) {
    try {
      return await run();
    } catch (error) {
      if (!(error instanceof LaunchError) || tries === LAUNCH_TRIES) throw error;
    }
  }
}

/** A probe's own folders refuse it nothing, so a refusal is the sandbox's. A help page may only speak of one. */
function reportsRefusal({ exitCode, stdout, stderr }: Outcome): boolean {
  if (exitCode === 0) return stderr.length < PAGE_LENGTH && REFUSED_BY_SANDBOX.test(stderr);
  return REFUSED_BY_SANDBOX.test(stderr) || REFUSED_BY_SANDBOX.test(stdout);
}

/** What the sandbox makes the system say is not the program's output. */
function withoutNoise(outcome: Outcome): Outcome {
  const clean = (text: string): string => text.replace(NOISE_LINES, "");
  return { ...outcome, stdout: clean(outcome.stdout), stderr: clean(outcome.stderr) };
}

function withoutTerminal(reason: string): Omit<Run, "args" | "streams" | "command"> {
  const silent = { exitCode: null, signal: null, stdout: "", changes: [], terminated: false, waitedOnTerminal: false };
  return { ...silent, ending: "not-started", hindrance: "no-terminal", stderr: reason };
}

/** Whatever fails on a full disk, the disk is the cause to name. */
function causeOf(error: unknown, root: string): unknown {
  return fullDiskAt(dirname(root)) ?? shortageBehind(error) ?? error;
}

class ProcessProber implements Prober {
  started = 0;
  private readonly makePipe: MakePipe;
  private readonly outputs = new OutputStore();
  private readonly runs = new Map<string, Promise<Run[]>>();
  private readonly scenes = new Map<string, number>();
  private readonly pending = new Set<Promise<unknown>>();
  private readonly running = new Set<Execution>();
  private readonly forgetExitHook = onExit(() => this.destroy());
  private readonly inSlot: InSlot;
  private readonly pace: Pace;
  private readonly workspaces: Workspaces;
  private readonly kept: KeptWorkspace[] = [];
  private closed = false;

  constructor(
    private readonly program: Program,
    private readonly options: ProberOptions,
    private readonly env: Environment,
    private readonly mechanism: Sandbox,
    private readonly root: string,
  ) {
    this.makePipe = pipeMaker(root);
    this.workspaces = new Workspaces(root, mechanism.relocates);
    this.inSlot = createSlots(options.limiter);
    this.pace = new Pace(options.timeout * 1000);
  }

  get sandbox(): Prober["sandbox"] {
    return this.mechanism.name;
  }

  async whyUnproven(): Promise<string | null> {
    return this.mechanism.whyNone;
  }

  async run(probe: Probe): Promise<Run> {
    const [run] = await this.runInOneFolder([probe]);
    return run as Run;
  }

  runInOneFolder(probes: readonly Probe[], scene: Scene = {}): Promise<Run[]> {
    const key = JSON.stringify([probes.map(keyOf), this.numberOf(scene)]);
    const runs =
      this.runs.get(key) ??
      this.runInTurn(probes, scene, (workspace, made) => {
        this.workspaces.release(workspace);
        return made;
      });
    this.runs.set(key, runs);
    return runs;
  }

  prepare(probes: readonly Probe[], scene: Scene = {}): Promise<{ runs: Run[]; point: StartingPoint }> {
    return this.runInTurn(probes, scene, (workspace, runs) => ({
      runs,
      point: { id: this.kept.push(workspace.keep()) - 1 },
    }));
  }

  async close(): Promise<void> {
    this.destroy();
    await Promise.allSettled(this.pending);
    this.forgetExitHook();
  }

  /** A scene may hold large samples and come with many probes, so their keys do not repeat it. */
  private numberOf({ samples = {}, ...scene }: Scene): number {
    const contents = Object.entries(samples).map(([path, content]) => [path, content.toString("latin1")]);
    const text = JSON.stringify([scene, contents]);
    const number = this.scenes.get(text) ?? this.scenes.size;
    this.scenes.set(text, number);
    return number;
  }

  private destroy(): void {
    this.closed = true;
    for (const execution of this.running) execution.kill();
    removeFolder(this.root);
  }

  private assertOpen(): void {
    if (this.closed) throw new Error("the prober is closed");
  }

  private runInTurn<Result>(
    probes: readonly Probe[],
    { from, files = [], home = [], samples }: Scene,
    finish: (workspace: Workspace, runs: Run[]) => Result,
  ): Promise<Result> {
    const result = this.inSlot(async (stepAside) => {
      this.assertOpen();
      const workspace = this.workspaces.take(from && this.kept[from.id]);
      for (const source of files) copyInto(workspace.work, source);
      for (const source of home) copyInto(workspace.home, source);
      if (samples) writeSamples(workspace.work, samples);
      if (files.length + home.length > 0 || samples) workspace.takeChanges();
      const runs: Run[] = [];
      for (const probe of probes) runs.push(await retryingLaunch(() => this.runIn(workspace, probe, stepAside)));
      return finish(workspace, runs);
    }).catch((error) => Promise.reject(causeOf(error, this.root)));
    this.pending.add(result);
    return result;
  }

  private async runIn(workspace: Workspace, probe: Probe, onStuck: () => void): Promise<Run> {
    const { args, streams = "pipes", terminate, stopWhen, patience } = probe;
    const { home, work, temp } = workspace.seen;
    const command = describeProbe(this.program.display, probe);
    const isEnclosed = this.mechanism.whyNone === null;
    this.assertOpen();
    const noTerminal = usesTerminal(streams) && whyNoTerminal();
    if (noTerminal) return { args, streams, command, ...withoutTerminal(noTerminal) };
    this.options.onStart?.(command);
    const execution = new Execution({
      argv: [...this.program.argv, ...args],
      streams,
      terminate,
      stopWhen,
      patience,
      env: { HOME: home, TMPDIR: temp, ...this.env },
      ownEnv: probe.env,
      stdin: probe.stdin,
      cwd: workspace.work,
      folder: workspace.folder,
      enclose: (terminal) => this.mechanism.enclose({ own: workspace.own, cwd: work, terminal }),
      isEnclosed,
      makePipe: this.makePipe,
      outputLimit: this.outputs.limit,
      caps: { ...DEFAULT_CAPS, ...this.options.caps },
      pace: this.pace,
      onStuck,
    });
    this.started++;
    this.running.add(execution);
    const ended = await execution.finish().finally(() => this.running.delete(execution));
    const outcome = isEnclosed ? withoutNoise(ended) : ended;
    assertRoom(dirname(this.root));
    const run: Run = {
      ...(isEnclosed && reportsRefusal(outcome) && { hindrance: "refusal" }),
      ...outcome,
      args,
      streams,
      command,
      ...(probe.env && { env: probe.env }),
      stdout: this.outputs.keep(workspace.withoutFolders(outcome.stdout)),
      stderr: this.outputs.keep(workspace.withoutFolders(outcome.stderr)),
      changes: workspace.takeChanges(),
    };
    this.options.onRun?.(run);
    return run;
  }
}

export async function createProber(program: Program, options: ProberOptions): Promise<Prober> {
  if (process.platform === "win32") {
    const message = "anc cannot run programs on Windows. Use it under WSL, or pass --source to read the project only.";
    throw new AncError("runtime", "unsupported-platform", message);
  }
  assertRoom(tmpdir());
  const root = createRoot();
  const forgetExitHook = onExit(() => removeFolder(root));
  try {
    const env = allowedEnvironment(options.passEnv);
    const versionFiles = placeVersionFiles(await readVersionFiles(), root);
    const setting = { program, env, root, readable: versionFiles.paths };
    const sandbox = await chooseSandbox(options.sandbox, setting, options.mechanisms);
    return new ProcessProber(program, options, { ...versionFiles.env, ...env }, sandbox, root);
  } catch (error) {
    const cause = causeOf(error, root);
    removeFolder(root);
    throw cause;
  } finally {
    forgetExitHook();
  }
}
