import type { CommandTree } from "../help/types.js";
import type { Proof } from "../scorecard/types.js";

export interface BehaviorFacts {
  tree: CommandTree;
  /** The help line that offers a JSON mode; null when there is none, or no program is run. */
  jsonModeInHelp: Proof | null;
}
