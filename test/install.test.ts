import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { execa } from "execa";
import { beforeEach, describe, expect, test } from "vitest";
import { toolScript } from "./cli/tools.js";
import { cliMode, needsMode } from "./gather/probe/support.js";
import { folderWith, repoRoot, resultOf } from "./support/anc.js";
import { RUNS_ALL } from "./support/matrix.js";

beforeEach(({ skip }) => skip(!RUNS_ALL, "needs git, rg and the npm registry: set ANC_TEST_ALL=1"));

const SLOW = { timeout: 900_000 };
// `npm test` leaves variables that would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)|^npm_config_local/.test(name)),
);
const run = (cwd, file, ...args) => execa(file, args, { cwd, env, extendEnv: false });

/** A repository of the files as they are now, so that building it disturbs no other test. */
async function freshClone() {
  const clone = folderWith();
  const { stdout } = await run(repoRoot, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of stdout.split("\0").filter((name) => name && existsSync(join(repoRoot, name)))) {
    cpSync(join(repoRoot, file), join(clone, file));
  }
  await run(clone, "git", "init", "-q");
  await run(clone, "git", "add", "-A");
  await run(clone, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "All");
  return clone;
}

async function expectToWork(executable) {
  const project = folderWith({
    "package.json": JSON.stringify({ name: "pebble", version: "1.2.3", bin: "pebble" }),
    pebble: toolScript(),
    "src/count.js": "try { count(); } catch {}\n",
  });
  const { stdout } = await run(
    project,
    executable,
    "check",
    "--json",
    "--fail-on",
    "never",
    "--badge",
    "cards/pebble.svg",
  );
  const { results, summary } = JSON.parse(stdout);
  expect(new Set(results.map(({ layer }) => layer))).toEqual(new Set(["behavioral", "source", "project"]));
  expect([summary.error, results.find(({ id }) => id === "code-empty-catch").status]).toEqual([0, "warn"]);
  // Each of these reads files that the package must hold.
  await run(project, executable, "schema", "config");
  await run(project, executable, "site", "cards", "--out", "site");
  await run(project, executable, "skill", "install", "codex", "--project");
}

async function packAndInstall() {
  const clone = await freshClone();
  await run(clone, "npm", "ci");
  const tarball = (await run(clone, "npm", "pack", "--silent")).stdout.split("\n").at(-1);
  const user = folderWith({ "package.json": '{"type": "module"}' });
  await run(user, "npm", "install", join(clone, tarball));
  return { clone, user, executable: join(user, "node_modules/.bin/anc") };
}

let installing = null;
const installed = () => {
  installing ??= packAndInstall();
  return installing;
};

async function scorecardFrom(executable, cwd, args, variables) {
  const words = ["check", ...args, "--output", "json", "--fail-on", "never", "--timeout", "60"];
  const { stdout } = await execa(executable, words, { cwd, env: { ...env, ...variables }, extendEnv: false });
  const scorecard = JSON.parse(stdout);
  expect([scorecard.summary.error, resultOf(scorecard, "p3-help").status]).toEqual([0, "pass"]);
  return scorecard;
}

const OLDEST_NODE = /[\d.]+/.exec(JSON.parse(readFileSync(join(repoRoot, "package.json"), "utf8")).engines.node)[0];

describe("the packed product", () => {
  test.for([OLDEST_NODE, "latest"])("checks a project and a program on Node %s", SLOW, async (version) => {
    const { clone, executable } = await installed();
    const prefix = folderWith({ "package.json": "{}" });
    // These are the builds that npm's `node` package installs, which it does with a script.
    const build = `node-${process.platform === "darwin" && process.arch === "arm64" ? "bin-" : ""}${process.platform}-${process.arch}`;
    await run(prefix, "npm", "install", "--ignore-scripts", `${build}@${version}`);
    const variables = { PATH: join(prefix, "node_modules", build, "bin") + delimiter + env.PATH };
    const { stdout: running } = await execa("env", ["node", "--version"], { env: variables });
    if (version === OLDEST_NODE) expect(running).toBe(`v${version}`);
    else expect(Number.parseInt(running.slice(1), 10)).toBeGreaterThan(22);

    const own = await scorecardFrom(executable, clone, [".", "--max-runs", "20"], variables);
    expect(new Set(own.results.map(({ layer }) => layer))).toEqual(new Set(["behavioral", "source", "project"]));
    expect((await scorecardFrom(executable, prefix, ["--command", "rg"], variables)).tool.name).toBe("rg");
  });

  test("has a sandbox where bubblewrap does not work", SLOW, async (context) => {
    needsMode(context, "landlock");
    const { user, executable } = await installed();
    const { flags, env: variables } = cliMode("landlock");
    const { run } = await scorecardFrom(executable, user, ["--command", "rg", ...flags], variables);
    expect(run).toMatchObject({ sandbox: "landlock", exercise: { level: "auto" } });
  });
});

test("the tarball of npm pack works as a command and as a typed library", SLOW, async () => {
  const { clone, user, executable } = await installed();
  await expectToWork(executable);

  const packages = readdirSync(join(user, "node_modules")).filter((name) => !name.startsWith("."));
  expect(packages, "what is bundled is not installed too").toEqual(["@ast-grep", "@lydell", "anc"]);
  const files = readdirSync(join(user, "node_modules/anc"), { recursive: true });
  expect(files.filter((name) => name.endsWith(".d.ts")).length).toBeLessThan(20);
  expect(readFileSync(join(user, "node_modules/anc/dist/bundle/LICENSES.txt"), "utf8")).toMatch(/^commander \d/m);

  const program = `import { check, type Scorecard } from "anc";
const scorecard: Scorecard = await check({ command: "sh", principle: 3 });
// @ts-expect-error: no such mode
const wrong = () => check({ sandbox: "on" });
console.log(scorecard.tool.name);`;
  writeFileSync(join(user, "use.ts"), program);
  await run(user, join(clone, "node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "use.ts");
  expect((await run(user, process.execPath, "use.js")).stdout).toBe("sh");
});

test("a global install from a git URL works", SLOW, async () => {
  const prefix = folderWith();
  await run(prefix, "npm", "install", "--global", "--prefix", prefix, `git+file://${await freshClone()}`);
  await expectToWork(join(prefix, "bin/anc"));
  expect((await scorecardFrom(join(prefix, "bin/anc"), prefix, ["--command", "rg"])).tool.name).toBe("rg");
});
