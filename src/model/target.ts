import type { Framework } from "./language.js";
import type { DeclaredProgram, Package, Project } from "./project.js";
import type { Advice, Scorecard } from "./scorecard.js";

/** How to start the program under test. */
export interface Program {
  /** The name that its help is likely to use. */
  name: string;
  /** The executable's file name. */
  binary: string;
  /** What is spawned. Paths are absolute, since a probe runs in a folder of its own. */
  argv: string[];
  /** The same as a user would type it, with no absolute path: `["rg"]`, `["node", "dist/cli.js"]`. */
  display: string[];
  /** Folders that it reads in order to start (its project, its virtual environment). */
  folders: string[];
  /** The argument parser that its project declares. */
  framework: Framework | null;
  /** The command that builds it, as typed at the project's root. Only a program that a manifest declares has one. */
  build?: string;
}

/** How a line of shell that is pasted in the project finds the program. */
export interface Pasted {
  /** The project, where it lies below the folder that anc was run in. The line then works in both. */
  project: string | null;
  /** The words that start it. One that is `relative` is a path from the project. */
  words: { word: string; relative: boolean }[];
  /** The assignments, in shell, of PATH and of what else its runtime needs from the user's own environment. */
  variables: string[];
  /** The arguments that point anc itself at the target. */
  target: string[];
}

/** A program that the project declares, with the package that declares it. */
export interface Candidate extends DeclaredProgram {
  owner: Package;
}

export interface Built {
  /** Absolute. */
  file: string;
  /** The interpreter and its options, for a file that does not start by itself. */
  through?: string[];
  /** Set when it was built under another name than the declared one. */
  name?: string;
}

export interface NotBuilt {
  /** A lower-case clause. */
  missing: string;
}

/** `build` is the command that builds it, as typed at the project's root. */
export type Located = (Built | NotBuilt) & { build: string };

export interface Target {
  described: Scorecard["target"];
  name: string;
  /** Null under `--source`, and when the project's program could not be found. */
  program: Program | null;
  /** Why a program that was looked for is null, and how to build it or point at it. */
  programProblem: Advice | null;
  /** What the user should know about how the target was read. */
  notices: string[];
  /** Set for a project folder, also under `--binary`. */
  project: Project | null;
}
