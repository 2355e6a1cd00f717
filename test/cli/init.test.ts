import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { githubWorkflow, gitlabJob } from "../../src/app/init/job-files.js";
import { sourceOfOrigin } from "../../src/app/init/source.js";
import { readConfig } from "../../src/app/settings/config-file.js";
import { anc, cliPath, folderWith, repoRoot } from "../support/anc.js";
import { isInstalled } from "../support/terminal.js";

const TALLY = readFileSync(join(repoRoot, "test/fixtures/released/tally"), "utf8");
const PROJECT = { "package.json": '{ "name": "tally", "version": "1.0.0", "bin": "tally" }', tally: TALLY };
const WORKFLOW = ".github/workflows/anc.yml";

const init = (cwd, ...args) => anc(["init", "--timeout=20", ...args], { cwd });
const textAt = (...path) => readFileSync(join(...path), "utf8");

function snapshotOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, [textAt(folder, name), statSync(join(folder, name)).mtimeMs]]));
}

/** Runs a line of a job, with anc on PATH as the job's own set-up leaves it. */
function runLine(line, cwd) {
  const bin = folderWith({ anc: `#!/bin/sh\nexec "${process.execPath}" "${cliPath}" "$@"` });
  return execa("sh", ["-ec", line], {
    cwd,
    reject: false,
    env: { PATH: `${bin}:${process.env.PATH}`, XDG_CONFIG_HOME: bin },
  });
}

describe.each([
  ["github", {}, (cwd) => parse(textAt(cwd, WORKFLOW)).jobs.anc.steps.find(({ name }) => name === "Check").run],
  [
    "gitlab",
    { ".git/config": '[remote "origin"]\n\turl = git@gitlab.example.com:a/tally.git\n' },
    (cwd) => parse(textAt(cwd, ".gitlab-ci.yml")).anc.script[0],
  ],
])("a repository on %s", (_, files, commandOfJob) => {
  test("is green after init, and red once a command breaks or the program is not built", async ({ skip }) => {
    const cwd = folderWith({ ...PROJECT, ...files });
    const first = await init(cwd);
    expect(first.exitCode, first.stderr).toBe(0);
    expect(first.stdout).toMatch(/\n {2}\[!\[agent-native]\(agent-native\.svg\)]\(anc-baseline\.json\)\n$/);

    const written = snapshotOf(cwd);
    expect((await init(cwd)).stdout.match(/^Kept /gm)).toHaveLength(4);
    expect(snapshotOf(cwd), "a second run changes nothing").toEqual(written);

    const line = commandOfJob(cwd);
    const green = await runLine(line, cwd);
    expect(green.exitCode, green.stdout + green.stderr).toBe(0);

    writeFileSync(join(cwd, "package.json"), PROJECT["package.json"].replace('"bin": "tally"', '"bin": "dist/tally"'));
    expect(await runLine(line, cwd)).toMatchObject({ failed: true, stderr: expect.stringContaining("is not built") });
    expect(await runLine(line.replace(" --snapshot anc-snapshot.json", ""), cwd)).toMatchObject({
      failed: true,
      stdout: expect.stringContaining("--fail-on advice counts program-not-built"),
    });
    writeFileSync(join(cwd, "package.json"), PROJECT["package.json"]);

    skip(JSON.parse(textAt(cwd, "anc-baseline.json")).run.sandbox === "none", "commands are run only in a sandbox");
    writeFileSync(join(cwd, "tally"), TALLY.replace(`echo '{"counters":[]}'`, "echo 'No counters.'"));
    const red = await runLine(line, cwd);
    expect(red.exitCode).toBe(2);
    expect(red.stdout).toContain("p2-json-output got worse than the baseline");
    expect(red.stdout).toContain("json-broken in list");
  });
});

