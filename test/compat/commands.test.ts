import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import MarkdownIt from "markdown-it";
import { beforeAll, describe, expect, test } from "vitest";
import { EDITS, release } from "../fixtures/releases.js";
import { sarifErrors } from "../fixtures/sarif-schema.js";
import { anc, folderWith } from "../support/anc.js";
import { pasted } from "../support/paste.js";

const NEW_FIELD = ['"total":3', '"total":3,"shelves":1'];
const broken = () => release(["--all", "--any"], EDITS.dropPages);
const idsIn = ({ changes }) => changes.map(({ id }) => id);
const DUE = ["flag-removed", "field-removed", "flag-added"];

const old = join(folderWith(), "old.json");
beforeAll(async () => expect((await anc(["snapshot", release(), "--out", old])).exitCode).toBe(0));

describe("anc compat", () => {
  test("exits 0 where nothing breaks, and says how much it compared", async () => {
    const { stdout, exitCode } = await anc(["compat", "-", release(NEW_FIELD)], { input: readFileSync(old) });
    expect(exitCode).toBe(0);
    expect(stdout).toContain("No breaking change, 1 addition. That is a minor release.");
    expect(stdout).toMatch(/Compared 7 commands, \d+ flags and \d+ cases\./);
  });

  test("exits 1 on a break, and shows the run and the fix", async () => {
    const { stdout, exitCode } = await anc(["compat", old, broken()]);
    expect(exitCode).toBe(1);
    expect(stdout).toMatch(
      /list: The flag `--all` no longer works\. \(flag-removed\)\n +\$ shelf list --all\n +\| error: unknown option '--all'\n +Fix: Keep the old name/,
    );
  });

  test("gives in JSON a line of shell that shows the break, and touches nothing of the user's", async () => {
    const program = broken();
    const report = JSON.parse((await anc(["compat", old, program, "--json"], { cwd: dirname(program) })).stdout);
    expect([report.bump, idsIn(report)]).toEqual(["major", DUE]);
    expect(report.changes[1]).toMatchObject({ command: "list", before: ".books[].pages: number", after: null });
    const { all, exitCode } = await pasted(report.changes[0].reproduce, { folder: dirname(program) });
    expect([all, exitCode]).toEqual([expect.stringContaining("unknown option '--all'"), 2]);
  });

  test.each([
    ["jsonl", (text) => expect(text.split("\n", 3).map((line) => JSON.parse(line).id)).toEqual(DUE)],
    ["markdown", (text) => expect(text).toContain("### Breaking changes\n\n- `list`: The flag `--all` no longer")],
    ["github", (text) => expect(text).toMatch(/^::error .*title=A flag no longer works \(flag-removed\)::/m)],
    [
      "sarif",
      (text) => {
        expect(sarifErrors(JSON.parse(text))).toEqual([]);
        expect(JSON.parse(text).runs[0].results.map(({ ruleId }) => ruleId)).toEqual(DUE);
      },
    ],
  ])("prints %s", async (format, verify) => {
    const { stdout, exitCode } = await anc(["compat", old, broken(), "--output", format]);
    expect(exitCode).toBe(1);
    verify(stdout);
  });

  test("keeps a snapshot's words as text", async () => {
    const hostile = "`<img src=x>\u001b[2J\n::error::![i](x.png)";
    const document = JSON.parse(readFileSync(old, "utf8"));
    const file = join(folderWith({ "a.json": JSON.stringify({ ...document, variables: [hostile] }) }), "a.json");
    const [text, markdown, github] = await Promise.all(
      ["text", "markdown", "github"].map(
        async (format) => (await anc(["compat", file, old, `--output=${format}`])).stdout,
      ),
    );
    expect(text).toContain("<img src=x>");
    expect(text + markdown + github).not.toContain("\u001b");
    expect(new MarkdownIt({ html: true }).render(markdown)).not.toContain("<img");
    expect(text + github).not.toMatch(/^::error/m);
  });

  test.each([
    [[], "missing"],
    [["no-such-release", "."], "is no snapshot, program or project folder"],
    [["gone.json", "."], "Cannot read the snapshot gone.json"],
    [["-", "-"], "Only one snapshot can come from stdin"],
  ])("exits 2 on %j", async (args, said) => {
    const { exitCode, stdout, stderr } = await anc(["compat", ...args], { cwd: folderWith() });
    expect([exitCode, stdout, stderr.toLowerCase()]).toEqual([2, "", expect.stringContaining(said.toLowerCase())]);
  });
});

describe("anc check --snapshot", () => {
  const check = (program, ...flags) => anc(["check", program, "--snapshot", old, "--fail-on=never", ...flags]);

  test("passes an unchanged program, and leaves its verdicts as they are", async () => {
    const program = release();
    const [gated, plain] = await Promise.all([check(program, "--json"), anc(["check", program, "--json"])]);
    const statuses = ({ stdout }) => JSON.parse(stdout).results.map(({ id, status }) => [id, status]);
    expect([gated.exitCode, JSON.parse(gated.stdout).compat.changes]).toEqual([0, []]);
    expect(statuses(gated)).toEqual(statuses(plain));
    expect(JSON.parse(plain.stdout)).not.toHaveProperty("compat");
  });

  test("fails the gate on a break, which every report names", async () => {
    const folder = folderWith();
    const formats = ["json", "markdown", "github", "sarif"];
    const reports = formats.map((format) => `--report=${format}=${join(folder, format)}`);
    const { exitCode, stdout } = await check(broken(), ...reports);
    expect(exitCode).toBe(2);
    expect(stdout).toContain("2 breaking changes against the snapshot");
    const texts = formats.map((format) => readFileSync(join(folder, format), "utf8"));
    for (const text of [stdout, ...texts]) expect(text).toContain("The flag `--all` no longer works");
    expect(idsIn(JSON.parse(texts[0]).compat)).toEqual(DUE);
    expect(sarifErrors(JSON.parse(texts[3]))).toEqual([]);
    expect((await anc(["badge", join(folder, "json")])).exitCode, "the scorecard opens again").toBe(0);
  });

  test("takes the file from the config, and passes once that is written again", async () => {
    const cwd = folderWith({
      ".anc.toml": 'run = ["./shelf"]\nsnapshot = "it.json"\nfail-on = "never"\n',
      "it.json": readFileSync(old, "utf8"),
      shelf: readFileSync(broken(), "utf8"),
    });
    expect((await anc(["check", ".", "--only=p3-help"], { cwd })).exitCode).toBe(2);
    await anc(["snapshot", ".", "--out=it.json"], { cwd });
    expect((await anc(["check", ".", "--only=p3-help"], { cwd })).exitCode).toBe(0);
  });

  test("refuses a damaged snapshot before it runs anything", async () => {
    const file = join(folderWith({ "it.json": "{" }), "it.json");
    const { exitCode, stderr } = await anc(["check", release(), "--snapshot", file, "--verbose"]);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(`${file} is not a valid snapshot`)]);
    expect(stderr).not.toContain("--help");
  });
});
