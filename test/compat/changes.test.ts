import { beforeAll, describe, expect, test } from "vitest";
import { compareReleases } from "../../src/app/compat/compat.js";
import { snapshotOf } from "../../src/app/compat/snapshot.js";
import { CHANGE_KINDS } from "../../src/model/compat.js";
import { DEFAULT_SETTINGS } from "../../src/model/settings.js";
import { renderSnapshot } from "../../src/report/compat/snapshot.js";
import { parseSnapshot } from "../../src/scorecard/snapshot-file.js";
import { EDITS, release } from "../fixtures/releases.js";

const { unlistExport, refuseExport, unlistWide, refuseWide, dropPages } = EDITS;
const settingsOf = (path) => ({ ...DEFAULT_SETTINGS, path });
const recorded = async (...edits) =>
  parseSnapshot(renderSnapshot(await snapshotOf(settingsOf(release(...edits)))), "it");
const compared = async (old, ...edits) =>
  (await compareReleases(old, { settings: settingsOf(release(...edits)) })).comparison;
const listed = ({ changes }) => changes.map(({ id, command }) => `${id} ${command ?? ""}`.trim());

let snapshot = null;
beforeAll(async () => {
  snapshot = await recorded();
});

const onExport = (code) => ['export) cat "$store" ;;', `export) ${code} ;;`];

/** What changes, the changes that are due, words of the first one's message, and the edits. */
const CHANGES = [
  ["a command is removed", ["command-removed export"], "`export` no longer works", unlistExport, refuseExport],
  ["a command stays in the help, and is refused", ["command-removed export"], "`export`", refuseExport],
  [
    "a command is renamed",
    ["command-removed export", "command-added dump"],
    "`export`",
    ["export      Print", "dump        Print"],
    ["export", "dump"],
  ],
  ["an alias is removed", ["alias-removed list"], "`ls`", ["list, ls ", "list     "], ["| ls | show", "| show"]],
  ["an alias stays in the help, and is refused", ["alias-removed list"], "`ls`", ["| ls | show", "| show"]],
  ["a flag is renamed", ["flag-removed list", "flag-added list"], "`--all` no longer works", ["--all", "--any"]],
  ["a flag stays in the help, and is refused", ["flag-removed list"], "`--wide`", ["--wide | -w)", "-w)"]],
  [
    "a flag is removed with its letter",
    ["flag-removed list", "short-flag-removed list"],
    "`--wide`",
    unlistWide,
    refuseWide,
  ],
  [
    "a flag says that it was removed",
    ["flag-removed list", "short-flag-removed list"],
    "`--wide`",
    unlistWide,
    ["--wide | -w) ;;", '--wide | -w) die "$1 has been removed" ;;'],
  ],
  [
    "a short flag is removed",
    ["short-flag-removed list"],
    "`-a`",
    ["-a, --all ", "--all     "],
    ["--all | -a)", "--all)"],
  ],
  [
    "two short flags change places",
    ["short-flag-removed list", "short-flag-removed list"],
    "`-a` stood for `--all`, and now stands for `--wide`",
    ["-a, --all", "-w, --all"],
    ["-w, --wide", "-a, --wide"],
  ],
  [
    "a choice is removed",
    ["choice-removed list"],
    "`rack` of `--sort`",
    ["added, rack]", "added]"],
    ["added | rack)", "added)"],
  ],
  [
    "a choice stays in the help, and says that it was removed",
    ["choice-removed list"],
    "The choice `rack` of `--sort`",
    ["added | rack) ;;", 'added) ;; rack) die "--sort=rack is no longer supported" ;;'],
  ],
  [
    "a value that no help listed is refused",
    ["now-fails add"],
    "with `--rack` now fails",
    ["--rack) rack=$2;", `--rack) die "invalid value '$2' for --rack";`],
  ],
  ["a choice stays in the help, and is refused", ["choice-removed list"], "`rack`", ["added | rack)", "added)"]],
  [
    "a switch needs a value",
    ["flag-value-changed list", "flag-value-changed list"],
    "`--wide` now needs a value",
    ["--wide      Do", "--wide <N>  Do"],
    ["--wide | -w) ;;", '--wide | -w) [ $# -gt 1 ] || die "option $1 requires an argument"; shift ;;'],
  ],
  [
    "an operand is required",
    ["operand-required count"],
    "operand is now required",
    ["[RACK]", "<RACK>"],
    ["count)\n", "count)\n  need_title\n"],
  ],
  [
    "a flag of the set-up is required",
    ["flag-required add"],
    "`--rack` is now required",
    ["add) need_title;", `add) need_title; [ -n "$rack" ] || die "required option '--rack' not specified";`],
  ],
  ["a case fails", ["now-fails export"], "exited 1", onExport('echo "error: the printer is jammed" >&2; exit 1')],
  [
    "a flag makes it crash",
    ["now-fails list", "now-fails list"],
    "`--wide`",
    ["--wide | -w) ;;", "--wide | -w) kill -SEGV $$ ;;"],
  ],
  [
    "a failure exits 0",
    ["now-succeeds remove", "now-succeeds show"],
    "exited 3 now exits 0",
    ["  exit 3\n", "  exit 0\n"],
  ],
  [
    "a failure has another exit code",
    ["exit-code-changed remove", "exit-code-changed show"],
    "exited 3 now exits 1",
    ["  exit 3\n", "  exit 1\n"],
  ],
  ["a field is gone", ["field-removed list"], "`.books[].pages`", dropPages],
  ["a field that held null is gone", ["field-removed list"], "`.books[].lent_to`", [',"lent_to":null', ""]],
  [
    "a field of a row under its id is gone",
    ["field-removed count", "field-added count"],
    "`.racks.*.books`",
    ['\\"books\\":3', '\\"size\\":3'],
  ],
  ["a field has another type", ["field-type-changed list"], "from number to string", ['"total":3', '"total":"3"']],
  ["a field of an error is gone", ["field-removed show"], "`.exit_code` of the JSON error", [',"exit_code":3', ""]],
  [
    "a field of an error has another type",
    ["field-type-changed show"],
    "JSON error",
    ['"exit_code":3', '"exit_code":"3"'],
  ],
  [
    "JSON gets a banner",
    ["json-broken list"],
    "no longer parses",
    [`printf '{"books":['`, `printf 'Reading\\n{"books":['`],
  ],
  ["the result moves to stderr", ["stream-changed export"], "from stdout to stderr", onExport('cat "$store" >&2')],
  ["a JSON error moves to stdout", ["stream-changed show"], "from stderr to stdout", [`:3}' >&2`, `:3}'`]],
  [
    "it prompts",
    ["now-prompts remove"],
    "asks a question",
    ["sed -i.bak", 'printf "Remove it? [y/N] "; read -r answer || exit 1; sed -i.bak'],
  ],

  ["a default changes", ["default-changed list"], "from `title` to `added`", ["default: title", "default: added"]],
  ["a command is hidden", ["left-help export"], "still works", unlistExport],
  [
    "a flag is hidden",
    ["left-help list", "left-help list"],
    "`--wide` is gone from the help, but still works",
    unlistWide,
  ],
  ["a choice is hidden", ["left-help list"], "`rack`", ["added, rack]", "added]"]],
  [
    "a command warns",
    ["deprecated export"],
    "deprecation",
    onExport('echo "warning: export is deprecated" >&2; cat "$store"'),
  ],
  ["a variable is no longer named", ["variable-removed"], "`SHELF_COLOR`", ["SHELF_COLOR", "SHELF_THEME"]],
  ["a command prints nothing", ["output-gone export"], "no longer prints", onExport(":")],

  ["a command is new", ["command-added lend"], "`lend`", ['"  export ', '"  lend        Lend a book" "  export ']],
  ["an alias is new", ["alias-added remove"], "`rm`", ["remove      Remove", "remove, rm  Remove"]],
  [
    "a flag is new",
    ["flag-added list"],
    "`--lent`",
    ['"  -a, --all', '"  --lent          Only lent books" "  -a, --all'],
  ],
  ["a choice is new", ["choice-added list"], "`pages`", ["added, rack]", "added, rack, pages]"]],
  ["a field is new", ["field-added list"], "`.shown`", ['"total":3', '"total":3,"shown":3']],
];

