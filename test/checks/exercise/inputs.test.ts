import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { needsMode } from "../../gather/probe/support.js";
import { folderWith } from "../../support/anc.js";
import { checked, watched } from "../../support/checked.js";
import { toolWith } from "../../support/exercised.js";
import { toolWithFlags } from "../../support/flagged.js";

beforeEach((context) => needsMode(context, "require"));

const REACH_ONLY = { only: ["p5-read-write-distinction"] };
const reachedOf = async (program, options) =>
  (await checked(program, { ...REACH_ONLY, ...options })).run.exercise.reached;
const startsWith = (magic) => `head -c 8 "$1" | grep -aq ${magic} || fail "that is no use"`;
const needs = (file, error) => `[ -f ${file} ] || fail "${error}"`;

test.for([
  ["an image, by its summary", "Shrink images", "<FILE>", startsWith("PNG")],
  ["a PDF, by its operand", "Count pages", "<pdf>", startsWith("PDF")],
  ["a database with a table", "Show an SQLite file", "<FILE>", 'grep -aq "CREATE TABLE" "$1" || fail "no tables"'],
  ["the format that its error names", "Count", "<FILE>", 'echo "$1" | grep -q zip || fail "the input must be a zip"'],
  ["a Makefile", "Run targets", "", needs("Makefile", "no makefile found")],
  [
    "a project in the folder that it is given",
    "Build",
    "<DIR>",
    needs('"$1/CMakeLists.txt"', "$1 has no CMakeLists.txt"),
  ],
  ["a package with a test", "Run Python tests", "", needs("tests/test_sample.py", "no tests ran")],
  ["the project that its help speaks of", "Plan Terraform changes", "", needs("main.tf", "nothing is here")],
  ["a repository with a tag and a remote", "Release from git", "", needs(".git/refs/tags/v1.0.0", "no release yet")],
  ["the settings file that its error names", "Lint", "", needs("tally.toml", "tally.toml not found")],
  ["an expression before its files", "Edit lines", "<script> [file]...", '[ "$1" = p ] || fail "bad script"'],
  ["files where it takes only a pattern", "Lint", "<pattern>", needs('"$1"', "that matches nothing")],
  ["text on stdin", "Count the words on stdin", "", 'read -r line || fail "nothing came"'],
])("a tool is reached that needs %s", async ([, about, operand, code]) => {
  expect(await reachedOf(toolWithFlags({}, `${code}; echo done`, { about, operand }))).toBe(1);
});

test.for([
  [
    "its --init",
    { "--init": "Write the settings" },
    `[ -z "$init" ] || echo a >own; ${needs("own", "it is not ready")}`,
  ],
  [
    "a value that it lists",
    { "--os <OS>": "[possible values: a, b]" },
    '[ "$os" ] || fail "it is not clear what is meant"',
  ],
])("a tool is reached with %s", async ([, flags, code]) => {
  expect(await reachedOf(toolWithFlags(flags, `${code}; echo done`, { operand: "" }))).toBe(1);
});

test("an example's file in a language that anc does not know is given empty", async () => {
  const code = `${needs('"$1"', "no such file: $1")}; [ ! -s "$1" ] || fail "$1 has no stitches"; echo done`;
  expect(
    await reachedOf(toolWithFlags({}, code, { about: "Count\n\nExamples:\n  tally scarf.knit", operand: "" })),
  ).toBe(1);
});

test("a tool that needs what nothing names is not reached", async () => {
  expect(await reachedOf(toolWithFlags({}, startsWith("QOI"), { about: "Count", operand: "<FILE>" }))).toBe(0);
});

test("a command gets what its sibling printed", async () => {
  const tool = toolWith({
    export: { about: "Export the books", code: "echo shelf-v1" },
    import: { about: "Import books", usage: "<FILE>", code: 'grep -q shelf-v1 "$1" || fail "that is no export"' },
  });
  expect(await reachedOf(tool)).toBe(2);
});

test("a command is run after the one that its error names", async () => {
  const tool = toolWith({
    list: { about: "List the books", code: "echo alpha" },
    open: { about: "Begin a count", code: "echo 0 >count" },
    next: { about: "Go on counting", code: '[ -f count ] || fail "run shelf open first"' },
  });
  expect(await reachedOf(tool)).toBe(3);
});

const projectWith = (files) => {
  const tool = toolWithFlags({}, 'grep -q "^knit" "$1" || fail "that is no use"', {
    about: "Count stitches",
    operand: "<FILE>",
  });
  const manifest = JSON.stringify({ name: "tally", version: "1.0.0", bin: { tally: "tally" } });
  return folderWith({ "package.json": manifest, tally: readFileSync(tool, "utf8"), ...files });
};

test.for([
  ["a fixture", { "test/fixtures/scarf.knit": "knit 2\n" }, 1],
  ["a block of its README", { "README.md": "```sh\ntally scarf.knit\n```\n\n```knit\nknit 2\n```\n" }, 1],
  ["no fixture that is there to fail", { "test/fixtures/invalid.knit": "knit 2\n" }, 0],
  ["no file outside its fixtures", { "notes/scarf.knit": "knit 2\n" }, 0],
])("a project's tool gets %s", async ([, files, reached]) => {
  expect(await reachedOf(projectWith(files))).toBe(reached);
});

test("no secret among the fixtures gets into a run", async () => {
  const project = projectWith({
    "examples/site.env": "knit\n",
    "examples/api-token.txt": "knit\n",
    "examples/.knit": "knit\n",
  });
  const { runs } = await watched(join(project, "."), REACH_ONLY);
  expect(runs.filter(({ args }) => args.join().includes("examples/"))).toEqual([]);
  expect(runs.some(({ args }) => args.includes("sample.txt"))).toBe(true);
});
