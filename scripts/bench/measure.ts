import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { shellJoin } from "../../src/base/text/shell.js";

const GNU_TIME = "/usr/bin/time";

export interface Task {
  /** Called for each run, so that each can have a folder of its own. */
  argv(): string[];
  /** Throws unless the run did the whole job: a quick failure must not count as speed. */
  verify?(stdout: string, exitCode: number | null): void;
  /** For a task that times only a part of its run. */
  reportedMs?(stdout: string): number;
}

export interface Measured {
  ms: number;
  /** Of its largest process; null without GNU time. */
  peakMb: number | null;
}

export interface Result {
  work: Measured;
  against?: Measured;
  /** How many runs of each the times are the median of. */
  runs: number;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

function expectSuccess(_stdout: string, exitCode: number | null): void {
  if (exitCode !== 0) throw new Error(`exit code ${exitCode}`);
}

export class Stopwatch {
  private readonly env: NodeJS.ProcessEnv;
  private readonly hasGnuTime = spawnSync(GNU_TIME, ["-f", "%M", "true"]).status === 0;
  /** What starting any process costs. Left in, it would pull every ratio towards 1. */
  private readonly spawnMs: number;

  constructor(private readonly folder: string) {
    // NODE_EXTRA_CA_CERTS alone can double the start-up of Node, which is the yardstick of several rows.
    const neutral = Object.entries(process.env).filter(([name]) => !/^(?:NODE_|AGENTNATIVE_)/.test(name));
    this.env = { ...Object.fromEntries(neutral), XDG_CONFIG_HOME: folder };
    this.spawnMs = median(Array.from({ length: 21 }, () => this.spawn(["true"]).ms));
  }

  /** Time and memory from a single run. */
  once(task: Task): Measured {
    if (!this.hasGnuTime) return { ms: this.time(task), peakMb: null };
    const report = join(this.folder, "peak-memory");
    const ms = this.time(task, [GNU_TIME, "--quiet", "-f", "%M", "-o", report]);
    return { ms, peakMb: Number(readFileSync(report, "utf8")) / 1024 };
  }

  slowestOf(task: Task, runs: number): Result {
    const all = Array.from({ length: runs }, () => this.once(task));
    return { work: all.reduce((slowest, each) => (each.ms > slowest.ms ? each : slowest)), runs };
  }

  /**
   * A first run of each warms the caches and gives the memory. Then they take turns, so that a drift hits both, up to
   * `mostRuns` times or until `budgetMs` is spent. Where no turn fits, the first runs are the measurement.
   */
  sideBySide(work: Task, against: Task, mostRuns: number, budgetMs: number): Required<Result> {
    const first = { work: this.once(work), against: this.once(against), runs: 1 };
    const runs = Math.min(mostRuns, Math.floor(budgetMs / (first.work.ms + first.against.ms)));
    if (runs === 0) return first;
    const turns = Array.from({ length: runs }, () => [this.time(work), this.time(against)] as const);
    return {
      work: { ...first.work, ms: median(turns.map(([ms]) => ms)) },
      against: { ...first.against, ms: median(turns.map(([, ms]) => ms)) },
      runs,
    };
  }

  private time({ argv, verify = expectSuccess, reportedMs }: Task, wrapper: string[] = []): number {
    const words = argv();
    const { ms, stdout, stderr, status, error } = this.spawn([...wrapper, ...words]);
    try {
      if (error) throw error;
      verify(stdout, status);
    } catch (cause) {
      throw new Error(`${shellJoin(words)} did not do its job (${cause}). ${stderr ?? ""}`.trim());
    }
    return reportedMs?.(stdout) ?? ms - this.spawnMs;
  }

  private spawn([file = "", ...args]: string[]) {
    const start = performance.now();
    const result = spawnSync(file, args, {
      cwd: this.folder,
      env: this.env,
      stdio: ["ignore", "pipe", "pipe"],
      encoding: "utf8",
      maxBuffer: Number.POSITIVE_INFINITY,
    });
    return { ...result, ms: performance.now() - start };
  }
}