test("--dry-run names the files, and neither writes nor runs anything", async () => {
  const cwd = folderWith({ ...PROJECT, tally: '#!/bin/sh\ntouch "$(dirname "$0")/ran"' });
  const before = snapshotOf(cwd);
  const { stdout } = await init(cwd, "--dry-run", "--json", "--sandbox=off");
  expect(JSON.parse(stdout)).toMatchObject({
    dry_run: true,
    run: ["./tally"],
    files: [".anc.toml", "anc-baseline.json", "anc-snapshot.json", WORKFLOW].map((path) => ({
      path,
      status: "planned",
    })),
    score_pct: null,
  });
  expect(snapshotOf(cwd)).toEqual(before);
});

/** With a baseline and a snapshot there already, init runs nothing. */
const RECORDED = {
  ...PROJECT,
  "anc-baseline.json": textAt(repoRoot, "test/fixtures/released/scorecard.json"),
  "anc-snapshot.json": textAt(repoRoot, "test/fixtures/released-snapshot/anc-snapshot.json"),
};

test("flags are kept in the config, or in the job where a project may not set them", async () => {
  const cwd = folderWith(RECORDED);
  await init(cwd, "--run=sh tally", "--probe=list --json", "--skip-commands=add", "--probe=list /etc/hosts");
  const config = await readConfig(join(cwd, ".anc.toml"), cwd);
  expect(config).toEqual({ run: ["sh", "tally"], "skip-commands": ["add"], timeout: 20 });
  expect(textAt(cwd, WORKFLOW)).toContain("--exercise off '--probe=list --json' '--probe=list /etc/hosts'");
});

test.for(["sh", "bash"])(
  "under %s, the job's install stops and names its variable when that is unset",
  async (shell, { skip }) => {
    skip(!isInstalled(shell), `needs ${shell}`);
    const cwd = folderWith(RECORDED);
    await init(cwd, "--anc-source=none");
    const { run } = parse(textAt(cwd, WORKFLOW)).jobs.anc.steps.find(({ name }) => name === "Install anc");
    const ran = await execa(shell, ["-ec", run], { cwd, reject: false, env: { ANC_REPOSITORY: "", RUNNER_TEMP: cwd } });
    expect(ran).toMatchObject({ failed: true, stderr: expect.stringContaining("ANC_REPOSITORY: set it to") });
  },
);

test("with no CI variable, as in a pull request from a fork, the job installs anc from --anc-source", async ({
  skip,
}) => {
  skip(!isInstalled("git"), "needs git");
  const source = folderWith({ "scripts/install-runtime.sh": 'echo "installed in $1"' });
  const commit =
    "git init -q; git add .; git -c user.name=test -c user.email=test@example.com commit -qm All; git tag v1";
  await execa("sh", ["-ec", commit], { cwd: source });
  const cwd = folderWith(RECORDED);
  expect((await init(cwd, `--anc-source=file://${source}#v1`)).stdout).not.toContain("ANC_REPOSITORY");
  const { steps } = parse(textAt(cwd, WORKFLOW)).jobs.anc;
  const env = { ANC_REPOSITORY: "", ANC_REF: "", RUNNER_TEMP: cwd, GITHUB_PATH: join(cwd, "path") };
  const { stdout } = await execa("sh", ["-ec", steps.find(({ name }) => name === "Install anc").run], { cwd, env });
  expect(stdout).toBe(`installed in ${cwd}/anc`);
  expect(steps.flatMap(({ uses }) => uses ?? [])).toEqual(["actions/checkout@v6", "actions/setup-node@v6"]);
});

test.each(["https://me:secret@git.test/anc.git", "https://git.test/$(id).git", "--upload-pack=id"])(
  "--anc-source %s is refused",
  async (url) => {
    const cwd = folderWith(RECORDED);
    const { exitCode, stderr } = await init(cwd, `--anc-source=${url}`);
    expect([exitCode, stderr, existsSync(join(cwd, WORKFLOW))]).toEqual([
      2,
      expect.stringContaining("no password"),
      false,
    ]);
  },
);

test.each([
  ["https://git.test/tools/anc.git\n", "https://git.test/tools/anc.git"],
  ["git@git.test:tools/anc.git", "https://git.test/tools/anc.git"],
  ["ssh://git.test:2222/tools/anc", "https://git.test/tools/anc"],
  ["/srv/anc", undefined],
  ["", undefined],
])("an anc that was built from %j is installed from %s", (origin, url) => {
  expect(sourceOfOrigin(origin)?.url).toBe(url);
});

