import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, test, vi } from "vitest";
import { needsMode } from "../../gather/probe/support.js";
import { repoRoot, resultOf } from "../../support/anc.js";
import { checked } from "../../support/checked.js";
import { isInstalled } from "../../support/terminal.js";

const FOLDER = join(repoRoot, "test/fixtures/running");

/** A version manager's shim takes ten times as long to start as Python does. */
function pathWithoutPythonShim() {
  const python = execFileSync("python3", ["-c", "import sys; print(sys.executable)"], { encoding: "utf8" });
  return dirname(python) + delimiter + process.env.PATH;
}

test.for(readdirSync(FOLDER))("%s gets what its header expects", async (name, context) => {
  needsMode(context, "require");
  const text = readFileSync(join(FOLDER, name), "utf8");
  context.skip(text.includes("python3") && !isInstalled("python3"), "needs python3");
  const listed = (key) =>
    [...text.matchAll(new RegExp(`^# ${key}: (.*)`, "gm"))].flatMap(([, words]) => words.split(" "));
  if (text.includes("python3")) vi.stubEnv("PATH", pathWithoutPythonShim());
  const scorecard = await checked(join(FOLDER, name), { timeout: 20 });

  const verdictOf = (id) => resultOf(scorecard, id).status.replace(/warn|fail/, "miss");
  expect(listed("expect").map((pair) => pair.replace(/(.*)=.*/, (_, id) => `${id}=${verdictOf(id)}`))).toEqual(
    listed("expect"),
  );
  const advice = scorecard.advice.map(({ id }) => id);
  expect(advice).toEqual(expect.arrayContaining(listed("advice")));
  expect(advice.filter((id) => listed("no-advice").includes(id))).toEqual([]);
  if (text.includes("must earn no badge"))
    expect(scorecard.badge).toMatchObject({ eligible: false, reason: expect.stringMatching(/help/) });
});
