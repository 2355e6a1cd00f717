import { expect, test } from "vitest";
import { resultOf } from "../support/anc.js";
import { checked } from "../support/checked.js";
import { helpText, page, shelf, withCommands, withFlags } from "../support/programs.js";
import { recorded } from "../support/recorded.js";

const show = ["show  Show a book"];
const installSkill = ["install-skill  Install the skill for an agent"];

const withExamples = (...lines) => ({
  "--help": helpText({ flags: ["--json  Print JSON"], more: `Examples:\n  ${lines.join("\n  ")}` }),
});

/** By check: `pass`, `skip`, the kind of the miss or just `miss`; what the help has; and the recorded answers. */
const CASES = {
  "p1-env-hints": [
    [
      "pass",
      "its own variable in an example",
      { "--help": helpText({ flags: ["--all"], more: "Examples:\n  export SHELF_CACHE=cache" }) },
    ],

    [
      "pass",
      "a family of variables",
      { "--help": helpText({ flags: ["--all"], more: "Set any option as SHELF_<OPTION>." }) },
    ],
    [
      "no-variable-in-help",
      "a sample value",
      withFlags("--env KEY=VALUE  Set an environment variable, e.g. FOO_BAR=1"),
    ],
  ],
  "p1-flag-existence": [
    ["skip", "a --batch that takes many inputs", withFlags("--batch  Read titles from a file, one per line")],

    ["pass", "a switch that is on by default", withFlags("--interactive=true  Allow questions")],

    ["skip", "a shell prompt", { "--help": helpText({ about: "Draws a shell prompt for bash." }) }],
    ["skip", "--batch-size", withFlags("--batch-size <N>  Books to a batch")],
    [
      "pass",
      "a prompt that yields to force",
      { "--help": helpText({ about: "Prompts before writing unless forced.", flags: ["--force"] }) },
    ],
  ],
  "p1-secret-non-leaky-path": [
    [
      "secret-on-command-line",
      "a password with no placeholder",
      withFlags("--rack <NAME>", "--password  Admin password"),
    ],
    [
      "secret-on-command-line",
      "a login with a set in its description",
      withFlags("--auth <USER[:PASS]>  Log in (basic|digest)"),
    ],
    ["skip", "a token with a printed default", withFlags('--group-token <T>  Token of the group (default "shelf")')],

    [
      "skip",
      "a stored secret that is picked by name",
      withFlags("--secret <stringArray>  Secret to expose to the build"),
    ],
    ["skip", "the id of a key", withFlags("--access-key <KEY>  Access key ID")],
    ["secret-on-command-line", "a client secret", withFlags("--client-secret <VALUE>  For the identity provider")],
    [
      "secret-on-command-line",
      "a login as credentials",
      withFlags("--creds <CREDS>  Use USERNAME[:PASSWORD] for the registry"),
    ],
    [
      "pass",
      "a config file that help names as a source",
      withFlags("--token <TOKEN>  API token; can also be set in the config file"),
    ],
    [
      "pass",
      "a login command that stores it",
      withCommands(
        [],
        ["login  Log in", "--token-stdin  Read the token from stdin"],
        ["push  Push a book", "--token <TOKEN>  API token"],
      ),
    ],

    [
      "secret-on-command-line",
      "a login on a page with no placeholders",
      withFlags("-a  Basic authentication, username:password."),
    ],
    [
      "secret-on-command-line",
      "a file that serves another password",
      withFlags("--password <PW>", "--password-file <FILE>", "--ssh-password <PW>"),
    ],
    ["pass", "the key of a certificate", withFlags("--key <string>  TLS private key")],
    ["secret-on-command-line", "a certificate's key as text", withFlags("--key <string>  TLS private key, in base64")],
    ["pass", "a file under a shorter name", withFlags("--api-token <TOKEN>", "--token-file <FILE>")],
    ["skip", "--max-tokens", withFlags("--max-tokens <N>  Longest answer", "--token-description <TEXT>  A note")],
    ["secret-on-command-line", "a token under another name", withFlags("--pat <token>  Personal access token")],
    [
      "pass",
      "a switch that reads it",
      withFlags("--password <PW>  The password", "--askpass  Read the password from stdin"),
    ],
  ],
  "p1-defaults-in-help": [
    [
      "skip",
      "only a secret, a filter and a path",
      withFlags("--token <T>  API token", "--tag <TAG>  Show only books with it", "--out <FILE>  Where to write"),
    ],
    ["no-defaults-in-help", "a value with none", withFlags("--rack <NAME>  Which rack")],
    ["pass", "a page with no placeholders", withFlags("-n  Number of books. Default is 20.")],
  ],
  "p2-json-output": [
    ["pass", "a command that converts to it", withCommands([], ["tojson  Convert CSV to JSON"], show)],
    ["miss", "a --json beside --form", withFlags("--json  Serialize the items as a JSON object. Overrides --form.")],

    ["pass", "a name that may be shortened", withFlags("-j[son]  Machine output")],
    [
      "pass",
      "formats among words that are no set",
      withFlags("-o, --output <string>  json or yaml, or else go-template=TEXT"),
    ],

    ["pass", "a letter that is described as JSON", withFlags("-J  Prints out a JSON tree.")],
    ["pass", "a --json that takes a style", withFlags("--json=pretty|short|off  Generate JSON for the table")],
    ["pass", "a --json that takes a mode", withFlags("--json=MODE  Output as JSON")],
    ["miss", "a --json that takes data", withFlags("--json <data>  HTTP POST JSON")],
    ["pass", "an entry for each format", withFlags("--Output=HTML  As a page", "--Output=JSON  As JSON")],
    ["pass", "a set after a colon", withFlags("--format: <csv|json>: Format for command output.")],
    ["pass", "a prefixed style flag", withFlags("--book-output-style=<value>  How to dump: GNU, JSON")],
    ["miss", "--output FILE", withFlags("-o, --output <FILE>  Write to this file")],
    ["miss", "a --json that sends JSON", withFlags("--json  Data is serialized as JSON. Sets Content-Type.")],
    ["miss", "a format of something else", withFlags("--cover <FORMAT>  Output as a data URI")],
    [
      "no-json-mode",
      "the formats of a file to write",
      withFlags("--output string  The output location. Must be one of [bin,json]"),
    ],
    ["skip", "a format flag with no values listed", withFlags("--format <FORMAT>  Output format")],
    ["pass", "--reporter json", withFlags("--reporter <NAME>  How to report (choices: dots, json)")],
  ],
  "p3-version": [["miss", "binary output", { "--version": "\0\ufffd 1.2\n" }]],
  "p3-subcommand-examples": [
    [
      "miss",
      "an example only on the root's page",
      {
        ...withCommands([], show),
        "--help": helpText({ usage: "<COMMAND>", commands: show, more: "Examples:\n  shelf show Dune" }),
      },
    ],
  ],
  "p5-force-yes": [
    [
      "pass",
      "a force named for the command",
      withCommands([], show, ["drop  Drop a rack", "-force-drop  Even if it is in use"]),
    ],
    [
      "pass",
      "a remove beside a delete",
      withCommands([], show, ["remove  Remove books from a rack"], ["delete  Delete books", "--yes"]),
    ],

    ["skip", "a label", withCommands([], show, ["remove-label  Remove a label from a book"])],
    ["no-confirm-flag", "books that are picked by label", withCommands([], show, ["delete  Delete books by label"])],
    ["skip", "an uninstall of what can be installed again", withCommands([], show, ["uninstall  Uninstall a tool"])],

    [
      "no-confirm-flag",
      "data that goes with its logs",
      withCommands([], show, ["purge  Delete all books, and their logs"]),
    ],
    ["skip", "a read named like a delete", withCommands([], show, ["drop-rate  Show how many books are dropped"])],
    [
      "no-confirm-flag",
      "a --force set beneath another command",
      () =>
        "Usage: shelf <command>\n\nCommands:\n  delete ID    Delete a book\n    --force    Do not ask\n  drop RACK    Drop a rack\n  show ID      Show a book",
    ],
    ["no-confirm-flag", "-f, --file", withCommands([], show, ["delete  Delete a book", "-f, --file <FILE>  A list"])],
    [
      "no-confirm-flag",
      "a flag that only forbids prompts",
      withCommands(["--no-input  Never prompt"], show, ["delete  Delete a book"]),
    ],
    ["skip", "a prune that keeps everything", withCommands([], show, ["prune  Prepare a subset of the shelf"])],
    ["skip", "a cache", withCommands([], show, ["purge  Purge the cache"])],
    ["pass", "an inherited --yes", withCommands(["--yes  Do not ask"], show, ["delete  Delete a book"])],
    [
      "no-confirm-flag",
      "a --force that only another synopsis shows",
      () => "Usage:\n  shelf add [--force] <title>\n  shelf delete <title>\n\nOptions:\n  --force  Overwrite",
    ],
  ],
  "p6-consistent-naming": [
    [
      "pass",
      "a noun that ends a name",
      withCommands([], show, ["build-info  Print the build"], ["list-racks  List racks"]),
    ],
    ["mixed-naming", "both orders", withCommands([], show, ["book-add  Add a book"], ["list-racks  List racks"])],
  ],
  "p6-global-flags-behavioral": [
    [
      "skip",
      "a flag under a heading that names its command",
      {
        ...withCommands([], show),
        "--help": helpText({ usage: "<COMMAND>", commands: show, more: "Options for show:\n  --json  Print JSON" }),
      },
    ],
  ],
  "p7-quiet": [
    [
      "quiet-flag-on-some-commands",
      "one of three writes",
      withCommands(
        [],
        ["add  Add a book", "--quiet  Print nothing"],
        ["delete  Delete a book"],
        ["import  Import books"],
      ),
    ],
    [
      "pass",
      "the one write",
      withCommands([], ["add  Add a book", "--quiet  Print nothing"], ["list  List the books"], show),
    ],
    ["no-quiet-flag", "the negation of --verbose", withFlags("--[no-]verbose  Show the full log")],
    ["no-quiet-flag", "--no-quote", withFlags("--no-quote  Leave out quotes", "--lax  Silently ignore missing books")],
    [
      "pass",
      "a page of global options",
      {
        "--help": helpText({ more: 'Use "shelf options" for a list of global options.' }),
        options: "Options:\n  --quiet  Print less\n  --rack <NAME>  Which rack",
      },
    ],
  ],
  "p7-verbose": [
    ["pass", "flags in spaced brackets", withFlags("[  --verbose, -v ]  --- Say more")],

    ["pass", "a log level", withFlags("--log-level <LEVEL>  How much to log")],
    ["no-verbose-flag", "-v for version or invert", withFlags("-v, --invert-match  Show the others")],
  ],
  "p7-limit": [
    [
      "pass",
      "a number with no placeholder",
      withCommands([], ["list  List books", "-rack=<name>", "-per-page  How many books to show"]),
    ],
    ["skip", "a list of what its input holds", withCommands([], ["list [FILE]  List the books in FILE or stdin"])],

    [
      "no-limit-flag",
      "a --last that is a cursor",
      withCommands([], ["list  List books", "--last <TITLE>  Start after this book"]),
    ],

    [
      "pass",
      "a letter that is described as a limit",
      withCommands([], ["list  List books", "-n N  Show at most N books"]),
    ],
    [
      "no-limit-flag",
      "-n, --namespace",
      withCommands([], ["list  List books", "-n, --namespace <NAME>  Where to look"]),
    ],
    ["skip", "show, and a job that finds things", withCommands([], show, ["dedupe  Find and merge duplicates"])],
  ],
  "p6-stdin-input": [
    [
      "no-stdin-input",
      "stdin for a password alone",
      withCommands([], ["import <FILE>  Import books", "--password-stdin  Take the password from stdin"]),
    ],
    [
      "no-stdin-input",
      "a file flag that the usage requires",
      withCommands([], ["apply -f <F>  Apply changes", "-f, --file <F>  The changes"]),
    ],
    [
      "pass",
      "a file flag that takes a dash",
      withCommands([], ["apply  Apply changes", "--file <F>  The changes, or - for stdin"]),
    ],
    ["skip", "a file to write", withCommands([], ["snapshot <FILE>  Save the shelf"])],

    [
      "pass",
      "FILE_OR_DIR and a dash",
      { "--help": helpText({ usage: "[FILE_OR_DIR ...]", flags: ["-  read from standard input"] }) },
    ],
    ["no-stdin-input", "FILE_OR_DIR alone", { "--help": helpText({ usage: "[FILE_OR_DIR ...]" }) }],
    ["no-stdin-input", "files shown by name", { "--help": helpText({ usage: "first.json second.json" }) }],
    ["pass", "a redirection from a file", { "--help": helpText({ usage: "[options] < books.json" }) }],
    ["no-stdin-input", "a set in spaced brackets", { "--help": helpText({ usage: "< sort | count > FILE" }) }],
    ["no-stdin-input", "a placeholder in spaced brackets", { "--help": helpText({ usage: "< FILE >" }) }],
    ["pass", "both redirections", { "--help": helpText({ usage: "< books.json > sorted.json" }) }],
    ["skip", "a redirection to a file", { "--help": helpText({ usage: "[options] > books.json" }) }],
    ["skip", "a file to write, shown by name", { "--help": helpText({ usage: "<output.json>" }) }],
  ],
  "p7-timeout-behavioral": [
    [
      "no-timeout-flag",
      "a timeout of something that it sets up",
      withFlags("--cacert <FILE>", "--idle-timeout <S>  When the rack sleeps"),
    ],
    [
      "no-timeout-flag",
      "a client of a service",
      { "--help": helpText({ about: "A command-line interface for the Shelf Cloud." }) },
    ],

    ["no-timeout-flag", "flags for TLS", withFlags("--cacert <FILE>  Root certificates")],
    ["no-timeout-flag", "a way to do without the network", withFlags("--offline  Use only the cache")],
    ["skip", "an --offline that means something else", withFlags("--offline  Review catalogue files")],
  ],
  "p1-headless-auth-behavioral": [
    [
      "pass",
      "a device code",
      withCommands([], ["login  Log in with a browser", "--device-code  Print a code to enter elsewhere"]),
    ],
    ["login-needs-browser", "a browser alone", withCommands([], ["login  Log in with a browser"])],
  ],
  "p2-json-aliases": [
    ["pass", "--json", withFlags("--json  Print JSON")],
    ["no-json-alias", "a format flag alone", withFlags("--format <text|json>  Output format")],
    [
      "no-jsonl-alias",
      "JSON Lines as a value alone",
      withFlags("--json  Print JSON", "--format <text|jsonl>  Output format"),
    ],
  ],
  "p2-more-formats": [
    ["pass", "a format with a prefix", withFlags("--format <F>  Output format, formats=[marc-json marc-xml]")],

    [
      "pass",
      "a format after the listed ones",
      withFlags("--format <F>  Output format: table, json. Use yaml to edit it"),
    ],
    ["pass", "a switch that is described as one", withFlags("--json  Print JSON", "-y  Show the books in YAML")],
    [
      "no-other-format",
      "a file's ending",
      withFlags("--format <F>  Output format: text, json. Also read from shelf.yaml"),
    ],
  ],
  "p2-raw-flag": [
    ["pass", "--porcelain", withFlags("--json  Print JSON", "--porcelain  For scripts")],
    ["no-raw-flag", "a --raw for input", withFlags("--json  Print JSON", "--raw  Read the input as it is")],
  ],
  "p3-about-long-about": [
    ["pass", "summaries and pages", withCommands([], show)],
    ["one-form-of-help", "one page for both flags", { "--help": helpText({}), "-h": helpText({}) }],
  ],
  "p3-examples-subcommand": [
    ["pass", "a command", withCommands([], ["examples  Show examples"])],
    ["no-examples-flag", "a flag that builds them", withFlags("--examples  Build all examples")],
  ],
  "p3-paired-examples": [
    ["pass", "both", withExamples("shelf Dune", "shelf --json Dune")],
    ["no-json-example", "plain use alone", withExamples("shelf Dune")],
    ["no-plain-example", "JSON alone", withExamples("shelf --json Dune")],
  ],
  "p5-dry-run-behavioral": [
    [
      "skip",
      "a command that filters stdin",
      withCommands([], show, ["rename [FILE]  Rename columns", "-o, --output <FILE>  Write here instead of stdout"]),
    ],
    [
      "no-dry-run-flag",
      "a write that no sibling previews",
      withCommands([], ["plan  Show what apply would do"], ["apply  Apply it"], ["add  Add a book"]),
    ],
  ],
  "p6-standard-names": [
    ["pass", "an odd name for another action", withCommands([], ["enum  Add a column of numbers"])],
    ["pass", "a verb of its domain", withCommands([], show, ["lend  Lend a book"])],
    ["unusual-name", "nuke", withCommands([], show, ["nuke  Delete a book"])],
  ],
  "p6-subcommand-operations": [
    ["pass", "commands", withCommands([], show, ["add  Add a book"])],
    ["operation-is-flag", "flags", withFlags("--list  List the books", "--delete <TITLE>  Delete a book")],
  ],
  "p7-cursor-pagination": [
    ["pass", "--page", withCommands([], ["list  List books", "--limit <N>", "--page <N>"])],
    [
      "no-cursor-flag",
      "an --after that takes a date",
      withCommands([], ["list  List books", "--limit <N>", "--after <DATE>"]),
    ],
  ],
  "p7-list-clamping": [
    ["pass", "a default", withCommands([], ["list  List books", "--limit <N>  How many [default: 20]"])],
    [
      "no-default-maximum",
      "a default of none",
      withCommands([], ["list  List books", "--limit <N>  How many [default: 0]"]),
    ],
    ["skip", "a fixed list", withCommands([], ["list  List the supported formats"])],
  ],
  "p8-bundle-install": [
    ["pass", "a command", withCommands([], installSkill)],
    ["no-skill-install", "a skill that is only printed", withCommands([], ["skill  Print the skill for agents"])],
  ],
  "p8-bundle-update": [
    ["pass", "a command", withCommands([], installSkill, ["update-skill  Update the skill"])],
    ["no-skill-update", "an install alone", withCommands([], installSkill)],
  ],
  "p8-install-all": [
    ["pass", "--all", withCommands([], [...installSkill, "--all  For every host"])],
    ["no-install-for-all", "one host at a time", withCommands([], installSkill)],
  ],
  "p3-help": [
    [
      "miss",
      "a list of synopses",
      {
        "--help": `usage: shelf <command>\n\n${[..."abcdefgh"].map((name) => `    shelf rack ${name} <path>\n`).join("")}    shelf rack scan\n    shelf rack count\n`,
      },
    ],
  ],
  "p6-color-flag": [
    ["pass", "a switch that says so", withFlags("--no-color-output  Do not colorize messages")],
    [
      "pass",
      "a style that may be without colour",
      withFlags("--style <TYPE>  Output style. Set it to 'nocolor' for none"),
    ],
    ["pass", "a mode that may be colour", withFlags("--mode <plain|color>  How to display")],
  ],
  "p6-completions-behavioral": [
    [
      "pass",
      "a flag that takes the file for a shell",
      {
        ...withCommands(
          [],
          ["generate  Generate shell completion files", "--bash-completion <FILE>  Write it here, or - for stdout"],
        ),
        "generate --bash-completion -": "complete -W show shelf\n",
      },
    ],
  ],
};

