import { DEFAULT_BADGE_BASE_URL } from "./scorecard.js";
import {
  CHECK_ID,
  choice,
  list,
  oneOf,
  optional,
  preset,
  type Rule,
  type Setting,
  TEXT,
  toggle,
  words,
} from "./setting-kinds.js";
import {
  type DeclaredProbe,
  type DeclaredServer,
  type DeclaredWorld,
  GLOBS,
  PROBE_TABLES,
  SERVER_TABLE,
  WAIVER_TABLES,
  type Waiver,
  WORLD_TABLE,
} from "./setting-tables.js";
import { PROFILE_NAMES, type ProfileName } from "./spec/profiles.js";

export type { DeclaredProbe, DeclaredWorld, ProbeKind, Waiver } from "./setting-tables.js";

/** The values of `--output`. */
export const FORMATS = ["text", "json", "jsonl", "sarif", "markdown", "github"] as const;
export type Format = (typeof FORMATS)[number] | "raw";

const FAIL_LEVELS = ["advice", "warn", "fail", "bug", "never"] as const;
export type FailOn = (typeof FAIL_LEVELS)[number];

const SECONDS: Rule = {
  type: "number",
  exclusiveMinimum: 0,
  maximum: 3600,
  title: "a number of seconds above 0, at most 3600",
};
const VARIABLE_NAME: Rule = {
  type: "string",
  pattern: "^[A-Za-z_][A-Za-z0-9_]*$",
  title: "the name of a variable, with no value",
};
const WEB_ADDRESS: Rule = {
  type: "string",
  pattern: '^https?://[^\\s\\x00-\\x1f\\x7f-\\x9f()<>"?#]+$',
  title: "an http or https address with no query, such as https://example.com/anc",
};
const upTo = (maximum: number): Rule => ({ type: "integer", minimum: 1, maximum });

/**
 * What decides a check run, and so is also an option of the library. The flag and the config key are the name in
 * kebab-case, unless `OTHER_KEYS` has another.
 */
export const RUN_SETTINGS = {
  command: optional(TEXT, {
    section: "target",
    placeholder: "program",
    help: "look this program up on PATH; behavioral checks only",
  }),
  run: words({
    section: "target",
    placeholder: "words",
    help: "how to start the program; split into words, with no shell",
  }),
  bin: optional(TEXT, { section: "target", placeholder: "name", help: "pick one of the project's programs" }),
  auditProfile: optional<ProfileName>(oneOf(PROFILE_NAMES), {
    section: "target",
    placeholder: "profile",
    help: "skip the checks that do not suit this kind of tool",
  }),
  probes: list<DeclaredProbe>(
    { type: "string" },
    {
      section: "target",
      placeholder: "args",
      help: "arguments of a read-only run that anc may make; repeatable",
      addsUp: true,
      inFile: PROBE_TABLES,
    },
  ),

  sandbox: choice(["auto", "require", "off"], {
    section: "probe",
    placeholder: "mode",
    help: "isolate the program with bubblewrap, Landlock or Seatbelt",
    projectMay: [],
  }),
  exercise: choice(["auto", "reads", "off"], {
    section: "probe",
    placeholder: "level",
    help: "which commands to run: all of them if there is a sandbox, those that only read, or none",
    projectMay: ["auto", "off"],
  }),
  maxRuns: preset(500, upTo(100_000), {
    section: "probe",
    placeholder: "count",
    help: "the most runs to spend on exercising commands",
  }),
  skipCommands: list(TEXT, {
    section: "probe",
    placeholder: "names",
    help: "never exercise these commands, nor those below them; separate with commas",
    separator: /\s*[,\n]\s*/,
    addsUp: true,
  }),
  jobs: optional<number>(upTo(256), {
    section: "probe",
    placeholder: "count",
    help: "probes to run at once",
    defaultText: "one for each core",
  }),
  passEnv: list(VARIABLE_NAME, {
    section: "probe",
    placeholder: "variable",
    help: "let this variable through to the program; repeatable",
    separator: /[\s,]+/,
    addsUp: true,
    projectMay: [],
  }),
  timeout: preset(5, SECONDS, { section: "global", placeholder: "seconds", help: "time limit for one probe" }),

  binary: toggle({ section: "scope", help: "only run the program: behavioral checks" }),
  source: toggle({ section: "scope", help: "only read the project, and run nothing of it" }),
  principle: optional<number>(upTo(8), {
    section: "scope",
    placeholder: "1-8",
    help: "only the checks of this principle",
  }),
  only: list(CHECK_ID, {
    section: "scope",
    placeholder: "ids",
    help: "only these checks, and the runs that they need; separate with commas",
    separator: /[\s,]+/,
  }),
  spec: choice(["0.4", "0.7"], {
    section: "scope",
    placeholder: "edition",
    help: "the edition of the spec to judge by",
  }),
  includeTests: toggle({ section: "scope", help: "analyse test code too" }),

  badgeBaseUrl: preset(DEFAULT_BADGE_BASE_URL, WEB_ADDRESS, {
    section: "report",
    placeholder: "url",
    help: "where badges and scorecards are hosted",
  }),

  exclude: list(TEXT, {
    help: "globs of files that are not product code, relative to the project",
    addsUp: true,
    inFile: GLOBS,
  }),
  world: optional<DeclaredWorld>(TEXT, { help: "what every exercised run and probe starts from", inFile: WORLD_TABLE }),
  server: optional<DeclaredServer>(TEXT, {
    help: "where the stand-in server gets its successful answers",
    inFile: SERVER_TABLE,
  }),
  waivers: list<Waiver>(TEXT, { help: "misses that are not gated", addsUp: true, inFile: WAIVER_TABLES }),
  domainVerbs: list(TEXT, { help: "verbs of the tool's own domain, which p6-standard-names accepts", addsUp: true }),
  jsonProbe: words({ help: "the arguments of a harmless run that prints JSON" }),
  schemaCommand: words({ help: "the command that prints the schema of the JSON output" }),
  confirmFlags: list(TEXT, { help: "flags that confirm a destructive command, beside the usual ones", addsUp: true }),
  notDestructive: list(TEXT, { help: "commands that destroy nothing, though their names suggest it", addsUp: true }),
};

