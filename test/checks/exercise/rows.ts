import { STORE } from "../../support/exercised.js";

const status = (code, more = {}) => ({ status: { about: "Show the shelf's state", code, ...more } });
const count = (code, more = {}) => ({ count: { about: "Count the lines of a file", usage: "<FILE>", code, ...more } });
const remove = (code, flags = ["yes"]) => ({
  ...STORE,
  remove: { about: "Remove a book", usage: "<TITLE>", flags, code },
});
const serve = (code) => ({ serve: { about: "Serve the catalogue", code } });
const sync = (code, more) => ({ sync: { about: "Sync the shelf", code, more } });
const load = (code) => ({
  load: { about: "Check a JSON file", usage: "<FILE>", code: `${NEEDS_FILE}; grep -q ] "$1" || ${code}` },
});
const firstRun = (notice) => ({
  init: { about: "Make a shelf", code: ': >"$books"' },
  list: { about: "List the books", flags: ["json"], code: `[ -f "$books" ] || ${notice}; echo "[]"` },
});
const countsFolders = (progress) =>
  count(`[ -e "$1" ] || fail "cannot read $1"; if [ -d "$1" ]; then ${progress}; fi`, {
    flags: ["quiet"],
    more: "Arguments:\n  <FILE>  A file, or a directory of them",
  });
const listing = (code, flags) => ({ ...STORE, list: { about: "List the books", flags, code } });
const adding = (code) => ({ ...STORE, add: { ...STORE.add, flags: ["dry"], code } });
const node = (code) => `exec "${process.execPath}" -e '${code}'`;

const NEEDS_FILE = '[ -f "$1" ] || fail "cannot read $1"';
const ASK = 'printf "Really? [y/N] " >&2; read -r answer || exit 1';
const ASKING_INIT = {
  init: {
    about: "Make a shelf",
    flags: ["yes"],
    code: '[ -n "$yes" ] || { printf "Name [home]: " >&2; echo Aborted; exit 1; }; echo >"$books"',
  },
};
const FILE_BY_FLAG = { flags: ["from"], more: "Examples:\n  shelf status --from books.txt" };
const GREEN = String.raw`printf '\033[32mfine\033[0m\n'`;
const OFFLINE = 'fail "could not connect: Network is unreachable"';
const MEGABYTE = 'process.stdout.write("book\\n".repeat(2e5))';
const LONG_JSON = `echo '{"title": "${"long ".repeat(12)}"}'`;

/**
 * Each row of the table in docs/how-it-works.md: the check, the finding's id, the command at fault, a program with that
 * fault, and look-alikes that must raise no alarm. A program is its commands, or those and its options.
 */
