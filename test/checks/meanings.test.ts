import { expect, test } from "vitest";
import { resultOf, scorecardOf } from "../support/anc.js";
import { page, print, shelf } from "../support/programs.js";

const withFlags = (...flags) => ({ "--help": page({ flags }) });

/** Each entry is a line of the listing, then the flags on that command's page. */
function withCommands(rootFlags, ...entries) {
  const pages = entries.map(([line, ...flags]) => {
    const [name, about] = line.split(/ {2,}/);
    return [`${name} --help`, page({ usage: `${name} <TITLE>`, about, flags })];
  });
  const root = page({ usage: "<COMMAND>", commands: entries.map(([line]) => line), flags: rootFlags });
  return { "--help": root, ...Object.fromEntries(pages) };
}

const show = ["show  Show a book"];

const CASES = {
  "p1-non-interactive": [
    ["pass", "a label before a pause", { "": "printf 'Checking for updates: '; sleep 1; echo none" }],
    ["miss", "a question that it waits at", { "": "printf 'Title: '; read -r title; exit 0" }],
    ["pass", "an error that ends in EOF", { "": "echo 'failed to read: EOF' >&2; exit 1" }],
  ],
  "p1-env-hints": [
    [
      "pass",
      "a family of variables",
      { "--help": page({ flags: ["--all"], more: "Set any option as SHELF_<OPTION>." }) },
    ],
    ["miss", "a sample value", withFlags("--env KEY=VALUE  Set an environment variable, e.g. FOO_BAR=1")],
  ],
  "p1-flag-existence": [
    ["skip", "a shell prompt", { "--help": page({ about: "Draws a shell prompt for bash." }) }],
    ["skip", "--batch-size", withFlags("--batch-size <N>  Books to a batch")],
    ["skip", "a filter that waits for stdin", { ...withFlags(), "": "echo 'note: reading stdin' >&2; cat" }],
    [
      "pass",
      "a prompt that yields to force",
      { "--help": page({ about: "Prompts before writing unless forced.", flags: ["--force"] }) },
    ],
  ],
  "p1-secret-non-leaky-path": [
    ["miss", "a login on a page with no placeholders", withFlags("-a  Basic authentication, username:password.")],
    [
      "miss",
      "a file that serves another password",
      withFlags("--password <PW>", "--password-file <FILE>", "--ssh-password <PW>"),
    ],
    ["pass", "a file under a shorter name", withFlags("--api-token <TOKEN>", "--token-file <FILE>")],
    ["skip", "--max-tokens", withFlags("--max-tokens <N>  Longest answer", "--token-description <TEXT>  A note")],
    ["miss", "a token under another name", withFlags("--pat <token>  Personal access token")],
    [
      "pass",
      "a switch that reads it",
      withFlags("--password <PW>  The password", "--askpass  Read the password from stdin"),
    ],
  ],
  "p1-defaults-in-help": [["pass", "a page with no placeholders", withFlags("-n  Number of books. Default is 20.")]],
  "p2-json-output": [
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
    ["skip", "a format flag with no values listed", withFlags("--format <FORMAT>  Output format")],
    ["pass", "--reporter json", withFlags("--reporter <NAME>  How to report (choices: dots, json)")],
  ],
  "p3-version": [["miss", "binary output", { "--version": "printf '\\0\\377 1.2\\n'" }]],
  "p3-subcommand-examples": [
    [
      "miss",
      "an example only on the root's page",
      {
        ...withCommands([], show),
        "--help": page({ usage: "<COMMAND>", commands: show, more: "Examples:\n  shelf show Dune" }),
      },
    ],
  ],
  "p4-actionable-errors": [
    ["pass", "a command to run", { "--anc*": 'echo "Unknown option $1. For help, run: shelf help" >&2; exit 1' }],
    ["miss", "a bare complaint", { "--anc*": 'echo "usage error: unknown option $1" >&2; exit 1' }],
  ],
  "p5-force-yes": [
    ["miss", "data that goes with its logs", withCommands([], show, ["purge  Delete all books, and their logs"])],
    ["skip", "a read named like a delete", withCommands([], show, ["drop-rate  Show how many books are dropped"])],
    [
      "miss",
      "a --force set beneath another command",
      {
        "*--help": print(
          "Usage: shelf <command>\n\nCommands:\n  delete ID    Delete a book\n    --force    Do not ask\n  drop RACK    Drop a rack",
        ),
      },
    ],
    ["miss", "-f, --file", withCommands([], show, ["delete  Delete a book", "-f, --file <FILE>  A list"])],
    [
      "miss",
      "a flag that only forbids prompts",
      withCommands(["--no-input  Never prompt"], show, ["delete  Delete a book"]),
    ],
    ["skip", "a prune that keeps everything", withCommands([], show, ["prune  Prepare a subset of the shelf"])],
    ["skip", "a cache", withCommands([], show, ["purge  Purge the cache"])],
    ["pass", "an inherited --yes", withCommands(["--yes  Do not ask"], show, ["delete  Delete a book"])],
    [
      "miss",
      "a --force that only another synopsis shows",
      {
        "*--help": print(
          "Usage:\n  shelf add [--force] <title>\n  shelf delete <title>\n\nOptions:\n  --force  Overwrite",
        ),
      },
    ],
  ],
  "p6-consistent-naming": [
    [
      "pass",
      "a noun that ends a name",
      withCommands([], show, ["build-info  Print the build"], ["list-racks  List racks"]),
    ],
    ["miss", "both orders", withCommands([], show, ["book-add  Add a book"], ["list-racks  List racks"])],
  ],
  "p6-global-flags-behavioral": [
    [
      "skip",
      "a flag under a heading that names its command",
      {
        ...withCommands([], show),
        "--help": page({ usage: "<COMMAND>", commands: show, more: "Options for show:\n  --json  Print JSON" }),
      },
    ],
  ],
  "p7-quiet": [
    ["miss", "the negation of --verbose", withFlags("--[no-]verbose  Show the full log")],
    ["miss", "--no-quote", withFlags("--no-quote  Leave out quotes", "--lax  Silently ignore missing books")],
    [
      "pass",
      "a page of global options",
      {
        "--help": page({ more: 'Use "shelf options" for a list of global options.' }),
        options: print("Options:\n  --quiet  Print less\n  --rack <NAME>  Which rack"),
      },
    ],
  ],
  "p7-verbose": [["miss", "-v for version or invert", withFlags("-v, --invert-match  Show the others")]],
  "p7-limit": [
    [
      "pass",
      "a letter that is described as a limit",
      withCommands([], ["list  List books", "-n N  Show at most N books"]),
    ],
    ["miss", "-n, --namespace", withCommands([], ["list  List books", "-n, --namespace <NAME>  Where to look"])],
    ["skip", "show, and a job that finds things", withCommands([], show, ["dedupe  Find and merge duplicates"])],
  ],
  "p6-stdin-input": [
    [
      "pass",
      "FILE_OR_DIR and a dash",
      { "--help": page({ usage: "[FILE_OR_DIR ...]", flags: ["-  read from standard input"] }) },
    ],
    ["miss", "FILE_OR_DIR alone", { "--help": page({ usage: "[FILE_OR_DIR ...]" }) }],
  ],
  "p7-timeout-behavioral": [
    ["miss", "flags for TLS", withFlags("--cacert <FILE>  Root certificates")],
    ["miss", "a way to do without the network", withFlags("--offline  Use only the cache")],
    ["skip", "an --offline that means something else", withFlags("--offline  Review catalogue files")],
  ],
};

const rows = Object.entries(CASES).flatMap(([id, cases]) => cases.map((row) => [id, ...row]));

test.each(rows)("%s: %s for %s", async (id, outcome, _, answers) => {
  const { status, evidence } = resultOf(await scorecardOf([shelf(answers).path, "--principle", id[1]]), id);
  expect(status.replace(/fail|warn/, "miss"), evidence).toBe(outcome);
});