/** These depend on what a process does, so their answers are shell code. */
const LIVE_CASES = {
  "p1-non-interactive": [
    ["pass", "a label before a pause", { "": "printf 'Checking for updates: '; sleep 1; echo none" }],
    ["miss", "a question that it waits at", { "": "printf 'Title: '; read -r title; exit 0" }],
    ["pass", "an error that ends in EOF", { "": "echo 'failed to read: EOF' >&2; exit 1" }],
  ],
  "p4-actionable-errors": [
    ["pass", "a command to run", { "--anc*": 'echo "Unknown option $1. For help, run: shelf help" >&2; exit 1' }],
    ["miss", "a bare complaint", { "--anc*": 'echo "usage error: unknown option $1" >&2; exit 1' }],
  ],
  "p1-flag-existence": [
    ["skip", "a filter that waits for stdin", { "--help": page({}), "": "echo 'note: reading stdin' >&2; cat" }],
  ],
};

const rowsOf = (cases) => Object.entries(cases).flatMap(([id, rows]) => rows.map((row) => [id, ...row]));

function expectOutcome({ status, evidence, findings }, outcome) {
  const missed = status === "fail" || status === "warn";
  expect(!missed ? status : outcome === "miss" ? "miss" : findings[0].id, evidence).toBe(outcome);
}

