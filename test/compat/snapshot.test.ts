import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { beforeAll, describe, expect, test } from "vitest";
import { renderSnapshot } from "../../src/report/compat/snapshot.js";
import { parseSnapshot } from "../../src/scorecard/snapshot-file.js";
import { release } from "../fixtures/releases.js";
import { needsMode, pathWithBroken } from "../gather/probe/support.js";
import { anc, folderWith, repoRoot } from "../support/anc.js";
import { clientWith } from "../support/client.js";

async function textOf(program, ...flags) {
  const { stdout, stderr, exitCode } = await anc(["snapshot", program, ...flags]);
  expect(exitCode, stderr).toBe(0);
  return stdout;
}

const documentOf = async (program, ...flags) => JSON.parse(await textOf(program, ...flags));
const onExport = (code) => ['export) cat "$store" ;;', `export) ${code} ;;`];
const saved = (text) => join(folderWith({ "old.json": text }), "old.json");

let text = "";
beforeAll(async () => {
  text = await textOf(release());
});

test("it records the commands, and how each case ends", () => {
  const { schema_version, tool, commands, variables, cases, left_out } = JSON.parse(text);
  expect([schema_version, tool, variables, left_out]).toEqual(["1.0", "shelf", ["SHELF_COLOR"], []]);
  expect(commands.find(({ command }) => command === "list")).toMatchObject({
    aliases: ["ls"],
    flags: expect.arrayContaining([
      { names: ["--sort"], value: "required", choices: ["added", "rack", "title"], default: "title" },
    ]),
  });
  expect(cases).toContainEqual(
    expect.objectContaining({
      run: "list --json",
      exit: 0,
      result: "stdout",
      stdout_json: { books: [{ lent_to: "null", pages: "number", title: "string" }], total: "number", warnings: [] },
    }),
  );
  expect(cases).toContainEqual(
    expect.objectContaining({ exit: 3, stderr_json: { error: "string", exit_code: "number", message: "string" } }),
  );
});

test("the same program gives the same bytes in another place, with another number of jobs", async () => {
  expect(await textOf(release(), "--jobs=1")).toBe(text);
  expect(text).not.toMatch(/test-anc-|\d{9}/);
});

test("it fits the schema that anc prints, and is read back whole", async () => {
  const schema = JSON.parse((await anc(["schema", "snapshot"])).stdout);
  const fits = new Ajv2020({ strict: false }).compile(schema);
  expect([fits(JSON.parse(text)), fits.errors]).toEqual([true, null]);
  expect(renderSnapshot(parseSnapshot(text, "it"))).toBe(text);
});

test("--out writes the file and says how much it holds, and --dry-run only says so", async () => {
  const [cwd, program] = [folderWith(), release()];
  const args = ["snapshot", program, "--out", "it.json", "--exercise=off"];
  expect(JSON.parse((await anc([...args, "--dry-run", "--json"], { cwd })).stdout)).toMatchObject({
    dry_run: true,
    commands: 7,
    cases: 0,
  });
  expect(existsSync(join(cwd, "it.json"))).toBe(false);
  expect((await anc(args, { cwd })).stdout).toMatch(/^Wrote it\.json: 7 commands, \d+ flags and 0 cases\.\n$/);
  expect(JSON.parse(readFileSync(join(cwd, "it.json"), "utf8")).commands).toEqual(JSON.parse(text).commands);
});

test("a case that does not repeat is left out, and counted", async () => {
  // Two runs agree once in a hundred times, and there are several cases.
  const { cases, left_out } = await documentOf(
    release(onExport("exit $(($(od -An -N2 -tu2 /dev/urandom) % 100 + 5))")),
  );
  const ofExport = (all) => all.filter(({ run }) => run === "export").length;
  expect(left_out).toEqual([{ reason: "unsteady", cases: expect.any(Number) }]);
  expect(ofExport(cases)).toBeLessThan(ofExport(JSON.parse(text).cases));
});

test("an example that names a thing by one letter, which a random id may start with, is no case", async () => {
  const page = '"Usage: shelf count [OPTIONS] [RACK]"';
  const { cases } = await documentOf(release([page, `${page} "" "Examples:" "  shelf count x" "  shelf count top"`]));
  const lines = cases.map(({ run }) => run);
  expect([lines.includes("count x"), lines.includes("count top")]).toEqual([false, true]);
});

test("the default beside an operand's choices is no choice", async () => {
  const page = '"Usage: shelf count [OPTIONS] [RACK]"';
  const row = `'  RACK  Which rack (choices: "top", "low", default: "top")'`;
  const { commands } = await documentOf(release([page, `${page} "" "Arguments:" ${row}`]), "--exercise=off");
  expect(commands.find(({ command }) => command === "count").operands[0].choices).toEqual(["low", "top"]);
});

