import { cpSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { underScript } from "../../src/base/under-script.js";
import { tool } from "../cli/tools.js";
import { needsMode } from "../gather/probe/support.js";
import { folderWith, repoRoot, resultOf, scorecardOf, statusesOf } from "../support/anc.js";

test("a program that is slow to start is not blamed, and --timeout is named", async () => {
  const scorecard = await scorecardOf([tool("sleep 0.8").path, "--timeout", "0.5"]);
  expect(Object.values(statusesOf(scorecard)).filter((status) => status !== "skip")).toEqual([]);
  expect(resultOf(scorecard, "p3-help").evidence).toMatch(/slow to start.* Pass --timeout 2\.$/);
  expect(JSON.stringify(scorecard)).not.toContain("Make --help");
});

test("with no pseudo-terminal, the checks that need one skip and say why", async () => {
  const copy = folderWith();
  for (const part of ["package.json", "dist", "src/gather/probe/sandbox/landlock.pl"])
    cpSync(join(repoRoot, part), join(copy, part), { recursive: true });
  const { path } = tool(`[ "$1" != --help ] || printf '\\033[31mPebbles\\033[0m\\n'`);
  const { stdout } = await execa(process.execPath, [join(copy, "dist/cli.js"), path, "--json"], { reject: false });
  const [without, usual] = [JSON.parse(stdout), statusesOf(await scorecardOf([path]))];
  const changed = without.results.filter(({ id, status }) => status !== usual[id]);
  expect(changed.map(({ id }) => id)).toContain("p1-non-interactive");
  for (const { status, evidence } of changed)
    expect([status, evidence]).toEqual(["skip", expect.stringContaining("cannot open a pseudo-terminal")]);
  expect(statusesOf(without)).toMatchObject({
    "p3-help": "pass",
    "p4-bad-args": "pass",
    "p6-no-color-behavioral": "fail",
  });
});

test("what xcrun says in a sandbox is neither a refusal nor the program's output", async (context) => {
  needsMode(context, "require");
  const noise =
    "python3: error: couldn't create cache file '/var/folders/a/T/xcrun_db-b1' (errno=Operation not permitted)";
  const scorecard = await scorecardOf([tool(`echo "${noise}" >&2`).path, "--only", "p4-bad-args"]);
  expect(resultOf(scorecard, "p4-bad-args").status).toBe("pass");
  expect(JSON.stringify(scorecard)).not.toContain("xcrun");
});

test("a line that needs a terminal is written for the `script` of the platform", () => {
  expect(underScript("shelf list", "linux")).toEqual(["script", "-qec", "shelf list", "/dev/null"]);
  expect(underScript("shelf list", "darwin")).toEqual(["script", "-q", "/dev/null", "sh", "-c", "shelf list"]);
});

test("a closed pipe is not credited where help writes nothing to it", async () => {
  const scorecard = await scorecardOf([tool("exec >&2").path, "--only", "p6-sigpipe"]);
  expect(resultOf(scorecard, "p6-sigpipe")).toMatchObject({
    status: "skip",
    evidence: expect.stringContaining("writes nothing to it"),
  });
});