test("a GitHub job that runs commands sets bubblewrap up, which the stand-in server needs", () => {
  const job = { name: "anc", folder: ".", language: null, build: null, source: null, flags: [] };
  const setUpOf = (exercises) =>
    parse(githubWorkflow({ ...job, exercises })).jobs.anc.steps.find(({ name }) => name === "Set up a sandbox");
  expect(setUpOf(true).run).toMatch(/install .*bubblewrap\n.*unprivileged_userns=0/);
  expect(setUpOf(false)).toBeUndefined();
});

test("a GitLab job installs the sandbox that it requires, and corepack for Yarn", () => {
  const job = { name: "anc", folder: ".", language: "typescript", build: "yarn install", exercises: true, flags: [] };
  const { before_script: setUp, script } = parse(gitlabJob(job, false)).anc;
  expect(script[0]).toContain("--sandbox require");
  expect(setUp[0]).toMatch(/apt-get install .*bubblewrap/);
  expect(setUp.slice(-2)).toEqual(["npm install --global --force corepack", "yarn install"]);
});

test("every commented setting of the config is valid once its # is taken away", async () => {
  const cwd = folderWith(RECORDED);
  await init(cwd, "--ci=none");
  writeFileSync(join(cwd, ".anc.toml"), textAt(cwd, ".anc.toml").replace(/^# (?=\[|[\w-]+ = )/gm, ""));
  expect(await readConfig(join(cwd, ".anc.toml"), cwd)).toMatchObject({
    run: ["./tally"],
    world: {},
    probe: [{}],
    waiver: [{}],
  });
  expect(existsSync(join(cwd, ".github"))).toBe(false);
});

test("a project in a subfolder joins the pipeline that is there, which is left as it was", async () => {
  const files = Object.entries({ ...RECORDED, ".anc.toml": "jobs = 1\n" }).map(([name, text]) => [`cli/${name}`, text]);
  const root = folderWith({ ...Object.fromEntries(files), ".git/HEAD": "", ".gitlab-ci.yml": "stages: [build]\n" });
  const { stdout } = await init(root, "cli");
  expect([textAt(root, ".gitlab-ci.yml"), textAt(root, "cli/.anc.toml")]).toEqual(["stages: [build]\n", "jobs = 1\n"]);
  expect(stdout).toContain('Add "- local: .gitlab/anc-cli.gitlab-ci.yml"');
  const job = parse(textAt(root, ".gitlab/anc-cli.gitlab-ci.yml"))["anc-cli"];
  expect(job.before_script.slice(-2)).toEqual(["cd cli", "npm install"]);
  expect(job.script[0]).toContain("--timeout=20");
  expect(job).not.toHaveProperty("allow_failure");
});

test.each([
  ["a program that is not built", { "package.json": '{ "bin": { "x": "dist/x.js" } }' }, [], 1, "is not built"],
  ["an empty folder", {}, [], 1, "nothing to check"],
  ["a file", PROJECT, ["tally"], 2, "anc init --run tally"],
  ["a baseline that is no scorecard", { ...PROJECT, "anc-baseline.json": "{}" }, [], 1, "not a valid scorecard"],
])("%s is an error, and nothing is written", async (_, files, args, exitCode, said) => {
  const cwd = folderWith(files);
  expect(await init(cwd, ...args)).toMatchObject({ exitCode, stdout: "", stderr: expect.stringContaining(said) });
  expect(readdirSync(cwd).sort()).toEqual(Object.keys(files).sort());
});

test("a link out of the repository is not written through", async () => {
  const [cwd, outside] = [folderWith(RECORDED), folderWith()];
  mkdirSync(join(cwd, ".git"));
  symlinkSync(outside, join(cwd, ".github"));
  expect((await init(cwd)).stderr).toContain("a link leads out of the repository");
  expect(readdirSync(outside)).toEqual([]);
});
