/** The frameworks whose recipes have code, all of which a test applies to a program. Others get words. */
export const TESTED_FRAMEWORKS = ["commander", "yargs", "click", "argparse", "cobra", "clap"] as const;

export type TestedFramework = (typeof TESTED_FRAMEWORKS)[number];

/** Where a piece of code goes. These words are printed above it, and the tests find its place by them. */
export const PLACES = {
  dependencies: "With the dependencies",
  imports: "With the imports",
  top: "At the top level",
  examples: "At the top level, as the examples",
  report: "At the top level, as the function that prints an error",
  parser: "In place of the line that makes the parser",
  root: "On the top-level command",
  options: "With the options of the top-level command",
  commands: "After the commands",
  everyCommand: "Last before the arguments are parsed",
  dispatch: "Where a command is dispatched",
  listHelp: "On each command that lists",
  writeHelp: "On each command that writes",
  listOptions: "With the options of each command that lists",
  writeOptions: "With the options of each command that writes",
  status: "In place of each status message",
  write: "In place of each write",
  detail: "Wherever detail would help",
  skip: "In each command that lists, once it has its rows",
  cut: "In each command that lists, once it has left out the rows of earlier pages",
  formats: "In each command that lists, last before it prints",
  print: "In place of printing the rows",
  aboveMain: "Above the main function",
  start: "First in the main function",
  parse: "In place of the call that parses the arguments",
  schemaFile: "As the file schema/output.json",
  agentsFile: "As the file AGENTS.md",
} as const;

export type Place = keyof typeof PLACES;

/** In it the program is `mytool`, with a command `list` that lists and a command `add` that writes. */
export type Code = Partial<Record<Place, string>>;

/** One change to a program. */
export interface Recipe<Id extends string = string> {
  /** An order, in lower case: "add a JSON mode". */
  title: string;
  /** By check id: the title where the feature is there, and only what that check asks for is missing. */
  parts?: Readonly<Record<string, string>>;
  /** Recipes of one family are done in one step. */
  family?: string;
  /** 1 is a line or two; 8 touches the whole program. */
  work: number;
  /** The checks whose misses call for it. No check is in two recipes. */
  mends: readonly string[];
  /** Misses that its code mends on the way, though they do not call for it. */
  alsoMends?: readonly string[];
  /** Skipped checks that it brings into play. Their own recipes join its step, so that they pass. */
  wakes?: readonly string[];
  /** Skipped checks that it brings into play, and passes by itself. */
  brings?: readonly string[];
  /** Recipes whose code its own code needs. */
  uses?: readonly Id[];
  /** With a first flag, the help has something to be true to. */
  addsFlag?: true;
  /** Its code adds a command, which a tool that has none should not gain. */
  addsCommand?: true;
  /** What to do, in any framework. Without it, the words are those of each check. */
  words?: string;
}
