import { expect, test } from "vitest";
import { toArgv } from "../../../src/interpret/cases/argv.js";
import { fromSynopsis } from "../../../src/interpret/cases/invocations.js";
import { repaired } from "../../../src/interpret/cases/repairs.js";
import { formatInName, languageOfHelp } from "../../../src/interpret/worlds/formats.js";
import { enlarged, fileSample, filesOf, folderSample } from "../../../src/interpret/worlds/samples.js";
import { recorded } from "../../support/recorded.js";
import { runOf } from "../../support/runs.js";

const OPTIONS = "Options:\n  -n, --name <NAME>  A name\n  --size <N>  A size\n  -h, --help  Print help\n";

async function fillingFor(usage, more = "") {
  const tree = await recorded({
    "--help": `Keep track of books.\n\nUsage: shelf ${usage}\n\n${more}\n\n${OPTIONS}`,
  }).tree();
  return { tree, node: tree.root, word: "alpha", id: "b7" };
}

test.for([
  ["[OPTIONS] <FILE>...", "", ["sample.txt"]],
  ["[-h] [--size N] file [file ...]", "", ["sample.txt"]],
  ["[flags] [paths...]", "", ["sample.txt", ""]],
  ["<SRC> <DEST>", "", ["sample.txt out.txt"]],
  ["<FILE> <FILE>", "", ["sample.txt sample2.txt"]],
  ["?OPTIONS? FILE ?NAME?", "", ["sample.txt"]],
  ["<RULE>", "Arguments:\n  <RULE>  A rule (e.g. no-tabs)", ["no-tabs"]],
  ["first.json second.json", "", ["sample.json sample2.json"]],
  ["<index.json> <output.json>", "", ["sample.json out.json"]],
  ["<FILE> (where FILE is a list of books)", "", ["sample.txt"]],
  ["<path> (where path is a list (e.g., books.txt) or a note)", "", ["sample.txt"]],
  ["<a.json> <b.json>", "Arguments:\n  <a.json>  Old file\n  <b.json>  New file", ["sample.json sample2.json"]],
  ["<DIR>", "", ["samples"]],
  ["<TABLE>", "Arguments:\n  <TABLE>  The CSV file to read", ["sample.csv"]],
  ["<FILE>", "Examples:\n  shelf books.yaml", ["sample.yaml"]],
  ["{up,down} <COUNT>", "", ["up 1"]],
  ["<name|date> <BOOK_ID>", "", ["name b7"]],
  ["--name <NAME> <KEY=VALUE>", "", ["--name alpha name=alpha"]],
  ["[PATTERN] [PATH]", "", ["alpha sample.txt", ""]],
])("the synopsis %s is filled in", async ([usage, more, lines]) => {
  expect(fromSynopsis(await fillingFor(usage, more)).map((invocation) => toArgv(invocation).join(" "))).toEqual(lines);
});

test.for([
  ["Error: accepts 1 arg(s), received 0", "alpha alpha"],
  ['Error: required flag(s) "name", "size" not set', "--name alpha --size 1 alpha"],
  ["error: invalid choice: 'alpha' (choose from 'up', 'down')", "up"],
  ["alpha: No such file or directory", "sample.txt"],
  ["no name: have you set --name?", "--name alpha alpha"],
  ["error: too many arguments", ""],
  ["stdin not detected", "alpha sample.txt"],
  ["could not connect: a name is required", undefined],
])("the error %s repairs the invocation", async ([stderr, line]) => {
  const next = repaired(runOf("plain", "alpha", { stderr, exitCode: 2 }), await fillingFor("[flags]"), true);
  expect(next ? toArgv(next).join(" ") : undefined).toBe(line);
});

test("a large sample is valid and has 256 KiB, and a large folder has 100 files", () => {
  const text = filesOf(enlarged(fileSample("a.json")))["a.json"];
  expect(JSON.parse(text).at(-1)).toEqual({ id: 2, name: "beta" });
  expect(text.length).toBeGreaterThanOrEqual(256 * 1024);
  expect(Object.keys(filesOf(enlarged(folderSample("src", "py"))))).toHaveLength(100);
});

test.for([
  ["evaluate", "", null],
  ["trustme", "Trust a certificate", null],
  ["luashelf", "Checks Lua files", "lua"],
  ["rust-shelf", "", "rs"],
  ["yamlshelf", "", "yaml"],
])("the samples for a program called %s", ([tool, help, format]) => {
  expect(formatInName(tool, help) ?? languageOfHelp(help, 2)).toBe(format);
});
