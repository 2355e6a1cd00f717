import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repoRoot, resultOf } from "../support/anc.js";
import { checked } from "../support/checked.js";
import { treeOf } from "../support/programs.js";

// The opening comments of each program say what is special about its help, and what anc must find.
const folder = join(repoRoot, "test/fixtures/reading");

test.each(readdirSync(folder))("%s", async (name) => {
  const path = join(folder, name);
  const [, what, words] = /^# (expect|commands): (.*)$/m.exec(readFileSync(path, "utf8"));
  if (what === "commands")
    return expect((await treeOf({ path })).commands.map(({ name }) => name)).toEqual(words.split(" "));
  const expected = words.split(" ").map((pair) => pair.split("="));
  const scorecard = await checked(path, { only: expected.map(([id]) => id) });
  const found = expected.map(([id]) => [id, resultOf(scorecard, id).status.replace(/fail|warn/, "miss")]);
  expect(found).toEqual(expected);
});
