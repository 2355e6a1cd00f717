import type { DeclaredAnswer } from "./server.js";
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
  /** What the stand-in server gives to each of its requests. */
  answer?: DeclaredAnswer;
}

/** Where the stand-in server gets its successful answers. Paths are absolute. */
export interface DeclaredServer {
  /** The words that start the project's own server. */
  run?: string[];
  har?: string;
  openapi?: string;
  /** The config's folder, in which `run` starts. */
  folder?: string;
}

/** The keys of `[server]` that name a file. */
export const SERVER_PATH_KEYS = ["har", "openapi"] as const;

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

export const SERVER_TABLE = {
  type: "object",
  title: "a [server] table",
  additionalProperties: false,
  properties: {
    run: {
      description: "The words that start the project's own server, which has to listen at the port in PORT.",
      ...ARGUMENTS,
      minItems: 1,
      title: 'a list of words, such as ["node", "test/mock.js"]',
    },
    har: { description: "A HAR file of recorded answers.", ...TEXT },
    openapi: { description: "An OpenAPI 3.0 or 3.1 file, as JSON or YAML.", ...TEXT },
  },
};

export const ANSWER_TABLE = {
  type: "object",
  title: `a table such as { status = 404, body = '{"message":"gone"}' }`,
  required: ["status"],
  additionalProperties: false,
  properties: {
    status: { description: "The HTTP status.", type: "integer", minimum: 200, maximum: 599 },
    body: { description: "Its content.", type: "string" },
    headers: {
      description: "Its headers.",
      type: "object",
      title: 'a table of headers, such as { retry-after = "1" }',
      additionalProperties: { type: "string" },
    },
  },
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
      answer: { description: "What the stand-in server answers to each of its requests.", ...ANSWER_TABLE },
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
