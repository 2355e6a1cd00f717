import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { sarifErrors } from "./fixtures/sarif-schema.js";
import { FAULTS, programWith } from "./fixtures/sound/faults.js";
import { folderWith, repoRoot } from "./support/anc.js";

const action = parse(readFileSync(join(repoRoot, "action.yml"), "utf8"));
const EXPRESSION = /\$\{\{ ([\w.-]+) \}\}/g;

/** The conditions of these steps are comparisons with a string, joined by &&. */
function holds(condition, context) {
  return condition.split(" && ").every((clause) => {
    const [, name, operator, value] = /^([\w.-]+) ([=!]=) '(.*)'$/.exec(clause);
    return ((context[name] ?? "") === value) === (operator === "==");
  });
}

/** What actions/cache does, with a folder in place of GitHub's store. Gives the step's outputs. */
function useCache(name, { path, key }, store) {
  const [from, to] = name === "actions/cache/save@v5" ? [path, join(store, key)] : [join(store, key), path];
  if (!existsSync(from)) return "";
  cpSync(from, to, { recursive: true, verbatimSymlinks: true });
  return "cache-hit=true";
}

/** Runs the steps as a runner does: each script from a file under `sh -e`, until one fails. */
async function runAction(
  workspace,
  given,
  { actionPath = repoRoot, programs = {}, store = folderWith(), runner = "self-hosted" } = {},
) {
  const temp = folderWith({ summary: "" });
  // A test must not install packages on the machine.
  const bin = folderWith({
    sudo: "#!/bin/sh\nexit 1",
    "apt-get": "#!/bin/sh\nexit 1",
    sysctl: "#!/bin/sh\nexit 1",
    ...programs,
  });
  const inputs = { sandbox: "auto", ...given };
  const context = {
    "runner.os": "Linux",
    ...Object.fromEntries(
      Object.entries(action.inputs).map(([name, input]) => [`inputs.${name}`, inputs[name] ?? input.default ?? ""]),
    ),
  };
  const expand = (entries = {}, read = String) =>
    Object.fromEntries(
      Object.entries(entries).map(([name, one]) => [
        name,
        read(one).replace(EXPRESSION, (_, key) => context[key] ?? ""),
      ]),
    );

  const [script, outputFile] = [join(temp, "step"), join(temp, "output")];
  let last = null;
  for (const step of action.runs.steps) {
    if (step.if && !holds(step.if, context)) continue;
    writeFileSync(outputFile, step.uses ? useCache(step.uses, expand(step.with), store) : "");
    if (step.run) {
      writeFileSync(script, step.run);
      const env = {
        PATH: `${bin}:${process.env.PATH}`,
        GITHUB_ACTION_PATH: actionPath,
        GITHUB_WORKSPACE: workspace,
        GITHUB_OUTPUT: outputFile,
        GITHUB_STEP_SUMMARY: join(temp, "summary"),
        RUNNER_TEMP: temp,
        RUNNER_ENVIRONMENT: runner,
        XDG_CONFIG_HOME: temp,
        ...expand(step.env),
      };
      last = await execa(step.shell, ["-e", script], { cwd: workspace, reject: false, env });
    }
    for (const [, name, value] of readFileSync(outputFile, "utf8").matchAll(/^([\w-]+)=(.*)$/gm)) {
      context[`steps.${step.id}.outputs.${name}`] = value;
    }
    if (last.failed) break;
  }
  const outputs = expand(action.outputs, ({ value }) => value);
  return { ...last, outputs, summary: readFileSync(join(temp, "summary"), "utf8") };
}

const faultyCheckout = () => folderWith({ ...programWith(FAULTS["p7-quiet"]), "p7.toml": "principle = 7\n" });

test("no script holds an expression, and every input reaches one as a variable", () => {
  const { steps } = action.runs;
  for (const { run = "" } of steps) expect(run).not.toContain("${{");
  const passed = steps.flatMap(({ env = {}, run }) =>
    Object.entries(env).filter(([name]) => name.startsWith("INPUT_") && run.includes(`$${name}`)),
  );
  expect(passed.map(([, value]) => value.replace(EXPRESSION, "$1"))).toEqual(
    Object.keys(action.inputs).map((name) => `inputs.${name}`),
  );
});

test("a red gate fails the step, and still gives annotations, a summary and every output", async () => {
  const { exitCode, stdout, outputs, summary } = await runAction(faultyCheckout(), {
    path: "notes",
    config: "p7.toml",
  });
  expect(exitCode).toBe(2);
  expect(stdout).toMatch(/^::error file=notes,.*\(p7-quiet\)::/m);
  const { badge } = JSON.parse(readFileSync(outputs.scorecard, "utf8"));
  expect(outputs).toMatchObject({ score: String(badge.score_pct), eligible: "false" });
  expect(sarifErrors(JSON.parse(readFileSync(outputs.sarif, "utf8")))).toEqual([]);
  expect(summary).toContain("`p7-quiet`");
  expect(summary).toBe(readFileSync(outputs.markdown, "utf8"));
});

