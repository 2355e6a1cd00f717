import type { Case, World } from "./case.js";
import type { CommandNode, CommandTree, HelpPage } from "./help.js";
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

/** The worlds that commands are run in. They are filled in as set-up goes, since its runs may give out. */
export interface Worlds {
  /** Before anc has run anything: the declared world, or an empty one. */
  fresh: World;
  /** After `init`, with nothing in it yet. */
  started: World;
  /** After the add and create commands too. */
  seeded: World;
  /** The commands that were run to start it, each with the world that it started from. */
  starters: Map<CommandNode, World>;
}

/** What is known once each command has been tried. */
export interface Groundwork {
  /** For each command, the plain run that got furthest. */
  plain: readonly RecordedRun[];
  /** The plain runs of the declared probes. */
  declared: readonly RecordedRun[];
  /** For each command that made a request, the run that got furthest. */
  contacts: readonly RecordedRun[];
  /** The commands that have commands below them, and may be run. */
  groups: readonly CommandNode[];
  examples: readonly Case[];
  worlds: Worlds;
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
  /** Absent where no command was run. */
  groundwork?: Groundwork;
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
