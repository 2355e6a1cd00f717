import type { Case } from "./case.js";
import type { CommandTree, HelpPage } from "./help.js";
import type { Framework } from "./language.js";
import type { ShippedSkill } from "./project.js";
import type { RecordedRun, Run } from "./run.js";
import type { ExerciseSummary, Proof } from "./scorecard.js";
import type { Settings } from "./settings.js";

export interface HelpAnswer {
  run: Run;
  /** Null when the answer was not help. */
  page: HelpPage | null;
}

/** A command or flag that help lists as printing a schema. */
export interface SchemaOffer {
  listed: Proof;
  /** What the compiler said against the JSON Schema that it printed; null when that compiles, or is none. */
  compileError: string | null;
}

/** A command that was run and did not do its work. */
export interface Unreached {
  /** Its path; empty for the root. */
  command: string;
  /** What it said. */
  error: string;
  /** The lines of config that are most likely to mend it. Their first names the table. */
  mend: string[];
}

export interface Exercise {
  summary: ExerciseSummary;
  /** The runs of declared probes, and then those of exercised commands. */
  runs: RecordedRun[];
  /** The paths of the commands that did their work. */
  reached: string[];
  /** Those of the others that got as far as a request. */
  contacted: string[];
  unreached: Unreached[];
  /** The next case of everything that the budget stopped. */
  leftOut: Case[];
}

export interface ExerciseFacts {
  exercise: Exercise;
}

export interface BehaviorFacts {
  tree: CommandTree;
  help: HelpAnswer;
  /** Set where `--help` ran out of time, and answered when it was given `seconds`. */
  slowStart: { run: Run; seconds: number } | null;
  shortHelp: HelpAnswer;
  version: HelpAnswer;
  /** The answers to -V, -v and -version; asked only under spec 0.7. */
  shortVersions: HelpAnswer[];
  printedVersion: string | null;
  framework: Framework | null;
  /** The help line that offers a JSON mode; null when there is none, or no program is run. */
  jsonModeInHelp: Proof | null;
  /** The skills that the project ships; empty for a bare program. */
  bundles: ShippedSkill[];
  /** What the settings say of the tool. */
  declared: Pick<Settings, "probes" | "jsonProbe" | "domainVerbs" | "confirmFlags" | "notDestructive">;
  schemaOffer: SchemaOffer | null;
}
