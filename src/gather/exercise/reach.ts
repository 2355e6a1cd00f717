import { withoutVariedFlags } from "../../interpret/cases/flags.js";
import {
  type Example,
  flagCount,
  fromSynopsis,
  type Invocation,
  isGoodBase,
} from "../../interpret/cases/invocations.js";
import { isBadUsage, isOutOfReach, wasReached } from "../../interpret/cases/reached.js";
import { repaired } from "../../interpret/cases/repairs.js";
import type { Filling } from "../../interpret/cases/values.js";
import type { RecordedRun } from "../../model/run.js";
import type { Setting } from "./stage.js";

/** A command with the invocation that got furthest, which the other runs vary. */
export interface Subject extends Setting {
  plain: RecordedRun;
  reached: boolean;
  /** The first invocation that was tried, where that is another. */
  firstTry?: Pick<Subject, "invocation" | "plain">;
}

const EXAMPLES_TRIED = 2;
const MOST_REPAIRS = 3;

/** The simplest of the command's examples, and then its synopsis. */
export function candidatesFor(filling: Filling, examples: readonly Example[]): Invocation[] {
  const { tree, node } = filling;
  const own = examples
    .filter((example) => example.node === node && isGoodBase(example))
    .map((example) => ({ ...example, args: withoutVariedFlags(tree, node, example.args) }))
    .sort((a, b) => flagCount(a) - flagCount(b));
  const all = [...own.slice(0, EXAMPLES_TRIED), ...fromSynopsis(filling)];
  return all.filter(({ args }, index) => all.findIndex((other) => other.args.join("\0") === args.join("\0")) === index);
}

/** Tries one invocation after another, each repaired as its error asks, until the command gets going. */
export class Approach {
  private readonly queue: Invocation[];
  private repairs = 0;
  best: Omit<Subject, "node" | "ground"> | null = null;

  constructor(
    readonly filling: Filling,
    candidates: readonly Invocation[],
    private readonly proven: boolean,
  ) {
    this.queue = [...candidates];
  }

  /** Undefined once there is no more to try. */
  get next(): Invocation | undefined {
    return this.queue[0];
  }

  /** `run` is that of `next`. */
  note(run: RecordedRun): void {
    const invocation = this.queue.shift() as Invocation;
    const reached = wasReached(run);
    // A failure that is not bad usage has got further than one that is.
    if (reached || !this.best || !isBadUsage(run) || isBadUsage(this.best.plain))
      this.best = { invocation, plain: run, reached, firstTry: this.best?.firstTry ?? this.best ?? undefined };
    if (reached || isOutOfReach(run)) {
      this.queue.length = 0;
      return;
    }
    const repair = this.repairs < MOST_REPAIRS ? repaired(this.filling, invocation, run, this.proven) : null;
    if (!repair) return;
    this.repairs++;
    this.queue.splice(
      0,
      this.queue.length,
      repair,
      ...this.queue.map((later) => ({ ...later, project: repair.project })),
    );
  }
}
