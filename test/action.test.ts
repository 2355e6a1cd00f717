import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { sarifErrors } from "./fixtures/sarif-schema.js";
import { FAULTS, programWith } from "./fixtures/sound/faults.js";
import { folderWith, repoRoot } from "./support/anc.js";

const action = parse(readFileSync(join(repoRoot, "action.yml"), "utf8"));
const EXPRESSION = /\$\{\{ ([\w.-]+) \}\}/g;

/** Runs the steps as a runner does: each script from a file under `sh -e`, until one fails. */
async function runAction(workspace, given, { actionPath = repoRoot, env = {} } = {}) {
  const temp = folderWith({
    summary: "",
    ...Object.fromEntries(
      action.runs.steps.flatMap(({ run }, index) => [
        [`step-${index}`, run],
        [`output-${index}`, ""],
      ]),
    ),
  });
  const context = Object.fromEntries(
    Object.entries(action.inputs).map(([name, input]) => [`inputs.${name}`, given[name] ?? input.default ?? ""]),
  );
  const expand = (entries, read) =>
    Object.fromEntries(
      Object.entries(entries).map(([name, one]) => [
        name,
        read(one).replace(EXPRESSION, (_, key) => context[key] ?? ""),
      ]),
    );

  let last = null;
  for (const [index, step] of action.runs.steps.entries()) {
    const outputFile = join(temp, `output-${index}`);
    last = await execa(step.shell, ["-e", join(temp, `step-${index}`)], {
      cwd: workspace,
      reject: false,
      env: {
        GITHUB_ACTION_PATH: actionPath,
        GITHUB_WORKSPACE: workspace,
        GITHUB_OUTPUT: outputFile,
        GITHUB_STEP_SUMMARY: join(temp, "summary"),
        RUNNER_TEMP: temp,
        XDG_CONFIG_HOME: temp,
        ...env,
        ...expand(step.env ?? {}, String),
      },
    });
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
  for (const { run } of steps) expect(run).not.toContain("${{");
  const passed = steps.flatMap(({ env = {}, run }) => Object.entries(env).filter(([name]) => run.includes(`$${name}`)));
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

test("a checkout of the action is installed and built first, and a failed build stops it", async () => {
  const bin = folderWith({ npm: '#!/bin/sh\necho "$1" >>calls\n[ "$1" = ci ]\n' });
  const actionPath = folderWith();
  const { exitCode } = await runAction(folderWith(), {}, { actionPath, env: { PATH: `${bin}:${process.env.PATH}` } });
  expect(readFileSync(join(actionPath, "calls"), "utf8")).toBe("ci\nrun\n");
  expect(exitCode).toBe(1);
});
