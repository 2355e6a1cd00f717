import { groupBy } from "../../base/group-by.js";
import { interleave } from "../../interpret/cases/roles.js";
import { suspicionsOf } from "../../interpret/faults/index.js";
import type { CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import type { Prober } from "../probe/types.js";
import { Budget, type Take } from "./budget.js";
import { type Made, Stage } from "./stage.js";

export type Task<Result = unknown> = (stage: Stage) => Promise<Result>;

/** Runs tasks on a budget, keeps their runs in one order however they end, and repeats those that look like faults. */
export class Session {
  private readonly budget: Budget;
  private readonly made: Made[] = [];
  /** Each command and kind of fault that a second run has shown. */
  private readonly confirmed = new Set<string>();

  constructor(
    private readonly prober: Prober,
    readonly tree: CommandTree,
    maxRuns: number,
  ) {
    this.budget = new Budget(maxRuns);
  }

  get runs(): RecordedRun[] {
    return this.made.map(({ run }) => run);
  }

  /** `share` is how much of the whole budget may be spent by the time that these tasks are done. */
  async perform<Result>(tasks: readonly Task<Result>[], allowance: number, share: number): Promise<(Result | null)[]> {
    const lists = tasks.map((): Made[] => []);
    const staged = tasks.map(
      (task, index) => (take: Take) => task(new Stage(this.prober, take, lists[index] as Made[])),
    );
    const results = await this.budget.spend(staged, allowance, share);
    this.made.push(...lists.flat());
    return results;
  }

  /** One run is repeated for each command and kind of fault: the one that takes the least set-up. */
  async confirm(share: number): Promise<void> {
    const scope = { tree: this.tree, runs: this.runs };
    const claimed = new Set(this.confirmed);
    const keysOf = (run: RecordedRun): string[] => suspicionsOf(run, scope).map((id) => JSON.stringify([run.path, id]));
    const suspects = this.made
      .filter(({ run }) => !run.again)
      .sort((a, b) => a.run.setUp.length - b.run.setUp.length)
      .flatMap((made) => {
        const keys = keysOf(made.run).filter((key) => !claimed.has(key));
        for (const key of keys) claimed.add(key);
        return keys.length > 0 ? [{ ...made, id: JSON.parse(keys[0] as string)[1] as string }] : [];
      });
    // When the runs give out, every kind of fault has had its turn.
    const inTurn = interleave([...groupBy(suspects, ({ id }) => id).values()]);
    const tasks = inTurn.map(
      ({ attempt, run }): Task =>
        async (stage) => {
          run.again = await stage.aside({ ...attempt, attempt: 2 });
          for (const key of keysOf(run.again)) this.confirmed.add(key);
        },
    );
    await this.perform(tasks, 2, share);
  }
}
