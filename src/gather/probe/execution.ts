import type { Ending, Hindrance, Probe, Run } from "../../model/run.js";
import { type Caps, Meter, threadLimit } from "./caps.js";
import { Channels } from "./channels.js";
import { ProbeClock, TICK_MS } from "./clock.js";
import {
  type Exit,
  isLauncher,
  type Launch,
  LaunchError,
  type Launcher,
  launch,
  parseReport,
  startFailure,
} from "./launcher.js";
import type { Pace } from "./pace.js";
import type { MakePipe } from "./pipes.js";
import { Family, outputsOf, sendSignal } from "./processes.js";
import type { ProcessInfo } from "./system/process-table.js";
import { metDeadEnd } from "./system/traffic.js";
import { isAwaited } from "./terminal-wait.js";

const LATE_READER_MS = 1000;
const SIGTERM_AFTER_MS = 1000;
/** A program may announce itself just before it installs its handler. */
const SIGTERM_SETTLE_MS = 100;
const SIGTERM_GRACE_MS = 5000;
const STOP_GRACE_MS = 300;
/** For children that still write after the program has ended, such as a `tee`. */
const STRAGGLER_GRACE_MS = 200;
const LAUNCHER_GRACE_MS = 500;
const KILL_ROUNDS = 50;
/** How much is kept of the output of a run that anc killed, and how much `stopWhen` is shown. */
const SAMPLE_BYTES = 128 * 1024;
const KILLED: Exit = { exitCode: null, signal: "SIGKILL" };

export interface Plan extends Launch, Pick<Probe, "terminate" | "stopWhen" | "patience"> {
  /** Holds the probe's own folders, and takes the file of a `file-stdout` probe. */
  folder: string;
  makePipe: MakePipe;
  outputLimit: number;
  caps: Caps;
  isEnclosed: boolean;
  /** No other process is in its network, so what the kernel counts there is its doing. */
  hasOwnNetwork?: boolean;
  pace: Pace;
  /** Called, again and again, once the probe is probably hanging. */
  onStuck(): void;
  /** Called once nothing is left of it. */
  onEnd?(): void;
}

export type Outcome = Omit<Run, "args" | "streams" | "command" | "changes">;

/** One process tree, from its start until nothing is left of it. */
export class Execution {
  private readonly clock = new ProbeClock();
  private readonly channels: Channels;
  private readonly family: Family;
  private readonly meter: Meter;
  private readonly launcher: Launcher;
  private readonly due = new Map<string, number>();
  private launcherExit: Exit | null = null;
  private sigtermAt: number | null = null;
  private sampledBytes = 0;
  private exceeded: Hindrance | null = null;
  private stopWanted = false;
  private triedNetwork = false;
  private wake = () => {};

  constructor(private readonly plan: Plan) {
    this.family = new Family({
      isEnclosed: plan.isEnclosed,
      folder: plan.folder,
      largestFileBytes: plan.caps.writtenBytes,
    });
    this.meter = new Meter(plan.caps, plan.folder);
    this.channels = new Channels(plan.streams, plan.folder, plan.makePipe, plan.outputLimit, () => this.wake());
    try {
      this.launcher = launch(plan, this.channels.wiring, {
        fileBlocks: this.family.fileBlocks,
        threads: threadLimit(),
      });
    } catch (error) {
      this.channels.close();
      throw error;
    }
    void this.launcher.exited.then((exit) => {
      this.launcherExit = exit;
      this.wake();
    });
  }

  async finish(): Promise<Outcome> {
    try {
      const ending = await this.watch();
      if (ending === "capped") this.killGroups();
      this.plan.pace.record(ending, this.clock);
      return await this.outcome(ending);
    } finally {
      await this.end();
      this.plan.onEnd?.();
    }
  }

  /** Synchronous, so that it can run while anc itself is exiting. */
  kill(): void {
    this.killProgram();
    if (!this.launcherExit) for (const { pid } of this.processes()) sendSignal(pid, "SIGKILL");
    sendSignal(-this.launcher.pid, "SIGKILL");
  }

  private processes(): ProcessInfo[] {
    return this.family.list(this.launcher.pid);
  }

  private programPids(processes = this.processes()): number[] {
    return processes.filter((info) => info.state !== "Z" && !isLauncher(info)).map(({ pid }) => pid);
  }

  /** A program that forks without end outruns signals to single processes, but not one to its group. */
  private killGroups(): void {
    for (const { pid, leader } of this.processes()) if (pid === leader) sendSignal(-pid, "SIGKILL");
  }

  /** Repeats, since a process can fork between being listed and being killed. Gives how many it killed. */
  private killProgram(): number {
    const killed = new Set<number>();
    for (let round = 0; round < KILL_ROUNDS; round++) {
      const pids = this.programPids().filter((pid) => !killed.has(pid));
      if (pids.length === 0) break;
      for (const pid of pids) {
        sendSignal(pid, "SIGKILL");
        killed.add(pid);
      }
    }
    return killed.size;
  }