test("an id that a list gives is looked up anew in each run", async () => {
  const withIds = (...edits) =>
    release(
      ['echo "$title" >>"$store"', 'echo "b$(date +%s%N)" >>"$store"'],
      ['"title":"%s"', '"id":"%s"'],
      ["show [OPTIONS] <TITLE>", "show [OPTIONS] <ID>"],
      ...edits,
    );
  const recorded = await textOf(withIds());
  expect(recorded).not.toMatch(/b\d{9}/);
  const { stdout } = await anc(["compat", saved(recorded), withIds(['\\"added\\"', '\\"since\\"']), "--json"]);
  expect(JSON.parse(stdout).changes.map(({ id, command }) => `${id} ${command}`)).toEqual([
    "field-removed show",
    "field-added show",
  ]);
});

test("a client's exit codes are recorded against the stand-in server", async (context) => {
  needsMode(context, "bubblewrap");
  const client = (code) =>
    clientWith({
      list: [
        "List the parcels",
        `const { status } = await sent("GET", "/parcels"); if (status >= 400) fail("no", ${code});`,
      ],
    });
  const old = saved(await textOf(client("status === 401 ? 77 : 1")));
  const { changes } = JSON.parse((await anc(["compat", old, client("1"), "--json"])).stdout);
  expect(changes).toMatchObject([
    { id: "exit-code-changed", before: "exit 77", after: "exit 1", reproduce: expect.stringContaining("401") },
  ]);
});

describe("a stored case", () => {
  test("is not run for a command that the settings bar", async () => {
    const args = ["compat", saved(text), release(onExport("exit 9")), "--skip-commands=export", "--json"];
    const { changes, compared } = JSON.parse((await anc(args)).stdout);
    expect([changes, compared.left_out]).toEqual([[], [{ reason: "not-allowed", cases: expect.any(Number) }]]);
  });

  test.each([
    ["snapshot", () => []],
    ["compat", () => [saved(text)]],
    ["check", () => ["--snapshot", saved(text)]],
  ])("is not run by %s where no sandbox works", async (command, more) => {
    const program = release(["command=$1", 'command=$1; echo "$*" >>"$(dirname "$0")/ran"']);
    const env = { PATH: pathWithBroken("bwrap", "perl") };
    const { exitCode, stdout, stderr } = await anc([command, ...more(), program, "--json"], { env });
    expect([exitCode > 0, stdout]).toEqual([true, ""]);
    expect(stderr).toContain("sandbox-unavailable");
    expect(existsSync(join(dirname(program), "ran"))).toBe(false);
  });
});

describe("a snapshot that cannot be trusted is refused by name", () => {
  const edited = (change) => () => {
    const document = JSON.parse(text);
    return JSON.stringify({ ...document, ...change(document) });
  };
  const firstCase = (fields) => edited(({ cases }) => ({ cases: [{ ...cases[0], ...fields }] }));
  const outside = { command: [], flags: [], operands: [{ sample: "far" }] };

  test.each([
    ["empty", () => "", "invalid-snapshot", "it is empty"],
    ["cut short", () => text.slice(0, 900), "invalid-snapshot", "not one JSON document"],
    ["in conflict", () => `<<<<<<< HEAD\n${text}`, "invalid-snapshot", "not one JSON document"],
    ["without its cases", edited(() => ({ cases: undefined })), "invalid-snapshot", "cases"],
    ["with a wrong type", firstCase({ exit: "zero" }), "invalid-snapshot", "cases[0].exit"],
    ["with an unknown world", firstCase({ world: "nowhere" }), "invalid-snapshot", 'the world "nowhere"'],
    [
      "with a file outside the case's folder",
      edited(({ cases }) => ({
        cases: [{ ...cases[0], invocation: outside }],
        samples: { far: { path: "../far.txt", content: "" } },
      })),
      "invalid-snapshot",
      "outside its own folder",
    ],
    ["of a later version", edited(() => ({ schema_version: "2.0" })), "unsupported-schema-version", '"2.0"'],
    [
      "that is a scorecard",
      () => readFileSync(join(repoRoot, "test/fixtures/released/scorecard.json"), "utf8"),
      "invalid-snapshot",
      "it is a scorecard",
    ],
  ])("one %s", async (_, content, error, cause) => {
    const file = saved(content());
    const { exitCode, stdout, stderr } = await anc(["compat", file, release(), "--json"]);
    expect([exitCode, stdout]).toEqual([2, ""]);
    expect(JSON.parse(stderr)).toMatchObject({ error, message: expect.stringContaining(cause) });
    expect(stderr).toContain(file);
  });

  test("and one that an editor saved with a byte order mark and CRLF is not", async () => {
    const file = saved(`\uFEFF${text.replaceAll("\n", "\r\n")}`);
    expect(await anc(["compat", file, saved(text)])).toMatchObject({ exitCode: 0 });
  });
});
