import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, test, vi } from "vitest";
import { needsMode } from "../../gather/probe/support.js";
import { anc, repoRoot, resultOf } from "../../support/anc.js";
import { watched } from "../../support/checked.js";
import { strayExcerpts } from "../../support/excerpts.js";
import { isInstalled } from "../../support/terminal.js";

const FOLDER = join(repoRoot, "test/fixtures/running");

/** A version manager's shim takes ten times as long to start as Python does. */
function pathWithoutPythonShim() {
  const python = execFileSync("python3", ["-c", "import sys; print(sys.executable)"], { encoding: "utf8" });
  return dirname(python) + delimiter + process.env.PATH;
}

async function topCommandsOf(program) {
  const { stdout } = await anc(["inspect", program, "--json"]);
  return JSON.parse(stdout).root.commands.map(({ name }) => name);
}

test.for(readdirSync(FOLDER))("%s gets what its header expects", async (name, context) => {
  needsMode(context, "require");
  const text = readFileSync(join(FOLDER, name), "utf8");
  context.skip(text.includes("python3") && !isInstalled("python3"), "needs python3");
  const listed = (key) =>
    [...text.matchAll(new RegExp(`^(?:#|//) ${key}: (.*)`, "gm"))].flatMap(([, words]) => words.split(" "));
  for (const sandbox of listed("needs")) needsMode(context, sandbox);
  if (text.includes("python3")) vi.stubEnv("PATH", pathWithoutPythonShim());
  const { scorecard, runs } = await watched(join(FOLDER, name), { timeout: text.includes("python3") ? 20 : 4 });

  for (const pair of listed("expect")) {
    const [id, verdicts] = pair.split("=");
    const { status, evidence } = resultOf(scorecard, id);
    expect(verdicts.split("|"), `${id}: ${evidence}`).toContain(status.replace(/warn|fail/, "miss"));
  }
  const advice = scorecard.advice.map(({ id }) => id);
  expect(advice).toEqual(expect.arrayContaining(listed("advice")));
  expect(advice.filter((id) => listed("no-advice").includes(id))).toEqual([]);
  for (const reached of listed("reached")) expect(scorecard.run.exercise.reached).toBe(Number(reached));
  const reproducing = scorecard.results
    .flatMap(({ findings }) => findings.map(({ reproduce }) => reproduce))
    .join("\n");
  for (const word of listed("shows")) expect(reproducing).toContain(word);
  if (listed("commands").length > 0) expect(await topCommandsOf(join(FOLDER, name))).toEqual(listed("commands"));
  if (listed("badge").includes("no")) expect(scorecard.badge.eligible).toBe(false);
  if (text.includes("must earn no badge"))
    expect(scorecard.badge).toMatchObject({ eligible: false, reason: expect.stringMatching(/help/) });
  expect(scorecard.summary.error).toBe(0);
  expect(strayExcerpts(scorecard, runs)).toEqual([]);
});