  private pause(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  private exit(): Exit | null {
    return parseReport(this.channels.report.text()) ?? this.launcherExit;
  }

  /** Whether the probe has had `ms` of its own time since this was first asked about `event`. */
  private hasWaited(event: string, ms: number): boolean {
    const due = this.due.get(event) ?? this.clock.ownMs + ms;
    this.due.set(event, due);
    return this.clock.ownMs >= due;
  }

  private async watch(): Promise<Ending> {
    for (;;) {
      await this.pause(TICK_MS);
      this.channels.drain();
      const processes = this.processes();
      this.clock.advance(processes);
      const ending = this.endingNow(processes);
      if (ending) {
        // The launcher's shell stays in the sandbox until anc lets it go.
        const inside = this.plan.hasOwnNetwork && processes.slice(1).findLast(isLauncher);
        this.triedNetwork = Boolean(inside && metDeadEnd(inside.pid));
        return ending;
      }
      if (this.clock.ownMs >= LATE_READER_MS) this.channels.startReading();
      if (this.sigtermIsDue()) this.terminate(processes);
      if (this.plan.pace.looksStuck(this.clock)) this.plan.onStuck();
    }
  }

  private endingNow(processes: ProcessInfo[]): Ending | null {
    const { pace, patience = 1 } = this.plan;
    const limit = this.sigtermAt === null ? pace.timeoutMs * patience : this.sigtermAt + SIGTERM_GRACE_MS;
    const overdue = pace.isOverdue(this.clock, limit);
    if (this.channels.flooded) return "flooded";
    if (this.exit()) {
      const outputs = this.programPids(processes).flatMap(outputsOf);
      const silent = !outputs.some((path) => this.channels.leadsToOutput(path));
      return silent || overdue || this.hasWaited("exit", STRAGGLER_GRACE_MS) ? "exited" : null;
    }
    this.exceeded = this.meter.exceeded(processes, this.clock.wallMs);
    if (this.exceeded) return "capped";
    if (this.shouldStop() && this.hasWaited("stop", STOP_GRACE_MS)) return "stopped";
    if (overdue && this.plan.terminate && this.sigtermAt === null) this.terminate(processes);
    else if (overdue) return "timed-out";
    return null;
  }

  private shouldStop(): boolean {
    const { stdout, stderr } = this.channels;
    const bytes = Math.min(stdout.size, SAMPLE_BYTES) + Math.min(stderr.size, SAMPLE_BYTES);
    if (this.plan.stopWhen && bytes > this.sampledBytes) {
      this.sampledBytes = bytes;
      this.stopWanted = this.plan.stopWhen(stdout.text(SAMPLE_BYTES) + stderr.text(SAMPLE_BYTES));
      if (!this.stopWanted) this.due.delete("stop");
    }
    return this.stopWanted;
  }

  private sigtermIsDue(): boolean {
    if (!this.plan.terminate || this.sigtermAt !== null || this.exit()) return false;
    const hasSpoken = this.channels.stdout.size + this.channels.stderr.size > 0;
    return this.clock.ownMs >= SIGTERM_AFTER_MS || (hasSpoken && this.hasWaited("output", SIGTERM_SETTLE_MS));
  }

  /** Signals the program's children too, as `timeout` and systemd do. */
  private terminate(processes: ProcessInfo[]): void {
    this.sigtermAt = this.clock.ownMs;
    const pids = processes.length > 0 ? this.programPids(processes) : [-this.launcher.pid];
    for (const pid of pids) sendSignal(pid, "SIGTERM");
  }

  private async outcome(ending: Ending): Promise<Outcome> {
    const { terminal } = this.channels;
    const exit = (ending === "exited" && this.exit()) || KILLED;
    this.channels.drainAll();

    const { flooded } = this.channels;
    const kept = flooded || ending !== "exited" ? SAMPLE_BYTES : undefined;
    const stdout = this.channels.stdout.text(kept);
    const stderr = this.channels.stderr.text(kept);
    // This comes after the output is taken, since it may make the terminal echo.
    const waitedOnTerminal =
      ending !== "exited" && terminal !== null && (await isAwaited(terminal, this.programPids()));
    const hindrance = exit.signal === "SIGXFSZ" ? "written-bytes" : this.exceeded;
    const seen = {
      stdout,
      stderr,
      terminated: this.sigtermAt !== null,
      waitedOnTerminal,
      ...(hindrance && { hindrance }),
      ...(this.triedNetwork && { triedNetwork: true as const }),
    };
    if (flooded) return { ...seen, ...KILLED, ending: "flooded" };
    const complaint = terminal ? stdout : stderr;
    if (exit === this.launcherExit && exit.signal === null) throw new LaunchError(complaint.trim());
    const failure = startFailure(exit, complaint);
    if (failure === null) return { ...seen, ...exit, ending };
    return { ...seen, ending: "not-started", exitCode: null, signal: null, stdout: "", stderr: failure };
  }

  /** The launcher is let go rather than killed, so that it collects its child and leaves no zombie. */
  private async end(): Promise<void> {
    const hasReported = this.exit() !== null;
    // A program that cannot be found must not live to see its terminal close, which it could take for an answer.
    if (this.killProgram() === 0 && !hasReported) sendSignal(-this.launcher.pid, "SIGKILL");
    this.channels.close();
    const timer = setTimeout(() => this.kill(), hasReported ? LAUNCHER_GRACE_MS : TICK_MS);
    await this.launcher.exited;
    clearTimeout(timer);
    sendSignal(-this.launcher.pid, "SIGKILL");
  }
}