export const CHECK_ROWS = [
  [
    "p4-bad-args",
    "stack-trace",
    "status",
    status("crash KeyError"),
    {
      "a trace that a debug flag asked for": status('[ -z "$debug" ] || crash KeyError; echo fine', {
        flags: ["debug"],
        more: "Examples:\n  shelf status --debug",
      }),
      "a place in the user's script": status(
        'printf "error: no such name\\n    at file://./main.ts:1:30\\n" >&2; exit 1',
      ),
      "a write that the sandbox refused": status(
        'echo 1 2>/dev/null >/usr/shelf.db || crash "OSError: Read-only file system"',
      ),
    },
  ],
  [
    "p4-bad-args",
    "stack-trace",
    "sync",
    sync('crash "ConnectionError: Network is unreachable"'),
    { "a plain message when offline": sync(OFFLINE) },
  ],
  [
    "p4-bad-args",
    "stack-trace",
    "load",
    load("crash JSONDecodeError"),
    { "a plain message for a file that breaks off": load('fail "$1 is not JSON"') },
  ],
  [
    "p4-bad-args",
    "stack-trace",
    "status",
    status('[ -z "$config" ] || { [ -f "$config" ] || fail "cannot read $config"; crash ParseError; }; echo fine', {
      flags: ["config"],
    }),
    {
      "a plain message for broken settings": status('[ -z "$config" ] || fail "cannot read $config"; echo fine', {
        flags: ["config"],
      }),
    },
  ],
  [
    "p4-bad-args",
    "stack-trace",
    "status",
    status(`[ -d pages ] || fail "the directory 'pages' does not exist"; crash KeyError`),
    {
      "a command that works once its folder is there": status(
        `[ -d pages ] || fail "the directory 'pages' does not exist"`,
      ),
    },
  ],
  [
    "p4-bad-args",
    "missing-file-accepted",
    "count",
    count('wc -l 2>/dev/null <"$1"; :', { usage: "<files|folders>" }),
    { "a set of values": count("echo 0", { usage: "<lines|words>" }) },
  ],
  [
    "p4-bad-args",
    "stack-trace",
    "status",
    { ...ASKING_INIT, ...status('[ -f "$books" ] || fail "no shelf"; crash KeyError') },
    {
      "a command that works after an init that asks": {
        ...ASKING_INIT,
        ...status('[ -f "$books" ] || fail "no shelf"'),
      },
    },
  ],
  [
    "p4-bad-args",
    "stack-trace",
    "count",
    count(`${NEEDS_FILE}; case $1 in *.py) crash KeyError ;; esac`, { more: "Python 2 and Python 3 are read." }),
    { "a tool whose help names no language": count(`${NEEDS_FILE}; case $1 in *.py) crash KeyError ;; esac`) },
  ],
  [
    "p4-bad-args",
    "stack-trace",
    "count",
    count(`${NEEDS_FILE}; case $1 in *.lua) crash KeyError ;; esac; fail "$1 is not a Lua file"`),
    {
      "a tool that takes the format it asked for": count(
        `${NEEDS_FILE}; case $1 in *.txt) fail "$1 is not a Lua file" ;; esac`,
      ),
    },
  ],
  [
    "p4-bad-args",
    "stack-trace",
    "status",
    status('[ -n "$from" ] || reject "missing option --from"; [ -f "$from" ] || crash FileNotFoundError', FILE_BY_FLAG),
    { "a plain message for a flag's missing file": status('[ -f "$from" ] || fail "cannot read $from"', FILE_BY_FLAG) },
  ],
  [
    "p4-bad-args",
    "error-exits-zero",
    "status",
    status('echo "Error: no store" >&2'),
    {
      "the word in ordinary output": status("printf 'Books: 3\\nLast Error: none\\nErrors: 0\\n'"),
      "a log that holds an error": { log: { about: "Show the log", code: 'echo "Error: the disk was full"' } },
    },
  ],
  [
    "p4-bad-args",
    "unknown-flag-accepted",
    "status",
    status("echo fine", { lenient: true }),
    {
      "flags that help says are passed on": status("echo fine", {
        lenient: true,
        more: "Any other options are passed to the indexer.",
      }),
      "a word among any number of tags": {
        tag: { about: "Tag the shelf", usage: "[TAG]...", lenient: true, code: 'echo "Tagged $bad"' },
        total: { about: "Count the books with these tags", usage: "[TAG]...", lenient: true, code: "echo 0" },
      },
    },
  ],
  [
    "p4-bad-args",
    "unknown-command-accepted",
    null,
    [status("echo fine"), { unknown: '"$0" --help' }],
    {
      "an operand that only an example shows": [
        status("echo fine"),
        { unknown: '"$0" --help', more: "Examples:\n  shelf .title books.json" },
      ],
      "a word that it takes for a title": [status("echo fine"), { unknown: 'echo "Looking for $name"' }],
    },
  ],
  [
    "p4-bad-args",
    "missing-file-accepted",
    "count",
    count('wc -l 2>/dev/null <"$1"; :'),
    {
      "a file to be created": { save: { about: "Save the books", usage: "<FILE>", code: ': >"$1"' } },
      "a database": count("echo 0", { about: "Count the rows of an SQLite database" }),
      "a pattern": count("echo 0", { usage: "<FILE-PATTERN>" }),
    },
  ],
  [
    "p4-bad-args",
    "missing-config-ignored",
    "status",
    status("echo fine", { flags: ["config"] }),
    {
      "one that is refused": status('[ -f "$config" ] || [ -z "$config" ] || fail "cannot read $config"; echo fine', {
        flags: ["config"],
      }),
    },
  ],
  [
    "p2-stderr-diagnostics",
    "error-on-stdout",
    "count",
    count('[ -f "$1" ] || { echo "$1 is not there"; exit 1; }; wc -l <"$1"'),
    {
      "a linter's findings": count(`${NEEDS_FILE}; echo "$1:1:1: error: too short"; exit 1`),
      "a search with no match": { search: { about: "Search the books", usage: "<WORD>", code: "exit 1" } },
    },
  ],
  [
    "p2-stderr-diagnostics",
    "error-on-stdout",
    "sync",
    sync('echo "missing shelf.toml"; exit 1'),
    { "a check that answers no": { verify: { about: "Verify the shelf", code: 'echo "missing cover"; exit 1' } } },
  ],
  [
    "p2-json-output",
    "not-json",
    "list",
    firstRun('echo "We count our users."'),
    { "a first-run notice on stderr": firstRun('echo "We count our users." >&2') },
  ],
  [
    "p7-quiet",
    "quiet-still-talks",
    "count",
    countsFolders('echo "0.. 50.. 100.." >&2'),
    { "a counter that the flag stops": countsFolders('[ -n "$quiet" ] || echo "0.. 50.. 100.." >&2') },
  ],
  [
    "p7-quiet",
    "quiet-still-talks",
    "sync",
    { sync: { about: "Sync the shelf", flags: ["quiet"], code: `echo "Fetching the index" >&2; ${OFFLINE}` } },
    {
      "an error that stays": {
        sync: {
          about: "Sync the shelf",
          flags: ["quiet"],
          code: `[ -n "$quiet" ] || echo "Fetching the index" >&2; ${OFFLINE}`,
        },
      },
    },
  ],
  [
    "p2-json-errors",
    "error-not-json",
    "count",
    count(`${NEEDS_FILE}; echo "{}"`, { flags: ["json"] }),
    {
      "a JSON error, although bad usage is plain": count(
        `[ -f "$1" ] || { echo '{"error":"e","kind":"runtime","message":"m"}' >&2; exit 1; }; echo "{}"`,
        { flags: ["json"] },
      ),
    },
  ],
  [
    "p2-json-errors",
    "json-error-lacks-keys",
    "count",
    count(`[ -f "$1" ] || { echo '[{"code":"ENOENT"}]' >&2; exit 1; }; echo "{}"`, { flags: ["json"] }),
    {
      "an array that holds a whole error, after another": count(
        `[ -f "$1" ] || { printf '[{\\n"level":"warn"}]\\n[{\\n"error":"e","kind":"runtime","message":"m"}]' >&2; exit 1; }; echo "{}"`,
        { flags: ["json"] },
      ),
    },
  ],
  [
    "p3-subcommand-examples",
    "example-refused",
    "status",
    status("echo fine", { more: "Examples:\n  shelf status --all" }),
    {
      "a report that quotes another tool's error": status(
        `printf '{"excerpt": "error: unknown option --json", "rest": "%3000s"}'; exit 2`,
        { more: "Examples:\n  shelf status --json" },
      ),
      "a command that a sentence only names": count(NEEDS_FILE, {
        more: "Examples:\n  shelf count a.txt\n\nA total is like `shelf count`.",
      }),
      "an example that fails for want of a server": sync(OFFLINE, "Examples:\n  shelf sync --json"),
    },
  ],
  [
    "p2-json-output",
    "not-json",
    "list",
    listing(`[ -f "$books" ] && echo '["a"]' || echo "No books yet."`, ["json"]),
    {
      "a flag that is described as another command's": [
        { ...STORE, status: { about: "Show the shelf's state", code: `echo '{}'` } },
        { more: "Options:\n  --json  Print JSON, for the 'status' command" },
      ],
      "JSON Lines, and a notice on stderr": listing(`echo "Reading" >&2; echo '{"a":1}'; echo '{"a":2}'`, ["json"]),
    },
  ],
  [
    "p2-json-output",
    "not-json",
    "list",
    listing(`[ -f "$books" ] && echo '["a"]' || echo "No books yet." >&2`, ["json"]),
    {
      "JSON Lines with no rows": listing(
        `[ -f "$books" ] && sed 's/.*/{"title":"&"}/' "$books" || echo "No books yet." >&2`,
        ["json"],
      ),
    },
  ],
  [
    "p2-consistent-envelope",
    "no-shared-key",
    "status",
    { ...status(`echo '{"a":1}'`, { flags: ["json"] }), ...count(`echo '{"b":1}'`, { flags: ["json"] }) },
    {
      "a shared key": {
        ...status(`echo '{"ok":1,"a":1}'`, { flags: ["json"] }),
        ...count(`echo '{"ok":1}'`, { flags: ["json"] }),
      },
    },
  ],
  [
    "p1-non-interactive",
    "prompts",
    "remove",
    remove(ASK, []),
    {
      "a prompt only on a terminal": remove(`[ -t 0 ] || fail "not confirmed"; ${ASK}`, []),
      "a filter that labels its answer": status('printf "Lines: "; wc -l'),
      "a REPL": { shell: { about: "Start an interactive session", code: 'printf "shelf> "; read -r line' } },
    },
  ],
  [
    "p1-non-interactive",
    "prompts-despite-flag",
    "remove",
    remove(`[ ! -t 0 ] || { ${ASK}; }`),
    {
      "a prompt that the flag turns off": remove(`[ -n "$yes" ] || [ ! -t 0 ] || { ${ASK}; }`),
    },
  ],
  [
    "p6-no-color-behavioral",
    "color-in-pipe",
    "status",
    status(GREEN),
    { bold: status(String.raw`printf '\033[1mfine\033[0m\n'`) },
  ],
  [
    "p6-no-color-behavioral",
    "color-despite-no-color",
    "status",
    status(`[ -t 1 ] && ${GREEN} || echo fine`),
    {
      "colour that NO_COLOR turns off": status(`[ -t 1 ] && [ -z "$NO_COLOR" ] && ${GREEN} || echo fine`),
    },
  ],
  [
    "p7-auto-verbosity",
    "redraws-in-pipe",
    "status",
    status(String.raw`printf '1/2\r2/2\n' >&2`),
    {
      "lines that end in CRLF": status(String.raw`printf 'one\r\ntwo\r\n'`),
    },
  ],
  [
    "p6-no-pager-behavioral",
    "pager-in-pipe",
    "status",
    status('[ -z "$PAGER" ] && echo fine || echo fine | $PAGER'),
    {
      "output that is numbered anyway": status("echo fine | nl"),
    },
  ],
  [
    "p6-sigpipe",
    "broken-pipe",
    "status",
    status(`trap '' PIPE; echo fine 2>/dev/null || crash BrokenPipeError`),
    {
      "an end by SIGPIPE": status("echo fine"),
    },
  ],
  [
    "p7-quiet",
    "quiet-still-talks",
    "count",
    count(`${NEEDS_FILE}; [ "$(wc -c <"$1")" -lt 200000 ] || echo "Scanning $1..." >&2`, { flags: ["quiet"] }),
    {
      "a long document": count(`${NEEDS_FILE}; seq 500; echo "Loading a shelf takes a while."`, { flags: ["quiet"] }),
      "a warning that stays": count(
        `[ -n "$quiet" ] || echo "Scanning..." >&2; echo "warning: skipping the index..." >&2`,
        { flags: ["quiet"] },
      ),
    },
  ],
  [
    "p7-limit",
    "limit-ignored",
    "list",
    listing(STORE.list.code, ["limit"]),
    {
      "one row that names every book": listing('touch "$books"; xargs <"$books"', ["limit"]),
      "a heading and one row": listing('echo "Title"; echo "The only book"', ["limit"]),
      "a limit that holds": listing('touch "$books"; [ -n "$limit" ] || limit=9; head -n "$limit" "$books"', ["limit"]),
    },
  ],
  [
    "p5-dry-run-behavioral",
    "dry-run-writes",
    "add",
    adding(STORE.add.code),
    {
      "a log and a telemetry id": adding(
        `echo 1 >>"$HOME/shelf.log"; date +%N >"$HOME/.telemetry-id"; [ -n "$dry" ] || ${STORE.add.code}`,
      ),
    },
  ],
  [
    "p5-read-write-distinction",
    "read-writes",
    "list",
    listing('cat "$books"; : >"$books"'),
    {
      "a cache, and settings on a first run": listing(
        'date +%N >"$HOME/.shelf-cache"; : >>"$HOME/.shelfrc"; echo none',
      ),
    },
  ],
  [
    "p5-idempotency",
    "repeat-writes",
    "enable",
    { enable: { about: "Enable loans", code: 'echo loans >>"$HOME/features"' } },
    {
      "a second add": STORE,
      "a second init that has nothing to do": {
        init: { about: "Make a shelf", code: '[ ! -f shelf.json ] || fail "already made"; echo {} >shelf.json' },
      },
    },
  ],
  [
    "p5-idempotency",
    "repeat-crashes",
    "init",
    { init: { about: "Make a shelf", code: "[ ! -f shelf.json ] || crash FileExistsError; echo {} >shelf.json" } },
    {},
  ],
  [
    "p6-sigterm-behavioral",
    "sigterm-leaves-files",
    "serve",
    serve(": >shelf.lock; echo ready; exec sleep 60"),
    {
      "a server that cleans up": serve(
        "trap 'rm shelf.lock; exit 143' TERM; : >shelf.lock; echo ready; sleep 60 & wait",
      ),
    },
  ],
  [
    "p4-gating-before-network",
    "connects-first",
    "sync",
    sync(OFFLINE, "Requires an API token."),
    {
      "a command that needs no credential": sync(OFFLINE),
      "one that asks for it": sync('fail "not logged in"', "Requires an API token."),
    },
  ],
];