test("the gate, the badge and the summary follow the inputs", async () => {
  const checkout = faultyCheckout();
  const inputs = {
    run: "sh ./notes",
    config: "p7.toml",
    "fail-on": "never",
    badge: "my docs/badge.svg",
    summary: "false",
  };
  const { exitCode, stderr, outputs, summary } = await runAction(checkout, inputs);
  expect(exitCode, stderr).toBe(0);
  expect(readFileSync(join(checkout, "my docs/badge.svg"), "utf8")).toContain(`${outputs.score}%`);
  expect(summary).toBe("");
});

test("an input is one argument, and never code", async () => {
  const checkout = folderWith();
  const path = '--version "; touch ran; $(touch ran) `touch ran` *';
  const { exitCode, stderr, outputs } = await runAction(checkout, { path });
  expect(exitCode).toBe(2);
  expect(stderr).toContain(`'${path}' does not exist`);
  expect(existsSync(join(checkout, "ran"))).toBe(false);
  expect(outputs.score).toBe("");
});

test.for([
  ["github-hosted", "-qew kernel.apparmor_restrict_unprivileged_userns=0\n"],
  ["self-hosted", ""],
])("on a %s runner, what is changed for bubblewrap is %j", async ([runner, changed]) => {
  const workspace = folderWith({ changes: "" });
  const programs = { sudo: '#!/bin/sh\nshift; exec "$@"', sysctl: '#!/bin/sh\necho "$@" >>changes' };
  await runAction(workspace, {}, { programs, runner });
  expect(readFileSync(join(workspace, "changes"), "utf8")).toBe(changed);
});

test("a sandbox is required unless the workflow says otherwise, and the exercise inputs reach anc", async () => {
  const actionPath = folderWith({ "dist/cli.js": 'console.log(process.argv.join("|"))' });
  const given = { sandbox: undefined, exercise: "reads", "max-runs": "9", "skip-commands": "db migrate", spec: "0.7" };
  expect((await runAction(folderWith(), given, { actionPath })).stdout).toContain(
    "|--sandbox=require|--exercise=reads|--max-runs=9|--skip-commands=db migrate|--spec=0.7",
  );
});

test.each([
  [{ baseline: "ci/anc-baseline.json" }, "|--snapshot=ci/anc-snapshot.json|"],
  [{ baseline: "ci/anc-baseline.json", snapshot: "other.json" }, "|--snapshot=other.json|"],
  [{ baseline: "anc-baseline.json" }, "|--baseline=anc-baseline.json|--sandbox"],
])("given %j, anc gets %s", async (given, words) => {
  const actionPath = folderWith({ "dist/cli.js": 'console.log(process.argv.join("|"))' });
  expect((await runAction(folderWith({ "ci/anc-snapshot.json": "" }), given, { actionPath })).stdout).toContain(words);
});

/** The files of this repository that an install reads, with nothing built. */
function freshCheckout() {
  const checkout = folderWith();
  const script = readFileSync(join(repoRoot, "scripts/install-runtime.sh"), "utf8");
  for (const name of /^sources="(.*)"/m.exec(script)[1].split(" ")) {
    cpSync(join(repoRoot, name), join(checkout, name), { recursive: true });
  }
  return checkout;
}

const FAILING_NPM = { npm: "#!/bin/sh\nexit 7" };

test("a failed install stops the action, and nothing is cached", async () => {
  const store = folderWith();
  const { exitCode } = await runAction(folderWith(), {}, { actionPath: freshCheckout(), programs: FAILING_NPM, store });
  expect([exitCode, readdirSync(store)]).toEqual([7, []]);
});

test("a fresh checkout installs only what runs, and the next job takes that from the cache", async ({ skip }) => {
  skip(!process.env.ANC_TEST_ALL, "it installs packages; set ANC_TEST_ALL=1");
  const [actionPath, store, workspace] = [freshCheckout(), folderWith(), folderWith({ "main.py": "print(1)\n" })];
  const inputs = { "fail-on": "never" };
  const first = await runAction(workspace, inputs, { actionPath, store });
  expect(first.exitCode, first.stderr).toBe(0);
  const installed = readdirSync(join(store, readdirSync(store)[0], "node_modules"));
  expect(installed.filter((name) => ["@ast-grep", "@biomejs", "esbuild", "vitest"].includes(name))).toEqual([
    "@ast-grep",
  ]);

  const second = await runAction(workspace, inputs, { actionPath, store, programs: FAILING_NPM });
  expect(second).toMatchObject({ exitCode: 0, outputs: { score: first.outputs.score } });
});
