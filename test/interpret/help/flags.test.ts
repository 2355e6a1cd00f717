import { expect, test } from "vitest";
import { parseHelp } from "../../../src/interpret/help/parse.js";

const flagsIn = (text) => parseHelp(text, { tool: "shelf", path: [] }).flags;
const flagOf = (row) => flagsIn(`Usage: shelf [OPTIONS]\n\nOptions:\n  ${row}\n`)[0];

test.each([
  ["<name|size|date>", ["name", "size", "date"]],
  ["<a|b>", ["a", "b"]],
  ["<text | json>", ["text", "json"]],
  ["<file|dir|link>", ["file", "dir", "link"]],
  ["<name|id>", []],
  ["<date|duration>", []],
  ["<FILE|URL>", []],
])("the value %s offers %j", (value, choices) => {
  expect(flagOf(`--by ${value}  What to go by`).choices).toEqual(choices);
});

test.each([
  ["-j[son]  Machine output", ["-j", "-json"], null],
  ["--ver[bose]  Say more", ["--ver", "--verbose"], null],
  ["-f[ormat] NAME  How to print", ["-f", "-format"], "NAME"],
  ["--format=...  How to print", ["--format"], "..."],
  ["-j[num]  Jobs at once", ["-j"], "[num]"],
])("%s", (row, names, value) => {
  expect(flagOf(row)).toMatchObject({ names, value });
});

test("a synopsis may shorten names too", () => {
  const flags = flagsIn("Usage: shelf [ -j[son] | -q[uiet] ] [-p[retty]] TITLE\n");
  expect(flags.map(({ names }) => names.at(-1))).toEqual(["-json", "-quiet", "-pretty"]);
});

test("a sentence defines a flag, but one that only speaks of a flag does not", () => {
  const text =
    "usage: shelf [-v] [titles]\n\nThe -v flag lists each book.\nThe -n=COUNT flag sets how many. The -x flag is gone.\n";
  expect(flagsIn(text).map(({ names, value, description }) => [names[0], value, description])).toEqual([
    ["-v", null, "lists each book"],
    ["-n", "COUNT", "sets how many"],
  ]);
});

test("on a page with no placeholders, a note in brackets is no default", () => {
  expect(flagOf("--all  Show every book. (slow)")).toMatchObject({ value: null, default: null });
  expect(flagOf("--copies  Mark each edition, e.g. (2.1)")).toMatchObject({ value: null, default: null });
});

test("a description may stand below its flag with no indent", () => {
  const page =
    "FLAGS\n\n--rack, -r\nName the rack.\ndefault: top\n\n--all\nShow every book.\n\nRead more on the web.\n";
  expect(flagsIn(page)).toMatchObject([
    { names: ["--rack", "-r"], description: "Name the rack. default: top", default: "top" },
    { names: ["--all"], description: "Show every book." },
  ]);
});

test("tells a quoted placeholder from a default that stands in its place", () => {
  expect(flagOf('--search "WORDS"  Find books')).toMatchObject({ value: "WORDS", default: null });
  expect(flagOf('--level="INFO"  How much to log')).toMatchObject({ default: "INFO" });
});