describe("against a snapshot", () => {
  test.each(CHANGES)("%s", async (_name, due, words, ...edits) => {
    const comparison = await compared({ snapshot }, ...edits);
    expect(listed(comparison)).toEqual(due);
    const [{ id, level, message, reproduce, fix }] = comparison.changes;
    expect(message).toContain(words);
    expect(comparison.bump).toBe(
      level === "breaking" ? "major" : level === "added" || id === "deprecated" ? "minor" : "patch",
    );
    if (level === "breaking" && !message.includes("stood for")) expect([reproduce, fix]).not.toContain(null);
  });

  test.each([
    ["nothing"],
    [
      "wording",
      ["List the books", "Show every book"],
      ["Added $title.", "OK"],
      ["no such book:", "cannot find"],
      ["<TITLE>", "<NAME>"],
    ],
    ["the order of keys", ['"total":3,"warnings":[]', '"warnings":[],"total":3']],
    [
      "the order of rows and of the help",
      ['cat "$store"', 'sort -r "$store"'],
      ["title, added, rack]", "rack, title, added]"],
    ],
    ["values", ['"pages":120', '"pages":7.5'], ["3 books", "many books"]],
    ["the version", ["1.0.0", "1.1.0"]],
    ["times", ["date +%s%N", "date -u"]],
    ["keys that are data", ["r$$x1y", "top-$$"], ['\\"poems\\":2,', '\\"novels\\":2,']],
    ["an empty list that fills", ['"warnings":[]', '"warnings":[{"text":"dusty"}]']],
    ["a list that is empty now", ['done <"$store"', "done </dev/null"]],
    ["a null that has a value", ['"lent_to":null', '"lent_to":{"name":"a"}']],
    ["a value that is null now", ['"pages":120', '"pages":null']],
  ])("%s is no change", async (_name, ...edits) => {
    const { changes, bump, compared: size } = await compared({ snapshot }, ...edits);
    expect({ changes, bump }).toEqual({ changes: [], bump: "patch" });
    expect(size).toMatchObject({ commands: 7, cases: snapshot.cases.length, left_out: [] });
  });

  test("a crash that is mended is a notice", async () => {
    const crashing = await recorded(onExport('echo "Traceback (most recent call last):" >&2; exit 1'));
    const comparison = await compared({ snapshot: crashing });
    expect(listed(comparison)).toEqual(["fault-fixed export"]);
    expect(comparison.bump).toBe("patch");
  });

  test("a flag that never worked may leave the help", async () => {
    expect(listed(await compared({ snapshot: await recorded(refuseWide) }, refuseWide, unlistWide))).toEqual([]);
  });

  test("a parser that takes any flag has lost one that left its help and does nothing", async () => {
    const lax = ['  -*) refuse "$1" ;;', "  -*) ;;"];
    const { changes } = await compared({ snapshot: await recorded(lax) }, lax, ["--json", "--as-json"]);
    const breaks = changes.filter(({ level }) => level === "breaking");
    expect(listed({ changes: breaks })).toEqual(["flag-removed count", "flag-removed list", "flag-removed show"]);
    expect(breaks[0].message).toContain("does no more than a made-up one");
  });

  test("a time in the output does not make an ignored flag look as if it worked", async () => {
    const lax = [
      ['  -*) refuse "$1" ;;', "  -*) ;;"],
      ['{ cat "$store"; exit; }', '{ echo "listed in $(date +%N)ns"; exit; }'],
    ];
    const comparison = await compared({ snapshot: await recorded(...lax) }, ...lax, unlistWide, refuseWide);
    expect(listed(comparison)).toEqual(["flag-removed list", "short-flag-removed list"]);
  });

  test("a global flag that only the root keeps is gone from the commands", async () => {
    const global = [
      ['"Usage: shelf export"', '"Usage: shelf export" "" "Global options:" "  -V, --version  Print the version"'],
      ["  --json) json=1 ;;", '  --json) json=1 ;;\n  --version) page "shelf 1.0.0" ;;'],
    ];
    const { changes } = await compared({ snapshot: await recorded(...global) });
    expect(changes).toContainEqual(
      expect.objectContaining({ id: "flag-removed", command: "export", before: "--version" }),
    );
  });

  test("a broken set-up is one change, and the cases that need it are counted as left out", async () => {
    const comparison = await compared({ snapshot }, ['init) : >"$store"', "init) exit 9"]);
    expect(listed(comparison)).toEqual(["now-fails init"]);
    expect(comparison.compared.left_out).toEqual([{ reason: "set-up-failed", cases: expect.any(Number) }]);
  });
});

