import type { Facts } from "../model/facts.js";
import type { RecordedRun } from "../model/run.js";
import type { Settings } from "../model/settings.js";
import type { Target } from "../model/target.js";
import type { Prober } from "./probe/types.js";

export interface GatherContext {
  target: Target;
  settings: Settings;
  /** Only for gatherers that run the program; it throws when the target has none. */
  prober(): Prober;
  /** Gathers the fact on first use and shares it after that. */
  fact<Name extends keyof Facts>(name: Name): Promise<Facts[Name]>;
  /** The kinds of run that this check will read. Commands are exercised in no other ways. */
  wanted: ReadonlySet<string>;
  /** The runs of those kinds, each made on first use. */
  runs(kinds: readonly string[]): Promise<RecordedRun[]>;
  /** Says what the exercise is doing now, and the most runs that are left for that. */
  stage(name: string, runsLeft: number): void;
  /** Tells the user something that is no verdict, such as a file that could not be read. */
  notify(message: string): void;
}

export type Gatherers<Group> = { [Name in keyof Group]: (context: GatherContext) => Promise<Group[Name]> };
