import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { parseHelp } from "../../../src/interpret/help/parse.js";
import { frameworkPages } from "./expected/frameworks.js";
import { writtenPages } from "./expected/written.js";

/*
 * An expectation is complete: what it leaves out must be absent from the page.
 *   commands  "name alias..." to its summary
 *   flags     "name name..." to its value (with no brackets or dots), choices, default, env and inherited
 *   offers    in place of flags, where only a synopsis names them and so does not say which are aliases
 * `true` stands for any text, where a page leaves the wording open.
 */
const pages = Object.entries({ ...frameworkPages, ...writtenPages });
const folder = fileURLToPath(new URL("../../fixtures/help", import.meta.url));

const sorted = (words) => [...words].sort();
const textOr = (expected) => (expected === true ? expect.any(String) : expected);
const byNames = (a, b) => a.names.join().localeCompare(b.names.join());

function expectedFlags(flags = {}) {
  const blank = { choices: [], env: null, inherited: false };
  return Object.entries(flags)
    .map(([names, { value = null, default: fallback = null, ...rest }]) => ({
      ...blank,
      ...rest,
      names: sorted(names.split(" ")),
      value: textOr(value),
      default: fallback,
    }))
    .sort(byNames);
}

function parsedFlags(flags) {
  return flags
    .map(({ names, value, description: _, ...rest }) => ({
      ...rest,
      names: sorted(names),
      value: value?.replace(/^[[<=]+|[\]>.]+$/g, "") ?? null,
    }))
    .sort(byNames);
}

function expectedCommands(commands = {}) {
  return Object.entries(commands).map(([names, summary]) => {
    const [name, ...aliases] = names.split(" ");
    return { name, aliases, summary: textOr(summary) };
  });
}

const HEADINGS_AND_FLAGS = /^\S.*$|(?<= )--?[a-z][\w-]*/gm;
const DISGUISES = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  colour: (text) => text.replace(HEADINGS_AND_FLAGS, "\x1b[1;32m$&\x1b[0m"),
  overstrike: (text) => text.replace(HEADINGS_AND_FLAGS, (words) => words.replace(/\S/g, "$&\b$&")),
};

describe.each(pages)("%s", (name, expected) => {
  const text = readFileSync(join(folder, `${name}.txt`), "utf8");
  const parse = (help) => parseHelp(help, { tool: "shelf", path: expected.path ?? [] });
  const page = parse(text);

  test("commands", () => {
    const commands = page.commands.map(({ name, aliases, summary }) => ({ name, aliases, summary }));
    expect(commands).toEqual(expectedCommands(expected.commands));
  });

  test("flags", () => {
    if (expected.offers) expect(sorted(page.flags.flatMap(({ names }) => names))).toEqual(sorted(expected.offers));
    else expect(parsedFlags(page.flags)).toEqual(expectedFlags(expected.flags));
  });

  test("aliases", () => expect(page.aliases).toEqual(expected.aliases ?? []));

  test("variables", () => expect(sorted(page.variables)).toEqual(sorted(expected.variables ?? [])));

  test("examples", () => expect(page.examples).toEqual(expected.examples ?? []));

  test.each(Object.keys(DISGUISES))("is the same under %s", (disguise) => {
    expect(parse(DISGUISES[disguise](text))).toEqual(page);
  });
});

test("every page has an expectation", () => {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".txt"));
  expect(sorted(files)).toEqual(sorted(pages.map(([name]) => `${name}.txt`)));
});

test("a sentence below the usage that opens with the tool's name is what it is for, however short", () => {
  const page = parseHelp("usage: tidy [flags] [path]\n\ntidy sorts shopping lists. With no path, it reads\nstdin.\n", {
    tool: "tidy",
    path: [],
  });
  expect(page).toMatchObject({
    usage: ["tidy [flags] [path]"],
    about: expect.stringMatching(/^tidy sorts shopping lists\./),
  });
});