/** What the command line does around a run: which config it reads, what it prints and how it exits. */
export const COMMAND_SETTINGS = {
  config: optional(TEXT, {
    section: "probe",
    placeholder: "file",
    help: "read settings from this file, not from the project's .anc.toml",
    inFile: null,
  }),
  repo: optional(TEXT, {
    section: "target",
    placeholder: "dir",
    help: "read this folder's .anc.toml as the project's, also with --command",
    inFile: null,
  }),

  failOn: optional<FailOn>(oneOf(FAIL_LEVELS), {
    section: "gate",
    placeholder: "level",
    help: "the mildest finding that makes the exit code non-zero; bug gates on bugs alone",
    defaultText: "warn",
  }),
  minScore: optional<number>(
    { type: "number", minimum: 0, maximum: 100 },
    {
      section: "gate",
      placeholder: "percent",
      help: "exit 2 below this score; the only gate unless --fail-on is given",
    },
  ),
  baseline: optional(TEXT, {
    section: "gate",
    placeholder: "file",
    help: "gate only on checks that got worse than in this scorecard; - reads stdin",
  }),
  snapshot: optional(TEXT, {
    section: "gate",
    placeholder: "file",
    help: "exit 2 on a breaking change against this snapshot; - reads stdin",
  }),

  raw: toggle({ section: "report", help: "print only each check's id, a tab and its status" }),
  badge: optional(TEXT, {
    section: "report",
    placeholder: "file",
    help: "also write the SVG badge, and its scorecard beside it as .json",
  }),
  dryRun: toggle({ section: "report", help: "say what would be written, and write nothing" }),

  output: preset<Format>("text", oneOf(FORMATS), { section: "global", placeholder: "format", help: "output format" }),
  json: toggle({ section: "global", help: "print JSON; short for --output json" }),
  jsonl: toggle({ section: "global", help: "print JSON Lines; short for --output jsonl" }),
  quiet: toggle({
    section: "global",
    short: "q",
    help: "print only findings, errors and the summary, and no progress",
  }),
  verbose: toggle({ section: "global", short: "v", help: "show more detail, and each probe on stderr" }),
  color: choice(["auto", "always", "never"], { section: "global", placeholder: "when", help: "when to use colour" }),
};

/** A key with a dot stands in a table of the config file, as the Rust tool has it. */
export const OTHER_KEYS = {
  probes: "probe",
  waivers: "waiver",
  domainVerbs: "p6.domain_verbs",
  jsonProbe: "p2.json_probe",
  schemaCommand: "p2.schema_command",
  confirmFlags: "p5.confirm_flags",
  notDestructive: "p5.not_destructive",
} as const;

export type ValuesOf<Table extends Record<string, Setting>> = { [Name in keyof Table]: Table[Name]["default"] };

/** Everything that decides what a check run does, after flags, variables and config files are merged. */
export interface Settings extends ValuesOf<typeof RUN_SETTINGS> {
  /** A project folder or an executable file; null when none was given, which means this folder unless `command` is set. */
  path: string | null;
  /** Those of `skipCommands` that were given for this very run, and not by a file. */
  typedSkips?: readonly string[];
  /** The file that `--config` named. */
  configFile?: string;
}

export type SandboxMode = Settings["sandbox"];
export type ColorMode = (typeof COMMAND_SETTINGS.color)["default"];

/** The library's options take the place of flags: variables and config files fill in what they leave out. */
export type CheckOptions = {
  [Name in Exclude<keyof Settings, "typedSkips" | "configFile">]?: NonNullable<Settings[Name]>;
} & {
  /** A config file to read in place of the project's `.anc.toml`. */
  config?: string;
};

export const DEFAULT_SETTINGS = {
  path: null,
  ...Object.fromEntries(Object.entries(RUN_SETTINGS).map(([name, setting]) => [name, setting.default])),
} as Settings;
