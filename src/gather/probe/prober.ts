import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { onExit } from "signal-exit";
import { AncError } from "../../base/errors.js";
import { shortageBehind } from "../../base/io/shortage.js";
import { REFUSED_BY_SANDBOX, SANDBOX_NOISE } from "../../interpret/output/failures.js";
import type { Hindrance, Probe, Run } from "../../model/run.js";
import { usesTerminal } from "../../model/streams.js";
import type { Program } from "../../model/target.js";
import { DEFAULT_CAPS } from "./caps.js";
import { chooseSandbox, type Sandbox } from "./choose-sandbox.js";
import { describeProbe } from "./describe.js";
import { allowedEnvironment, type Environment } from "./environment.js";
import { Execution, type Outcome, type Plan } from "./execution.js";
import type { KeptWorkspace } from "./folders/kept.js";
import { assertRoom, fullDiskAt } from "./folders/room.js";
import { createRoot, removeFolder } from "./folders/root.js";
import { copyInto, writeSamples } from "./folders/scene.js";
import { type Workspace, Workspaces } from "./folders/workspace.js";
import { LaunchError } from "./launcher.js";
import type { Write } from "./mock-server.js";
import { OutputStore } from "./output-store.js";
import { Pace } from "./pace.js";
import { type MakePipe, pipeMaker } from "./pipes.js";
import { bubblewrap } from "./sandbox/bubblewrap.js";
import type { Serve, Serving } from "./serving.js";
import { createSlots, type InSlot } from "./slots.js";
import type { Place } from "./stand-in.js";
import { whyNoTerminal } from "./terminal.js";
import type { Prober, ProberOptions, Scene, StartingPoint } from "./types.js";
import { placeVersionFiles, readVersionFiles } from "./version-files.js";

const LAUNCH_TRIES = 4;
const PAGE_LENGTH = 1000;
const NOISE_LINES = new RegExp(SANDBOX_NOISE.pattern, "gm");

/** Kept for all probers, so that one release can start from what another left. */
const KEPT = new WeakMap<StartingPoint, { workspace: KeptWorkspace; writes: readonly Write[] }>();
let pointsMade = 0;

function keyOf(probe: Probe): string {
  const { args, streams = "pipes", env = {}, stdin, terminate = false, stopWhen, patience, attempt, server } = probe;
  return JSON.stringify([
    args,
    streams,
    Object.entries(env).sort(),
    stdin,
    terminate,
    stopWhen?.toString(),
    patience,
    attempt,
    server,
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

function notStarted(hindrance: Hindrance, reason: string): Omit<Run, "args" | "streams" | "command"> {
  const silent = { exitCode: null, signal: null, stdout: "", changes: [], terminated: false, waitedOnTerminal: false };
  return { ...silent, ending: "not-started", hindrance, stderr: reason };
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
  private serving: Serving | null = null;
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
    return this.runInTurn(probes, scene, (workspace, runs, writes) => {
      const point = { id: pointsMade++ };
      KEPT.set(point, { workspace: workspace.keep(), writes });
      return { runs, point };
    });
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
    this.serving?.close();
    removeFolder(this.root);
  }

  private assertOpen(): void {
    if (this.closed) throw new Error("the prober is closed");
  }

  /** Its libraries are slow to load, and most programs make no request. */
  private async openServing(): Promise<Serving> {
    const { Serving } = await import("./serving.js");
    this.assertOpen();
    const { mechanism: sandbox, root, env, options, workspaces } = this;
    this.serving ??= new Serving({ sandbox, root, env, options, workspaces, start: this.start.bind(this) });
    return this.serving;
  }

  private runInTurn<Result>(
    probes: readonly Probe[],
    { from, files = [], home = [], samples }: Scene,
    finish: (workspace: Workspace, runs: Run[], writes: readonly Write[]) => Result,
  ): Promise<Result> {
    const result = this.inSlot(async (stepAside) => {
      this.assertOpen();
      const { workspace: origin, writes = [] } = (from && KEPT.get(from)) ?? {};
      const workspace = this.workspaces.take(origin);
      for (const source of files) copyInto(workspace.work, source);
      for (const source of home) copyInto(workspace.home, source);
      if (samples) writeSamples(workspace.work, samples);
      if (files.length + home.length > 0 || samples) workspace.takeChanges();
      const runAll = async (serve?: Serve): Promise<Run[]> => {
        const runs: Run[] = [];
        for (const probe of probes)
          runs.push(await retryingLaunch(() => this.runIn(workspace, probe, stepAside, serve)));
        return runs;
      };
      const server = probes[0]?.server;
      const serving = server && (await this.openServing());
      if (!serving || (await serving.whyMissing()) !== null) return finish(workspace, await runAll(), writes);
      const served = await serving.during(server, writes, runAll);
      return finish(workspace, served.result, served.writes);
    }).catch((error) => Promise.reject(causeOf(error, this.root)));
    this.pending.add(result);
    return result;
  }

  private start(workspace: Workspace, plan: Pick<Plan, "argv" | "enclose"> & Partial<Plan>): Execution {
    this.assertOpen();
    const execution = new Execution({
      streams: "pipes",
      cwd: workspace.work,
      folder: workspace.folder,
      isEnclosed: this.mechanism.whyNone === null,
      makePipe: this.makePipe,
      outputLimit: this.outputs.limit,
      caps: { ...DEFAULT_CAPS, ...this.options.caps },
      pace: this.pace,
      onStuck: () => {},
      ...plan,
      env: { HOME: workspace.seen.home, TMPDIR: workspace.seen.temp, ...this.env, ...plan.env },
      onEnd: () => this.running.delete(execution),
    });
    this.running.add(execution);
    return execution;
  }

  private async execute(workspace: Workspace, probe: Probe, onStuck: () => void, place?: Place): Promise<Outcome> {
    const { args, streams = "pipes", terminate, stopWhen, patience, stdin, env: ownEnv } = probe;
    const { own, seen } = workspace;
    this.started++;
    const ended = await this.start(workspace, {
      ...{ argv: [...this.program.argv, ...args], streams, terminate, stopWhen, patience, stdin, ownEnv, onStuck },
      env: place?.env,
      enclose: (terminal) => this.mechanism.enclose({ own, cwd: seen.work, terminal, network: place?.network }),
      hasOwnNetwork: !place && this.mechanism.name === bubblewrap.name,
    }).finish();
    if (this.mechanism.whyNone !== null) return ended;
    const outcome = withoutNoise(ended);
    return { ...(reportsRefusal(outcome) && { hindrance: "refusal" }), ...outcome };
  }

  private async runIn(workspace: Workspace, probe: Probe, onStuck: () => void, serve?: Serve): Promise<Run> {
    const { args, streams = "pipes", server } = probe;
    const command = describeProbe(this.program.display, probe);
    this.assertOpen();
    const noTerminal = usesTerminal(streams) && whyNoTerminal();
    if (noTerminal) return { args, streams, command, ...notStarted("no-terminal", noTerminal) };
    const noServer = server && (await this.serving?.whyMissing());
    if (noServer) return { args, streams, command, ...notStarted("no-server", noServer) };
    this.options.onStart?.(command);
    const execute = (place?: Place): Promise<Outcome> => this.execute(workspace, probe, onStuck, place);
    const outcome = await (server && serve ? serve(server, execute) : execute());
    assertRoom(dirname(this.root));
    const run: Run = {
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
