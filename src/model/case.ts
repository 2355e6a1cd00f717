import type { Serving } from "./server.js";
import type { ProbeKind } from "./setting-tables.js";
import type { Streams } from "./streams.js";

/** A file or folder that anc writes for a command to work on. With only a path, it is an empty folder. */
export interface Sample {
  path: string;
  lines?: readonly string[];
  /** In place of lines, the content in base64. */
  bytes?: string;
  /** Makes the file large: this line is repeated after the first `at` lines. */
  filler?: { line: string; times: number; at: number };
  /** Makes it a folder of numbered files, each with that content. */
  holds?: { files: number; extension: string };
  /** Makes it the `.git` folder of a repository with one empty commit. */
  repository?: boolean;
  /** Gives the repository files, a second commit, a tag, a branch and a remote. */
  history?: boolean;
}

/** The first id that another invocation prints in the same world. */
export interface ListedId {
  id: string;
  listedBy: Invocation;
}

/** A word, the path of a sample, or an id. */
export type Value = string | Sample | ListedId;

export interface GivenFlag {
  name: string;
  value?: Value;
  /** It is written `--name=value`. */
  joined?: boolean;
  /** How many of the command's words and operands stand before it. */
  after: number;
}

export interface Invocation {
  /** The command's path; empty for the root. */
  command: readonly string[];
  /** The path as it is typed, where that has an alias in it. */
  spelled?: readonly string[];
  flags: readonly GivenFlag[];
  operands: readonly Value[];
  /** Samples that no word names, such as a project's manifest. */
  project?: readonly Sample[];
  /** For a step of a set-up: what is piped to it, and what the stand-in server answers it. */
  stdin?: string;
  answer?: Serving["answer"];
}

/** What a run starts from. With nothing in it, that is an empty working folder and an empty home. */
export interface World {
  /** The world that the rest is laid over, once that is set up. */
  from?: World;
  /** The declared files and folders that are copied into the working folder. A folder's path ends in a slash. */
  files?: readonly string[];
  /** The same for the home. */
  home?: readonly string[];
  env?: Readonly<Record<string, string>>;
  /** Run in turn, once the files are there. */
  setup?: readonly Invocation[];
  /** Every host name leads to the stand-in server, which listens on these ports beside 80 and 443. */
  server?: Pick<Serving, "ports">;
}

/** One run to make, as plain JSON. */
export interface Case extends Omit<Serving, "ports"> {
  /** Why it is run: `plain` for an invocation as it stands, else the name that the survey or a variation gives. */
  kind: string;
  /**
   * Where the invocation came from: anc's survey of any program, an `example` in the help, the project's `docs`, a
   * `synopsis` that was filled in, or the config. That is the kind of a probe, or `declared` where none is given.
   */
  origin: "survey" | "example" | "docs" | "synopsis" | "declared" | ProbeKind;
  invocation: Invocation;
  world: World;
  streams?: Streams;
  stdin?: string;
  /** For this run, and not for the world's set-up. */
  env?: Readonly<Record<string, string>>;
  /** It is sent SIGTERM once it is under way. */
  terminate?: boolean;
  /** It is run twice in one folder. The second run is judged, and the first is its control. */
  twice?: boolean;
  /** The one word that sets it apart from its control, such as the flag that was added. */
  varied?: string;
  /** The same without the one thing that was changed. */
  control?: Case;
  /** How the config says that it ends. `schema` is the path of a declared file. */
  outcome?: { exit?: number; contains?: string; schema?: string };
}

export function isDeclared(origin: Case["origin"]): boolean {
  return !["survey", "example", "docs", "synopsis"].includes(origin);
}

/** A case as a finding keeps it. */
export interface StoredCase extends Case {
  /** The hash of the case. */
  id: string;
  /** Absent where the finding rests on more than this run and its control, so that no replay can judge it. */
  replay?: {
    detector: string;
    /** These worked, and the fault is not gone if one of them now fails. */
    working: readonly ("run" | "control")[];
    /** The arguments that printed a help page. They are run in the place of a control that works. */
    page?: readonly string[];
    /** The paths of the changes that were none of the fault. */
    ignored?: readonly string[];
  };
}
