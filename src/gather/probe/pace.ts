import type { Ending } from "../../model/run.js";
import type { ProbeClock } from "./clock.js";

/** How many times its limit a probe may last on a busy machine. */
const BUSY_ALLOWANCE = 4;
const LONG_SLEEP_MS = 1000;
const SHORTEST_PATIENCE_MS = 200;

/** Decides, from how a program's earlier probes went, how long to wait for the next. */
export class Pace {
  private hasHung = false;
  private slowestExitMs: number | null = null;

  constructor(readonly timeoutMs: number) {}

  record(ending: Ending, clock: ProbeClock): void {
    if (ending === "timed-out") this.hasHung = true;
    if (ending === "exited") this.slowestExitMs = Math.max(this.slowestExitMs ?? 0, clock.ownMs);
  }

  /** A program that has only ever hung gets no allowance: its own probes are what keeps the machine busy. */
  isOverdue(clock: ProbeClock, limitMs = this.timeoutMs): boolean {
    const allowance = this.hasHung && this.slowestExitMs === null ? 1 : BUSY_ALLOWANCE;
    return clock.ownMs >= limitMs || clock.wallMs >= limitMs * allowance;
  }

  /** Whether a probe is probably hanging, so that the next should not wait for it. */
  looksStuck(clock: ProbeClock): boolean {
    if (clock.sleptMs >= LONG_SLEEP_MS) return true;
    if (!this.hasHung) return false;
    if (this.slowestExitMs === null) return clock.wallMs >= SHORTEST_PATIENCE_MS;
    return clock.ownMs >= SHORTEST_PATIENCE_MS + 2 * this.slowestExitMs;
  }
}
