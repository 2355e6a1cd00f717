import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { anc, repoRoot } from "../support/anc.js";
import { tool } from "./tools.js";

test("JSON has exactly the documented keys", async () => {
  const { path } = tool();
  const { root, ...rest } = JSON.parse((await anc(["inspect", path, "--output", "json"])).stdout);
  expect(rest).toEqual({ schema_version: "0.5", tool: "pebble" });
  expect(root).toEqual({
    name: "pebble",
    summary: "Counts pebbles.",
    usage: ["pebble [options] <heap>"],
    aliases: [],
    flags: expect.any(Array),
    examples: ["pebble north", "pebble south --unit dozen"],
    help_bytes: (await execa(path, ["--help"], { stripFinalNewline: false })).stdout.length,
    commands: [],
  });
  expect(root.flags[0]).toEqual({
    names: ["--unit"],
    value: expect.stringContaining("unit"),
    choices: ["one", "dozen"],
    default: "one",
    env: "PEBBLE_UNIT",
    description: expect.stringContaining("what to count in"),
  });
});

test("text nests commands and their flags; --quiet keeps only the commands", async () => {
  const notes = join(repoRoot, "test/fixtures/sound/notes");
  const [full, quiet] = await Promise.all([anc(["inspect", notes]), anc(["inspect", notes, "-q"])]);
  expect(full.stdout).toMatch(/^ {2}notes list.*\n(?: {4}.*\n)* {4}--limit/m);
  expect(quiet.stdout).toMatch(/^ {4}notes skill install/m);
  expect(quiet.stdout).not.toContain("--limit");
});
