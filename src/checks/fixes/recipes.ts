import type { Recipe } from "./recipe.js";

const ENVIRONMENT = ["p1-env-hints", "p1-env-flags-source"] as const;
const GLOBAL_FLAGS = ["p6-global-flags", "p6-global-flags-behavioral"] as const;

/** A recipe comes after those that it uses, and its code is printed in this order. */
const TABLE = {
  environment: {
    title: "add environment variables",
    work: 2,
    mends: ENVIRONMENT,
    words:
      "Bind each output, quiet, verbose, timeout and no-prompt flag to a variable, and name the variable in the flag's help. " +
      "Take 0, false, no, off and the empty string as off.",
  },
  globalFlags: {
    title: "make the shared flags global",
    work: 2,
    mends: GLOBAL_FLAGS,
    words:
      "Define the output, quiet, timeout and no-prompt flags once, so that they work before and after any command.",
  },
  version: { title: "add --version", family: "help", work: 1, mends: ["p3-version"] },
  shortVersion: { title: "add -V", family: "help", work: 1, mends: ["p3-version-short"] },
  examples: {
    title: "add examples",
    family: "help",
    work: 2,
    mends: ["p3-help"],
    wakes: ["p3-paired-examples"],
    words: "Make --help exit 0, and end it with two or three whole invocations that work as written.",
  },
  commandExamples: {
    title: "add an example for each command",
    family: "help",
    work: 2,
    mends: ["p3-subcommand-examples"],
    words: "End the help of each command that takes arguments or flags with a whole invocation that works as written.",
  },
  examplesCommand: {
    title: "add an examples command",
    family: "help",
    work: 1,
    mends: ["p3-examples-subcommand"],
    brings: ["p6-consistent-naming"],
    addsCommand: true,
    uses: ["examples"],
    words: "Add an `examples` command that prints the examples; in a tool without commands, an --examples flag.",
  },
  closedPipe: { title: "end quietly when the pipe closes", work: 1, mends: ["p6-sigpipe"] },
  errors: {
    title: "report every error in one place",
    family: "errors",
    work: 4,
    mends: [
      "p2-stderr-diagnostics",
      "p2-structured-exit-codes",
      "p4-actionable-errors",
      "p4-bad-args",
      "p4-error-types",
      "p4-exit-codes",
      "p4-try-parse",
    ],
    brings: [
      "p2-stderr-diagnostics",
      "p2-structured-exit-codes",
      "p4-actionable-errors",
      "p4-bad-args",
      "p4-exit-codes",
    ],
    wakes: ["p4-error-module"],
    // A parser that no longer exits by itself lives to see its help hit a closed pipe.
    uses: ["closedPipe"],
    words:
      "Take errors over from the argument parser, and pass them and your own to one function. It prints the message and " +
      "a next step on stderr. Exit 2 for bad usage and 1 for other failures, by name. --help and --version still exit 0. " +
      "Where a finding names a command, make that failure reach the function too.",
  },
  errorModule: { title: "move the error types into a module", family: "errors", work: 1, mends: ["p4-error-module"] },
  exits: {
    title: "exit only from the entry point",
    family: "errors",
    work: 2,
    mends: ["p4-process-exit", "p4-sys-exit"],
  },
  quiet: {
    title: "add --quiet",
    addsFlag: true,
    family: "verbosity",
    work: 1,
    mends: ["p7-quiet"],
    wakes: ENVIRONMENT,
    brings: GLOBAL_FLAGS,
    uses: ["environment", "globalFlags"],
    words: "Add --quiet, and under it print only results and errors.",
  },
  verbose: {
    title: "add --verbose",
    addsFlag: true,
    family: "verbosity",
    work: 1,
    mends: ["p7-verbose"],
    wakes: ENVIRONMENT,
    uses: ["environment", "globalFlags"],
    words: "Add --verbose, and under it print diagnostic detail on stderr.",
  },
  json: {
    title: "add a JSON mode",
    addsFlag: true,
    parts: { "p2-json-aliases": "add --json", "p2-consistent-envelope": "add one envelope for all JSON" },
    family: "json",
    work: 4,
    mends: ["p2-json-output", "p2-structured-output", "p2-json-aliases", "p2-consistent-envelope"],
    wakes: [
      ...ENVIRONMENT,
      "p2-json-errors",
      "p4-json-error-output",
      "p2-schema-print",
      "p2-schema-file",
      "p3-paired-examples",
    ],
    brings: [...GLOBAL_FLAGS, "p2-json-aliases", "p2-consistent-envelope"],
    uses: ["environment", "globalFlags"],
    words:
      "Add --json, and --jsonl if JSON Lines is one of the formats. Under it each command prints one object, with the " +
      "same top-level keys, and nothing else on stdout.",
  },
  jsonErrors: {
    title: "add JSON errors",
    family: "json",
    work: 1,
    mends: ["p2-json-errors", "p4-json-error-output"],
    uses: ["environment", "errors"],
    words:
      "In JSON mode print each error as one object on stderr, with `error`, `kind` and `message`. Look for the flag in " +
      "the raw arguments, since the parser may have stopped before it.",
  },
  schemaFile: {
    title: "add a schema file",
    family: "json",
    work: 1,
    mends: ["p2-schema-file"],
    words: "Commit a JSON Schema of the output as schema/output.json, and ship it with the program.",
  },
  schemaCommand: {
    title: "add a schema command",
    family: "json",
    work: 1,
    mends: ["p2-schema-print"],
    brings: ["p6-consistent-naming"],
    addsCommand: true,
    uses: ["schemaFile"],
    words:
      "Add a `schema` command that prints the JSON Schema of the output; in a tool without commands, a --schema flag.",
  },
  plainFormats: {
    title: "add plain formats",
    addsFlag: true,
    family: "json",
    work: 1,
    mends: ["p2-raw-flag", "p2-more-formats"],
    words: "Beside JSON offer --raw, which prints bare values, and a table format such as TSV or CSV.",
  },
  jsonExample: {
    title: "add a JSON example",
    family: "json",
    work: 1,
    mends: ["p3-paired-examples"],
    uses: ["examples"],
    words: "Beside a plain example in the help, show the same command with JSON output.",
  },
  limit: {
    title: "add --limit",
    addsFlag: true,
    parts: { "p7-list-clamping": "add a default for each limit" },
    family: "lists",
    work: 2,
    mends: ["p7-limit", "p7-list-clamping", "p7-output-clamping"],
    wakes: ["p7-cursor-pagination", "p3-subcommand-examples"],
    brings: ["p1-defaults-in-help"],
    alsoMends: ["p1-env-hints"],
    words:
      "Give each command that lists or searches a --limit, with a default that its help states, and say on stderr when " +
      "the list was cut. Show the flag in an example on that page.",
  },
  cursor: {
    title: "add --after",
    addsFlag: true,
    family: "lists",
    work: 1,
    mends: ["p7-cursor-pagination"],
    words: "Give each limited list an --after, which takes the last id of the page before.",
  },
  dryRun: {
    title: "add --dry-run",
    addsFlag: true,
    work: 2,
    mends: ["p5-dry-run", "p5-dry-run-behavioral"],
    wakes: ["p3-subcommand-examples"],
    uses: ["environment"],
    words:
      "Give each command that writes a --dry-run, and under it print what would change, and change nothing. " +
      "Show the flag in an example on that page.",
  },
  completions: {
    title: "add shell completions",
    work: 2,
    mends: ["p6-completions", "p6-completions-behavioral"],
    addsCommand: true,
    words:
      "Add a `completions` command that prints a shell completion script, and list it in the help; in a tool without " +
      "commands, a --completions flag.",
  },
  colorFlag: {
    title: "add a flag that turns colour off",
    addsFlag: true,
    work: 1,
    mends: ["p6-color-flag"],
    alsoMends: ["p1-env-hints"],
    words: "Add --no-color, or --color auto|always|never, and name NO_COLOR in its help.",
  },
  agentsGuide: {
    title: "write AGENTS.md",
    work: 1,
    mends: ["p6-agents-md"],
    words:
      "Write AGENTS.md at the root. Put the project's own words in the place of the two sentences that stand in for them.",
  },

  // The rest depend too much on the program for one piece of code to fit.
  prompts: {
    title: "make every prompt avoidable",
    work: 3,
    mends: ["p1-non-interactive", "p1-flag-existence", "p1-non-interactive-source", "p1-rich-tui"],
  },
  confirmation: {
    title: "add --yes to the commands that destroy data",
    addsFlag: true,
    work: 2,
    mends: ["p5-force-yes"],
  },
  terminal: {
    title: "keep colour and progress out of pipes",
    work: 3,
    mends: ["p6-no-color-behavioral", "p6-no-color", "p1-tty-detection-source", "p7-auto-verbosity"],
  },
  pager: { title: "make the pager avoidable", work: 2, mends: ["p6-no-pager", "p6-no-pager-behavioral"] },
  sigterm: { title: "stop cleanly on SIGTERM", work: 3, mends: ["p6-sigterm", "p6-sigterm-behavioral"] },
  timeout: { title: "add --timeout", addsFlag: true, work: 2, mends: ["p6-timeout", "p7-timeout-behavioral"] },
  login: {
    title: "allow login without a browser",
    work: 6,
    mends: ["p1-headless-auth", "p1-headless-auth-behavioral"],
  },
  secrets: { title: "read secrets from a file or stdin", work: 2, mends: ["p1-secret-non-leaky-path"] },
  credentials: { title: "check credentials before connecting", work: 2, mends: ["p4-gating-before-network"] },
  outcomes: { title: "make each declared probe end as declared", work: 2, mends: ["p4-declared-outcomes"] },
  serverErrors: { title: "turn each failed request into an error", work: 2, mends: ["p4-server-errors"] },
  masking: { title: "mask the credential", work: 1, mends: ["p1-secret-not-shown"] },
  trueHelp: { title: "make the help match the program", work: 2, mends: ["p3-help-is-true"] },
  noSetUp: { title: "answer help and version before any set-up", work: 2, mends: ["p6-tier-gating"] },
  defaults: { title: "add defaults in the help", family: "help", work: 1, mends: ["p1-defaults-in-help"] },
  shortHelp: { title: "give the help a short form", work: 2, mends: ["p3-about-long-about"] },
  commandList: { title: "list commands by their own names", work: 3, mends: ["p3-unprefixed-command-list"] },
  validValues: {
    title: "list the valid values in errors",
    work: 1,
    mends: ["p4-enumerate-valid-set", "p4-enumerate-valid-set-behavioral"],
  },
  repeats: { title: "make a repeated write harmless", work: 3, mends: ["p5-idempotency"] },
  readsAndWrites: { title: "keep reads and writes apart", work: 2, mends: ["p5-read-write-distinction"] },
  names: { title: "use the usual names", work: 2, mends: ["p6-standard-names", "p6-consistent-naming"] },
  stdin: { title: "read input from stdin", work: 2, mends: ["p6-stdin-input"] },
  outputModule: { title: "gather printing in one module", work: 6, mends: ["p2-output-module", "p7-naked-println"] },
  parserLibrary: { title: "parse arguments with a library", work: 8, mends: ["p6-dependencies"] },
  subcommands: { title: "turn operations into subcommands", work: 8, mends: ["p6-subcommand-operations"] },
  unwraps: { title: "replace each .unwrap()", work: 3, mends: ["code-unwrap"] },
  swallowedErrors: { title: "stop swallowing errors", work: 1, mends: ["code-bare-except", "code-empty-catch"] },
  skill: { title: "add a skill", family: "skill", work: 2, mends: ["p8-bundle-exists"], wakes: ["p8-bundle-install"] },
  skillCommands: {
    title: "add commands that install and update the skill",
    family: "skill",
    work: 12,
    mends: ["p8-bundle-install", "p8-install-all", "p8-bundle-update"],
    brings: ["p8-install-all", "p8-bundle-update"],
    words:
      "Add `skill install HOST`, which copies the skill into that agent host's skills folder, or with --all into those " +
      "of every host, and `skill update`. As commands that write, both need --dry-run, an example and the JSON mode.",
  },
} as const satisfies Record<string, Recipe>;

export type RecipeId = keyof typeof TABLE;

export const RECIPES: Readonly<Record<RecipeId, Recipe<RecipeId>>> = TABLE;

export const RECIPE_IDS = Object.keys(RECIPES) as readonly RecipeId[];

export function familyOf(id: RecipeId): string {
  return RECIPES[id].family ?? id;
}

const BY_CHECK = new Map(RECIPE_IDS.flatMap((id) => RECIPES[id].mends.map((checkId) => [checkId, id] as const)));

export function recipeFor(checkId: string): RecipeId | undefined {
  return BY_CHECK.get(checkId);
}

/** The recipes and those that they use, in the order of the table. */
export function withUsed(ids: readonly RecipeId[]): RecipeId[] {
  const all = new Set(ids);
  for (const id of all) for (const used of RECIPES[id].uses ?? []) all.add(used);
  return RECIPE_IDS.filter((id) => all.has(id));
}
