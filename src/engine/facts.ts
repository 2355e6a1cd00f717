import type { BehaviorFacts } from "../behavior/types.js";
import type { Prober } from "../probe/types.js";
import type { ProjectFacts } from "../project/types.js";
import type { Settings } from "../settings/types.js";
import type { SourceFacts } from "../source/types.js";
import type { Target } from "../target/types.js";

/** Plain data about the target. A check sees only the facts that it names in `needs`. */
export type Facts = BehaviorFacts & SourceFacts & ProjectFacts;

export interface GatherContext {
  target: Target;
  settings: Settings;
  /** Only for gatherers that run the program; it throws when the target has none. */
  prober(): Prober;
  /** Gathers the fact on first use and shares it after that. */
  fact<Name extends keyof Facts>(name: Name): Promise<Facts[Name]>;
  /** Tells the user something that is no verdict, such as a file that could not be read. */
  notify(message: string): void;
}

export type Gatherers<Group> = { [Name in keyof Group]: (context: GatherContext) => Promise<Group[Name]> };
