import { split } from "shlex";
import { describe, expect, test } from "vitest";
import { asksForJson, route } from "../../src/cli/argv.js";
import { createProgram } from "../../src/cli/program.js";

const routed = (line) => route(split(line), createProgram());

describe("route", () => {
  test.each([
    [".", "check ."],
    ["-q .", "check -q ."],
    ["--command rg", "check --command=rg"],
    ["--command check", "check --command=check"],
    ["--command=diff -q", "check --command=diff -q"],
    ["--color never --source", "check --color=never --source"],
    ["--output json", "check --output=json"],
    ["-- .", "check -- ."],
    ["-- diff", "check -- diff"],
    [". diff", "check . diff"],
    [". --probe --json", "check . --probe=--json"],
  ])("`anc %s` implies check", (line, words) => {
    expect(routed(line)).toMatchObject({ words: words.split(" "), implied: true });
  });

  test.each([
    ["", "anc", ""],
    ["-q", "anc", "-q"],
    ["--", "anc", "--"],
    ["--json --help", "anc", "--json --help"],
    ["--output json --help", "anc", "--output=json --help"],
    ["audit .", "anc check", "check ."],
    ["--source check", "anc check", "check --source"],
    ["--timeout 3 skill -q install codex", "anc skill install", "skill install --timeout=3 -q codex"],
    ["help", "anc", "--help"],
    ["help skill install", "anc skill install", "skill install --help"],
    ["skill help lint", "anc skill lint", "skill lint --help"],
    ["help nothing", "anc", "nothing"],
    ["explain help", "anc explain", "explain help"],
  ])("`anc %s` addresses %s", (line, name, words) => {
    const { command, ...rest } = routed(line);
    expect([command.fullName, rest]).toEqual([name, { words: split(words), implied: false }]);
  });
});

test.each([
  ["--json --bad", {}, true],
  ["--output jsonl", {}, true],
  ["--output json --output text", {}, false],
  [". --probe --json", {}, false],
  ["-- --json", {}, false],
  [".", { AGENTNATIVE_OUTPUT: "json" }, true],
  [".", { AGENTNATIVE_JSON: "1" }, true],
  [".", { AGENTNATIVE_JSON: "off" }, false],
  [". --raw", { AGENTNATIVE_JSON: "1" }, false],
])("`anc %s` with %o wants JSON errors: %s", (line, environment, wanted) => {
  expect(asksForJson(routed(line).words, environment)).toBe(wanted);
});
