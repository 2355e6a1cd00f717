import type { Framework } from "../checks/define.js";
import type { CommandTree } from "../help/types.js";
import type { Proof } from "../scorecard/types.js";

export interface BehaviorFacts {
  tree: CommandTree;
  printedVersion: string | null;
  framework: Framework | null;
  /** The help line that offers a JSON mode; null when there is none, or no program is run. */
  jsonModeInHelp: Proof | null;
}
