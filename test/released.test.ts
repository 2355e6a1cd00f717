// The files in fixtures/released are as commit f03657c wrote or read them, and those in fixtures/released-init as
// commit 30fad55 wrote them. fixtures/released-snapshot is from anc 0.5.0. Never write them again: add a newer set.
import { appendFileSync, cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { readRegistry } from "../src/app/batch/registry.js";
import { readConfig } from "../src/app/settings/config-file.js";
import { renderSnapshot } from "../src/report/compat/snapshot.js";
import { readScorecard } from "../src/scorecard/read.js";
import { documentOf } from "../src/scorecard/rows.js";
import { readSnapshot } from "../src/scorecard/snapshot-file.js";
import { anc, folderWith, repoRoot } from "./support/anc.js";

const released = join(repoRoot, "test/fixtures/released");
const textOf = (path) => readFileSync(join(released, path), "utf8");

function workingCopy(set = released) {
  const folder = folderWith();
  cpSync(set, folder, { recursive: true });
  return folder;
}

test.each(["scorecard.json", "site/badge/tally.json"])("%s opens with every value that it holds", async (path) => {
  const { listing: _, ...stored } = JSON.parse(textOf(path));
  expect(await readScorecard(join(released, path))).toMatchObject(stored);
});

test("the scorecard gives a badge and a diff, and serves as a baseline", async () => {
  const cwd = workingCopy();
  const { score_pct } = JSON.parse(textOf("scorecard.json")).badge;
  expect((await anc(["badge", "scorecard.json"], { cwd })).stdout).toContain(`${score_pct}%`);
  const diff = await anc(["diff", "scorecard.json", "scorecard.json", "--json"], { cwd });
  expect(JSON.parse(diff.stdout)).toMatchObject({ score_change: 0, summary: { worse: 0, gone: 0 } });
  const gated = await anc(["check", "--only=p3-help", "--min-score=0", "--baseline=scorecard.json"], { cwd });
  expect(gated.stdout).toContain("Gate: passed");
});

test.each([
  [released, "scorecard.json"],
  [join(repoRoot, "test/fixtures/released-init"), "anc-baseline.json"],
])("a whole check of the unchanged program is green against the baseline in %s", async (set, baseline) => {
  const { exitCode, stdout } = await anc(["check", "--fail-on=advice", `--baseline=${baseline}`], {
    cwd: workingCopy(set),
  });
  expect(exitCode, stdout).toBe(0);
  expect(stdout).toMatch(/Not in the baseline, so not gated/);
});

test("the config opens with every key that it holds", async () => {
  const written = parse(textOf(".anc.toml"));
  written.probe[0].files = join(released, "sample");
  expect(await readConfig(join(released, ".anc.toml"), released)).toEqual(written);
});

test("the registry opens with every key that it holds", async () => {
  const program = join(released, "tally");
  expect(await readRegistry(join(released, "registry.yaml"))).toMatchObject([
    {
      name: "tally",
      command: program,
      profile: "posix-utility",
      probes: [["list", "--json"]],
      listing: { description: "Counts things", tags: ["counting", "shell"] },
    },
    { name: "tally-by-sh", run: ["sh", program] },
  ]);
});

test("a site is built again without --force, and loses the pages of a tool that is gone", async () => {
  const cwd = workingCopy();
  const other = folderWith({ "other.json": textOf("scorecard.json").replace('"name": "tally"', '"name": "other"') });
  const { exitCode, stderr } = await anc(["site", other, "--out", "site"], { cwd });
  expect(exitCode, stderr).toBe(0);
  const written = [...textOf("site/.anc-site").matchAll(/ {2}(.+)/g)].map(([, path]) => path);
  expect(written.filter((path) => existsSync(join(cwd, "site", path)))).toEqual(["index.html"]);
});

test("a generated skill is still known as current, as anc's own work, and as edited once it is", async () => {
  const cwd = workingCopy();
  const generate = (...flags) =>
    anc(["skill", "generate", "./tally", "--out=skill/tally", "--timeout=20", ...flags], { cwd });
  expect(await generate("--check")).toMatchObject({ exitCode: 0 });
  expect(await generate("--dry-run")).toMatchObject({ exitCode: 0 });
  appendFileSync(join(cwd, "skill/tally/SKILL.md"), "\nMy own note.\n");
  expect(await generate()).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("SKILL.md") });
});

const initialized = join(repoRoot, "test/fixtures/released-init");

test.each(["anc-baseline.json", "scorecard-0.9.json"])("%s opens whole", async (name) => {
  const path = join(initialized, name);
  expect(documentOf(await readScorecard(path))).toMatchObject(JSON.parse(readFileSync(path, "utf8")));
});

test("the files of anc init open whole, are kept by init, and their jobs' check still runs", async () => {
  const cwd = workingCopy(initialized);
  const text = (name) => readFileSync(join(cwd, name), "utf8");
  expect(await readConfig(join(cwd, ".anc.toml"), cwd)).toEqual(parse(text(".anc.toml")));
  const { stdout } = await anc(["init", "--ci=github"], { cwd });
  expect(stdout.match(/^Kept /gm)).toHaveLength(3);
  expect(stdout).toMatch(/^Wrote anc-snapshot\.json$.*add --snapshot anc-snapshot\.json to the job/ms);
  const line = parseYaml(text(".github/workflows/anc.yml")).jobs.anc.steps.find(({ name }) => name === "Check").run;
  const gitlabLine = parseYaml(text(".gitlab-ci.yml")).anc.script[0];
  expect(line.replace(" --output github", "")).toBe(gitlabLine);
  const words = line.replace("--sandbox require", "--only p3-help").split(" ").slice(1);
  expect(await anc(words, { cwd })).toMatchObject({ exitCode: 0 });
});

test("a snapshot opens whole, and its unchanged program has no change", async () => {
  const cwd = workingCopy(join(repoRoot, "test/fixtures/released-snapshot"));
  const file = join(cwd, "anc-snapshot.json");
  const stored = JSON.parse(readFileSync(file, "utf8"));
  expect(JSON.parse(renderSnapshot(await readSnapshot(file)))).toMatchObject(stored);
  const { changes, compared } = JSON.parse((await anc(["compat", file, "./shelf", "--json"], { cwd })).stdout);
  expect([changes, compared.cases]).toEqual([[], stored.cases.length]);
});