/** The advice's id, what it must say, a program with that fault, and a look-alike. */
export const ADVICE_ROWS = [
  [
    "help-side-effects",
    /`shelf init --help` created shelf\.json/,
    { init: { about: "Make a shelf", ignoresHelp: true, code: "echo {} >shelf.json" } },
    status('date >"$HOME/.shelf-cache"', { ignoresHelp: true }),
  ],
  [
    "help-side-effects",
    /`shelf clear --help` removed ~\/books/,
    { ...STORE, clear: { about: "Clear the shelf", ignoresHelp: true, code: 'rm "$books" || fail "no books"' } },
    { ...STORE, clear: { about: "Clear the shelf", code: 'rm "$books" || fail "no books"' } },
  ],
  [
    "truncated-when-piped",
    /`shelf status \| \(sleep 1; cat\)` gives a slow reader/,
    status(node(`${MEGABYTE}; process.exit()`)),
    status(node(MEGABYTE)),
  ],
  [
    "json-wrapped",
    /COLUMNS=40 shelf status --json/,
    status(`${LONG_JSON} | fold -w "$COLUMNS"`, { flags: ["json"] }),
    status(LONG_JSON, { flags: ["json"] }),
  ],
  ["waits-on-stdin", /`sleep 60 \| shelf status` waits/, status("wc -l"), status("wc -l", { more: "It reads stdin." })],
];