describe("between two programs", () => {
  const old = () => ({ settings: settingsOf(release()) });

  test.each([
    ["is in another place", "exited 4", ["$HOME/.shelf", "$HOME/.books"]],
    [
      "is passed over",
      "no longer shows `alpha`",
      ['echo "$title" >>"$store"', 'echo "$title" >>"$store.2"'],
      ['cat "$store"', 'cat "$store.2" 2>/dev/null || :'],
      ['"$title" "$store" ||', '"$title" "$store" "$store.2" ||'],
    ],
  ])("what the old one stored %s", async (_name, words, ...edits) => {
    const { changes, compared: size } = await compared(old(), ...edits);
    const lost = changes.find(({ id, command }) => id === "stored-data-unreadable" && command === "list");
    expect(lost?.message).toContain(words);
    expect(size.stored_data).toBeGreaterThan(0);
  });

  test("a store that holds its own absolute path still opens", async () => {
    const pointing = [
      ['init) : >"$store"', 'init) : >"$store"; echo "$store" >"$HOME/.where"'],
      ['cat "$store"', 'cat "$(cat "$HOME/.where")"'],
    ];
    const comparison = await compared({ settings: settingsOf(release(...pointing)) }, ...pointing);
    expect(comparison.changes).toEqual([]);
  });

  test("where the new one cannot be set up, the old one's data shows its other changes", async () => {
    const comparison = await compared(old(), ['init) : >"$store"', "init) exit 9"], dropPages);
    expect(listed(comparison)).toEqual(["now-fails init", "field-removed list"]);
  });
});

test("two snapshots are compared with no run, and say so", async () => {
  const now = await recorded(dropPages, unlistExport);
  const { comparison } = await compareReleases({ snapshot }, { snapshot: now });
  expect(listed(comparison)).toEqual(["command-removed export", "field-removed list"]);
  expect(comparison.changes[0].message).toContain("No run has tried it");
  expect(comparison.compared.left_out).toEqual([{ reason: "not-recorded", cases: expect.any(Number) }]);
});

test("every kind of change has a before and after here", () => {
  const tested = CHANGES.flatMap(([, due]) => due.map((change) => change.split(" ")[0]));
  expect(new Set([...tested, "fault-fixed", "stored-data-unreadable"])).toEqual(new Set(Object.keys(CHANGE_KINDS)));
});
