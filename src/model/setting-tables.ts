import { CHECK_ID, oneOf, TEXT } from "./setting-kinds.js";

const PROBE_KINDS = ["read", "write", "long-running", "network"] as const;
export type ProbeKind = (typeof PROBE_KINDS)[number];

/** What runs start from. Paths are absolute, and name a file or a folder whose contents are meant. */
export interface DeclaredWorld {
  /** Copied into the working folder. */
  files?: string;
  /** Copied into the home. */
  home?: string;
  env?: Record<string, string>;
  /** The arguments of each run that sets it up. */
  setup?: string[][];
  /** It is from the checked project's own file, so all but its `files` apply only in a proven sandbox. */
  untrusted?: boolean;
}

/** An invocation that the user vouches for, so that anc may run it. */
export interface DeclaredProbe extends DeclaredWorld {
  kind?: ProbeKind;
  args: string[];
  stdin?: string;
  exit?: number;
  "stdout-contains"?: string;
  /** The absolute path of a JSON Schema. */
  "stdout-schema"?: string;
}

/** The keys of a `[world]` or a `[[probe]]` that name a file. */
export const PATH_KEYS = ["files", "home", "stdout-schema"] as const;

export function declaresOutcome(probe: DeclaredProbe): boolean {
  return (probe.exit ?? probe["stdout-contains"] ?? probe["stdout-schema"]) !== undefined;
}

export interface Waiver {
  check: string;
  /** Globs, relative to the project. Without them the whole check is waived. */
  paths?: string[];
  reason: string;
}

export const GLOBS = { type: "array", items: TEXT, title: 'a list of globs, such as ["generated/**"]' };

const ARGUMENTS = { type: "array", items: { type: "string" }, title: 'a list of strings, such as ["list", "--json"]' };

export const VARIABLES = {
  type: "object",
  title: 'a table of variables, such as { SHELF_SITE = "test" }',
  propertyNames: { pattern: "^[A-Za-z_][A-Za-z0-9_]*$", title: "named with letters, digits and underscores" },
  additionalProperties: { type: "string", pattern: "^[^\u0000]*$", title: "text in quotes" },
};

/** It is handed over as one argument, and the system limits those. */
export const STDIN = {
  type: "string",
  maxLength: 30_000,
  pattern: "^[^\u0000]*$",
  title: "text of at most 30000 characters",
};

const WORLD_KEYS = {
  files: { description: "A file, or a folder whose contents are copied into the working folder.", ...TEXT },
  home: { description: "A file, or a folder whose contents are copied into the home.", ...TEXT },
  env: { description: "Variables to set.", ...VARIABLES },
  setup: {
    description: "The tool's own commands to run first, each as its arguments.",
    type: "array",
    items: ARGUMENTS,
    title: 'a list of lists of arguments, such as [["init"], ["add", "milk"]]',
  },
};

export const WORLD_TABLE = {
  type: "object",
  title: "a [world] table",
  additionalProperties: false,
  properties: WORLD_KEYS,
};

export const PROBE_TABLES = {
  type: "array",
  title: "written as [[probe]]",
  items: {
    type: ["object", "string"],
    title: "a [[probe]] table, or the arguments of a read probe as one string",
    required: ["args"],
    additionalProperties: false,
    properties: {
      kind: { description: "What the run does.", ...oneOf(PROBE_KINDS) },
      args: { description: "The arguments, without the program's name.", ...ARGUMENTS },
      ...WORLD_KEYS,
      stdin: { description: "Text to pipe to it.", ...STDIN },
      exit: { description: "The exit code that it must end with.", type: "integer", minimum: 0, maximum: 255 },
      "stdout-contains": { description: "Text that must be in its stdout.", ...TEXT },
      "stdout-schema": { description: "A JSON Schema file that its stdout must keep to.", ...TEXT },
    },
  },
};

export const WAIVER_TABLES = {
  type: "array",
  title: "written as [[waiver]]",
  items: {
    type: "object",
    title: "a [[waiver]] table",
    required: ["check", "reason"],
    additionalProperties: false,
    properties: {
      check: CHECK_ID,
      paths: { description: "Waive only the findings in these files.", ...GLOBS },
      reason: { description: "Why the miss is accepted; reports show it.", ...TEXT },
    },
  },
};
