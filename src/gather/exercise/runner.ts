import type { Series } from "../../interpret/cases/reach.js";
import { suspectsIn } from "../../interpret/faults/index.js";
import type { Case } from "../../model/case.js";
import type { CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { RunCase } from "./run-case.js";

function costOf({ twice }: Case): number {
  return twice ? 2 : 1;
}

/** Runs series of cases on a budget. Which cases are run, and the order of the runs, do not depend on who is quick. */
export class Runner {
  readonly runs: RecordedRun[] = [];
  /** The next case of each series that the budget has stopped. */
  private readonly waiting = new Map<Series<unknown>, Case>();
  private spent = 0;

  constructor(
    private readonly runCase: RunCase,
    private readonly maxRuns = Number.POSITIVE_INFINITY,
  ) {}

  get left(): number {
    return this.maxRuns - this.spent;
  }

  get notRun(): Case[] {
    return [...this.waiting.values()];
  }

  isWaiting(series: Series<unknown>): boolean {
    return this.waiting.has(series);
  }

  /** What they would have run next does not count as left out. */
  abandon(all: readonly Series<unknown>[]): void {
    for (const series of all) this.waiting.delete(series);
  }

  /**
   * Takes each series further by at most `allowance` runs, until `share` of the budget is spent. One that is given
   * again goes on where it stopped. Gives the runs that were made.
   */
  async run(all: readonly Series<unknown>[], allowance = this.maxRuns, share = 1): Promise<RecordedRun[]> {
    const made = all.map((): RecordedRun[] => []);
    const jobs = all.flatMap((series, index) => {
      let next = this.waiting.get(series) ?? this.advance(series);
      if (!next) return [];
      return async (most: number): Promise<number> => {
        let used = 0;
        while (next && used + costOf(next) <= most) {
          used += costOf(next);
          const run = await this.runCase(next);
          made[index]?.push(run);
          next = this.advance(series, run);
        }
        return used;
      };
    });
    await this.spend(jobs, allowance, share);
    this.runs.push(...made.flat());
    return made.flat();
  }

  /** Runs afresh what looks like a fault. */
  async confirm(tree: CommandTree, share = 1): Promise<void> {
    const jobs = suspectsIn({ tree, runs: this.runs }).map((run) => async (most: number): Promise<number> => {
      if (costOf(run.case) > most) return 0;
      run.again = await this.runCase(run.case, true);
      return costOf(run.case);
    });
    await this.spend(jobs, 2, share);
  }

  private advance(series: Series<unknown>, run?: RecordedRun): Case | undefined {
    const step = run ? series.next(run) : series.next();
    if (step.done) this.waiting.delete(series);
    else this.waiting.set(series, step.value);
    return this.waiting.get(series);
  }

  /** Starts each job as soon as it is sure of its allowance, whatever those before it will use. A job gives what it used. */
  private async spend(
    jobs: readonly ((most: number) => Promise<number>)[],
    allowance: number,
    share: number,
  ): Promise<void> {
    const left = (): number => Math.ceil(this.maxRuns * share) - this.spent;
    const running = new Set<Promise<void>>();
    for (const job of jobs) {
      while (running.size > 0 && left() < allowance * (running.size + 1)) await Promise.race(running);
      if (left() <= 0) break;
      const ended = job(Math.min(allowance, left())).then((used) => {
        this.spent += used;
        running.delete(ended);
      });
      running.add(ended);
    }
    await Promise.all(running);
  }
}
