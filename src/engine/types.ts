import type { CommandTree } from "../help/types.js";
import type { Limiter, Run } from "../probe/types.js";
import type { Scorecard } from "../scorecard/types.js";
import type { Target } from "../target/types.js";

export interface RunHooks {
  /** Shares one limit on probes between several runs. */
  limiter?: Limiter;
  onRun?: (run: Run) => void;
  /** Called for what the user should know but is no verdict. */
  onNotice?: (message: string) => void;
}

export interface CheckOutcome {
  scorecard: Scorecard;
  /** The source line at each location, by `file:line`. */
  sourceLines: ReadonlyMap<string, string>;
  /** Null when no program was run, or only one principle was checked. */
  tree: CommandTree | null;
  target: Target;
}