/** What the `reproduce` line of each kind of finding prints for the programs above. */
export const SHOWN_WHEN_PASTED = {
  "stack-trace": /Traceback/,
  "error-exits-zero": /Error: no store\nexit 0/,
  "unknown-flag-accepted": /exit 0/,
  "unknown-command-accepted": /exit 0/,
  "missing-file-accepted": /exit 0/,
  "missing-config-ignored": /exit 0/,
  "error-on-stdout": /^(?:anc-missing\.txt is not there|missing shelf\.toml)\n$/,
  "not-json": /^(?:We count our users\.\n\[\]\n|No books yet\.\n|)$/,
  "quiet-still-talks": /0\.\. 50\.\. 100|Fetching the index|Scanning/,
  "error-not-json": /^error: cannot read/,
  "json-error-lacks-keys": /ENOENT/,
  "example-refused": /unknown option --all/,
  "no-shared-key": /^\{"a":1\}/,
  prompts: /Really\? \[y\/N\]/,
  "prompts-despite-flag": /Really\? \[y\/N\]/,
  "color-in-pipe": /\^\[\[32m/,
  "color-despite-no-color": /\^\[\[32m/,
  "redraws-in-pipe": /1\/2\^M2\/2/,
  "pager-in-pipe": /1\tfine/,
  "broken-pipe": /BrokenPipeError/,
  "limit-ignored": /alpha\n.*beta\n.*gamma/,
  "dry-run-writes": /home\/books\n.*\n> delta/,
  "read-writes": /home\/books\n.*\n< alpha/,
  "repeat-writes": /home\/features\n.*\n> loans/,
  "repeat-crashes": /FileExistsError/,
  "sigterm-leaves-files": /Only in .*: shelf\.lock/,
  "connects-first": /could not connect/,
  "help-side-effects": /Only in .*: (?:books|shelf\.json)/,
  "truncated-when-piped": /^ *1000000\n *\d{1,6}\n$/,
  "json-wrapped": /long *\n/,
  "waits-on-stdin": /^exit 124\n$/,
};
