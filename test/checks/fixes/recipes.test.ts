import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { execa } from "execa";
import { beforeEach, expect, it } from "vitest";
import { shellJoin } from "../../../src/base/text/shell.js";
import { piecesOf } from "../../../src/checks/fixes/code.js";
import { PLACES, TESTED_FRAMEWORKS } from "../../../src/checks/fixes/recipe.js";
import { RECIPE_IDS } from "../../../src/checks/fixes/recipes.js";
import { anc, folderWith, scorecardOf, statusesOf } from "../../support/anc.js";
import { onlyInCi } from "../../support/matrix.js";
import { plainProgram, stepsIn } from "./follow.js";
import { TOOLCHAINS } from "./toolchains.js";

const MINUTES = 60_000;

/** What a step changed in the scorecard, with the evidence of anything but a pass. */
function changes(before, after) {
  const earlier = statusesOf(before);
  const changed = after.results.filter(({ id, status }) => status !== earlier[id]);
  return changed.map(({ id, status, evidence }) => (status === "pass" ? id : `${id}: ${status}: ${evidence}`));
}

/** What a user would try first, and what snippets that only look right get wrong. */
async function expectItToWork([file, ...words]) {
  const cwd = folderWith();
  const notes = (line, env = {}) => execa(file, [...words, ...line.split(" ")], { cwd, env, reject: false });
  const ended = (exitCode, stdout, stderr = "") => ({ exitCode, stdout, stderr });

  expect(await notes("add milk", { NOTES_QUIET: "0", NOTES_OTHER: "1" })).toMatchObject(
    ended(0, "1 milk", "Adding..."),
  );
  expect(await notes("add eggs", { NOTES_QUIET: "1" })).toMatchObject(ended(0, "2 eggs"));
  expect(await notes("--quiet add tea")).toMatchObject(ended(0, "3 tea"));
  expect((await notes("add jam --dry-run --verbose")).stderr).toMatch(/^(Working in|Running) .*Dry run/s);
  expect(await notes("list --raw")).toMatchObject(ended(0, "milk\neggs\ntea"));
  expect(await notes("list --tsv --after 1", { NOTES_LIMIT: "1" })).toMatchObject(
    ended(0, "2\teggs", "The list was cut after id 2."),
  );
  const [listed, schema] = [await notes("--json list"), await notes("schema")].map(({ stdout }) => JSON.parse(stdout));
  expect(listed.data).toHaveLength(3);
  expect(new Ajv2020().validate(schema, listed)).toBe(true);
  for (const line of ["--help", "list --help", "--version", "examples"]) {
    expect(await notes(line), line).toMatchObject(ended(0, expect.stringMatching(/notes|1\.0\.0/)));
  }

  const errorOf = ({ exitCode, stdout, stderr }) => ({ exitCode, stdout, kind: JSON.parse(stderr).kind });
  for (const line of ["add --json", "lst --json", "list --json --limit x"]) {
    expect(errorOf(await notes(line)), line).toEqual({ exitCode: 2, stdout: "", kind: "usage" });
  }
  const blocked = folderWith();
  mkdirSync(join(blocked, "notes.txt"));
  const failed = await execa(file, [...words, "list"], { cwd: blocked, env: { NOTES_JSON: "1" }, reject: false });
  expect(errorOf(failed)).toEqual({ exitCode: 1, stdout: "", kind: "runtime" });
}

beforeEach(onlyInCi);

it.for(TESTED_FRAMEWORKS)(
  "the printed plan takes a plain %s program to the badge",
  { timeout: 30 * MINUTES },
  async (framework, { skip }) => {
    const toolchain = TOOLCHAINS[framework];
    const missing = toolchain.missing();
    if (missing) skip(`needs ${missing}`);
    const { folder, apply } = plainProgram(framework);
    const argv = toolchain.argv(folder);
    const check = async () => {
      await toolchain.build?.(folder);
      return scorecardOf([".", "--run", shellJoin(argv), "--timeout", "60"], { cwd: folder });
    };
    await toolchain.prepare?.(folder);

    const first = await check();
    expect(first.badge.eligible).toBe(false);
    const { stdout: printed } = await anc(["plan", "-"], { input: JSON.stringify(first) });
    const steps = stepsIn(printed);
    expect(steps.map(({ score }) => score)).toEqual(first.plan.map(({ score_after }) => score_after));
    // Only the skill has no code, and it comes last.
    const followed = steps.slice(0, -1);
    expect(steps.at(-1).title).toMatch(/skill/);

    let card = first;
    for (const { title, pieces, confirm, score } of followed) {
      apply(pieces);
      const next = await check();
      const named = confirm.split(" --only ")[1].split(",");
      expect.soft(changes(card, next), title).toEqual(named);
      expect.soft(next.badge.score_pct, title).toBe(score);
      expect.soft(score, title).toBeGreaterThan(card.badge.score_pct);
      card = next;
    }
    expect.soft(card.badge).toMatchObject({ eligible: true, reason: null });
    expect.soft(card.advice).toEqual([]);
    if (card.run.sandbox !== "none") expect.soft(card.run.exercise.reached).toBeGreaterThanOrEqual(2);
    await expectItToWork(argv);

    // No code goes untried. The plan leaves out only a definition that another replaces within one step.
    const printedCode = followed.flatMap(({ pieces }) => pieces.map(({ code }) => code)).join("\n");
    const untried = RECIPE_IDS.flatMap((id) => piecesOf([id], framework, "notes")).filter(({ code }) =>
      code.split("\n").some((line) => !printedCode.includes(line)),
    );
    expect(untried.filter(({ where }) => ![PLACES.report, PLACES.examples].includes(where))).toEqual([]);
    apply(untried);
    await toolchain.build?.(folder);
    const refused = await execa(argv[0], [...argv.slice(1), "--bogus"], { reject: false });
    expect(refused).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(/bogus.*--help/s) });
  },
);
