import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { needsMode } from "../gather/probe/support.js";
import { anc, folderWith, repoRoot } from "../support/anc.js";
import { tool } from "./tools.js";

const pebble = tool();
/** Two passes and three warnings. */
const checkHelp = (args = [], options = {}) => anc([pebble.path, "--principle", "3", ...args], options);
const SOUND = join(repoRoot, "test/fixtures/sound");
/** The arguments of a check that earns the badge. */
const ELIGIBLE = [join(SOUND, "notes"), "--config", join(SOUND, "probes.toml"), "--timeout=20"];

describe("formats", () => {
  test("JSON is a scorecard that fits the printed schema, and records the arguments as typed", async () => {
    const { stdout, stderr } = await anc(["-q", "./pebble", "--json", "--probe", "a b"], { cwd: pebble.cwd });
    const schema = (await anc(["schema"])).stdout;
    expect(schema).toBe(readFileSync(join(repoRoot, "schema/scorecard.schema.json"), "utf8"));
    const validate = new Ajv2020({ allowUnionTypes: true }).compile(JSON.parse(schema));
    const scorecard = JSON.parse(stdout);
    expect([validate(scorecard), validate.errors, stderr]).toEqual([true, null, ""]);
    expect(scorecard.run.invocation).toBe("anc -q ./pebble --json --probe 'a b'");
  });

  test("JSON Lines is one result a line, then the rest", async () => {
    const lines = (await checkHelp(["--jsonl"])).stdout.trimEnd().split("\n").map(JSON.parse);
    const rest = lines.pop();
    expect(lines).toHaveLength(rest.summary.total);
    expect(lines[0]).toMatchObject({ schema_version: "0.5", id: "p3-help", status: "pass" });
    expect(rest).not.toHaveProperty("results");
  });

  test("--raw is id, tab, status", async () => {
    expect((await checkHelp(["--raw"])).stdout).toMatch(/^p3-help\tpass\n(?:p3-[a-z-]+\t(?:pass|warn|skip)\n)+$/);
  });

  test.each([
    ["sarif", /"version": "2\.1\.0"/],
    ["markdown", /^## pebble: 40% agent-native/],
    ["github", /^::warning file=pebble,line=1/],
  ])("--output %s", async (format, pattern) => {
    expect(await checkHelp(["--output", format])).toMatchObject({
      exitCode: 1,
      stdout: expect.stringMatching(pattern),
    });
  });

  test("--report writes further formats from the same run", async () => {
    const cwd = folderWith();
    await checkHelp(["--color", "always", "--report", "json=out/a.json", "--report", "text=out/a.txt"], { cwd });
    expect(JSON.parse(readFileSync(join(cwd, "out/a.json"), "utf8")).badge.score_pct).toBe(40);
    expect(readFileSync(join(cwd, "out/a.txt"), "utf8")).toContain("\nScore: 40%");
  });

  test("--verbose shows each probe on stderr", async () => {
    const { stdout, stderr } = await checkHelp(["--json", "-v"]);
    expect(stderr.match(/^probe: /gm)).toHaveLength(JSON.parse(stdout).run.probes);
    expect(stderr).toMatch(/^probe: \S*pebble -h +\(pipes, exit \d\)$/m);
  });
});

describe("gates", () => {
  test.each([
    [[], 1],
    [["--fail-on", "fail"], 0],
    [["--min-score", "40"], 0],
    [["--min-score", "41"], 2],
    [["--min-score", "40", "--fail-on", "warn"], 1],
  ])("warnings with %j exit %i", async (args, exitCode) => {
    expect((await checkHelp(args)).exitCode).toBe(exitCode);
  });

  test("a format with no room for the gate's reason gives it on stderr", async () => {
    const { stderr } = await checkHelp(["--json", "--min-score", "90"]);
    expect(stderr).toBe("warning: The score is 40%, below --min-score 90.\n");
  });

  test("the baseline can come from stdin", async () => {
    const input = (await checkHelp(["--json"])).stdout;
    expect(await checkHelp(["--baseline", "-"], { input })).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining("Gate: passed"),
    });
  });
});

test.each([
  ["a broken baseline", ["--baseline", "bad.json"], "invalid-scorecard"],
  ["a broken config", ["--config", "bad.json"], "invalid-config"],
  ["a badge that cannot be written", ["--badge", "bad.json/badge.svg"], "write-failed"],
  ["a badge whose scorecard would replace another file", ["--badge", "bad.svg"], "would-overwrite"],
  ["a badge named like its own scorecard", ["--badge", "badge.json"], "conflicting-options"],
])("%s is refused before anything runs", async (_, args, code) => {
  const cwd = folderWith({ "bad.json": '{"name": "mine"}' });
  const { path } = tool(`touch ${cwd}/ran`);
  const { exitCode, stdout, stderr } = await anc([path, "--sandbox", "off", "--json", ...args], { cwd });
  expect([exitCode, stdout, JSON.parse(stderr).error]).toEqual([2, "", code]);
  expect(readdirSync(cwd)).toEqual(["bad.json"]);
});

describe("--badge", () => {
  test("writes the SVG and its scorecard, and the snippet points at them", async (context) => {
    needsMode(context, "require");
    const cwd = folderWith();
    const snippet = "[![agent-native](docs/my%20badge.svg)](docs/my%20badge.json)";
    const { stdout, stderr } = await anc([...ELIGIBLE, "--badge", "docs/my badge.svg"], { cwd });
    expect(stdout).toContain(snippet);
    expect(stdout).not.toContain("anc.dev");
    expect(stderr).toContain("Wrote ");
    expect(readFileSync(join(cwd, "docs/my badge.svg"), "utf8")).toContain("agent-native v0.4: 100%");
    expect(JSON.parse(readFileSync(join(cwd, "docs/my badge.json"), "utf8")).badge.embed_markdown).toBe(snippet);
  });

  test("--dry-run writes nothing", async () => {
    const cwd = folderWith();
    const { stderr } = await checkHelp(["--badge", "b.svg", "--dry-run"], { cwd });
    expect(stderr).toContain("Would write b.json");
    expect(existsSync(join(cwd, "b.svg"))).toBe(false);
  });

  test("--badge-base-url sets where the links point", async () => {
    const { stdout } = await checkHelp(["--json", "--badge-base-url", "https://example.com/anc/"]);
    expect(JSON.parse(stdout).badge.badge_url).toBe("https://example.com/anc/badge/pebble.svg");
  });

  test("anc badge draws the same SVG, or a shields.io document", async () => {
    const cwd = folderWith();
    await checkHelp(["--badge", "b.svg"], { cwd });
    const svg = readFileSync(join(cwd, "b.svg"), "utf8");
    writeFileSync(join(cwd, "b.svg"), "old");
    await anc(["badge", "b.json", "--out", "b.svg", "--dry-run"], { cwd });
    expect(readFileSync(join(cwd, "b.svg"), "utf8")).toBe("old");
    await anc(["badge", "b.json", "--out", "b.svg", "--json"], { cwd });
    expect(readFileSync(join(cwd, "b.svg"), "utf8")).toBe(svg);
    const { stdout } = await anc(["badge", "-", "--json"], { input: readFileSync(join(cwd, "b.json")) });
    expect(JSON.parse(stdout)).toEqual({ schemaVersion: 1, label: "agent-native v0.4", message: "40%", color: "red" });
  });
});
