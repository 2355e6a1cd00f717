import type { Unreached } from "./behavior.js";
import type { CommandTree } from "./help.js";
import type { Scorecard } from "./scorecard.js";
import type { Target } from "./target.js";

export interface CheckOutcome {
  scorecard: Scorecard;
  /** The source line at each location, by `file:line`. */
  sourceLines: ReadonlyMap<string, string>;
  /** Null when no program was run, or only one principle was checked. */
  tree: CommandTree | null;
  unreached?: readonly Unreached[];
  target: Target;
}