test.each(rowsOf(CASES))("%s: %s for %s", async (id, outcome, _, answers) => {
  expectOutcome(await recorded(answers).resultOf(id), outcome);
});

test.each(rowsOf(LIVE_CASES))("%s: %s for %s", async (id, outcome, _, answers) => {
  expectOutcome(resultOf(await checked(shelf(answers).path, { only: [id] }), id), outcome);
});

test("a verb that the user declares as the tool's own costs nothing", async () => {
  const program = recorded(withCommands([], show, ["nuke  Detonate a test"]), { domainVerbs: ["Nuke"] });
  expect((await program.resultOf("p6-standard-names")).status).toBe("pass");
});

test("the findings hold every command at fault, where the evidence names five", async () => {
  const names = Array.from({ length: 8 }, (_, index) => `list-${index}`);
  const program = recorded(withCommands([], ...names.map((name) => [`${name}  List a rack`])));
  const { evidence, findings } = await program.resultOf("p7-list-clamping");
  expect(evidence).toContain("and 3 more");
  expect(findings.map(({ command, ran }) => [command, ran])).toEqual(
    names.map((name) => [name, `shelf ${name} --help`]),
  );
});

const padding = "It goes on at some length about the shelf, and about how the books on it are kept in order. ".repeat(
  4,
);

test.each([
  ["p1-defaults-in-help", `--rack <NAME>  Which rack. ${padding}[default: front]`, "default: front"],
  ["p2-json-output", `--format <F>  Output format. ${padding}[possible values: text, json]`, "text, json"],
  ["p1-secret-non-leaky-path", `--token <T>  API token. ${padding}Give - to read stdin.`, "read stdin"],
])("the proof of %s quotes the deciding words of a long description", async (id, flag, words) => {
  const { proof } = await recorded(withFlags(flag)).resultOf(id);
  expect(proof[0].excerpt).toContain(flag.split(" ")[0]);
  expect(proof[0].excerpt).toContain(words);
});

test.each([
  ["pass", { confirmFlags: ["--sure"] }],
  ["skip", { notDestructive: ["delete"] }],
  ["fail", { confirmFlags: ["--certain"], notDestructive: ["del"] }],
])("p5-force-yes is a %s where the user declares %j", async (status, settings) => {
  const program = recorded(withCommands([], show, ["delete  Delete a book", "--sure  Go ahead"]), settings);
  expect((await program.resultOf("p5-force-yes")).status).toBe(status);
});
