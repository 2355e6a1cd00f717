import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { needsMode } from "../gather/probe/support.js";
import { anc, folderWith, resultOf, scorecardOf } from "../support/anc.js";
import { STORE, toolWith } from "../support/exercised.js";
import { pasted } from "../support/paste.js";

const ID = "p4-declared-outcomes";
const LINT = {
  about: "Check a list",
  usage: "[FILE]",
  code: `cat "$@" | grep -q broken || exit 0; echo '{"problem": "line 3"}'; exit 1`,
};
const SCHEMA = JSON.stringify({ type: "object", required: ["problem"], properties: { problem: { type: "string" } } });

const sourceOf = (commands) => readFileSync(toolWith(commands), "utf8");

function project(config, commands = { ...STORE, lint: LINT }, files = {}) {
  return folderWith({
    shelf: sourceOf(commands),
    "sample/broken.txt": "broken\n",
    "home/.shelfrc": "rc\n",
    "lint.json": SCHEMA,
    ".anc.toml": `run = ["./shelf"]\n${config}\n`,
    ...files,
  });
}

const check = (cwd, ...args) => scorecardOf([".", "--binary", ...args], { cwd });
const outcomeOf = async (cwd, ...args) => resultOf(await check(cwd, "--only", ID, ...args), ID);
const probe = (lines) => `[[probe]]\nargs = ["lint", "broken.txt"]\nfiles = "sample"\n${lines}`;

describe(ID, () => {
  test("is a skip when no probe declares one", async () => {
    expect(await outcomeOf(project(probe('kind = "read"')))).toMatchObject({
      status: "skip",
      evidence: expect.stringMatching(/^Not applicable/),
    });
  });

  test.for([
    probe('exit = 1\nstdout-contains = "line 3"\nstdout-schema = "lint.json"'),
    '[[probe]]\nargs = ["lint"]\nstdin = "broken"\nexit = 1',
  ])("passes on %j", async (config) => {
    expect(await outcomeOf(project(config))).toMatchObject({ status: "pass", proof: [{ exit_code: 1 }] });
  });

  test.for([
    ["exit = 0", "exited 1, not with the declared exit code 0"],
    ['stdout-contains = "line 4"', 'printed no "line 4" on stdout'],
    ['stdout-schema = "strict.json"', "printed JSON that breaks strict.json: problem must be integer"],
  ])("fails where %s is not so", async ([line, said]) => {
    const cwd = project(probe(line), undefined, { "strict.json": SCHEMA.replace('"string"', '"integer"') });
    expect(await outcomeOf(cwd)).toMatchObject({
      status: "fail",
      evidence: `\`./shelf lint broken.txt\` ${said}.`,
      findings: [{ id: "outcome-differs", command: "lint" }],
    });
  });

  test("a miss costs the badge, also when it is waived", async () => {
    const { badge } = await check(
      project(`${probe("exit = 0")}\n[[waiver]]\ncheck = "${ID}"\nreason = "later"`),
      "--exercise",
      "off",
    );
    expect(badge).toMatchObject({
      eligible: false,
      reason: expect.stringContaining(`did not end as the config declares (${ID})`),
    });
  });
});

test.for(['fail "no shelf"', "exit 1"])(
  "a probe that worked in the baseline is worse once it does `%s`",
  async (code) => {
    const cwd = project('[[probe]]\nkind = "read"\nargs = ["list"]');
    const args = ["--exercise", "off", "--only", "p4-bad-args"];
    writeFileSync(join(cwd, "before.json"), JSON.stringify(await check(cwd, ...args)));
    const gated = () => anc(["check", ".", ...args, "--baseline", "before.json", "--report", "json=now.json"], { cwd });
    expect((await gated()).exitCode).toBe(0);
    writeFileSync(join(cwd, "shelf"), sourceOf({ list: { ...STORE.list, code } }));
    const worse = { stdout: expect.stringContaining("The probe `list` got worse: it worked before, and fails now.") };
    expect(await gated()).toMatchObject({ ...worse, exitCode: 2 });
    expect(await anc(["diff", "before.json", "now.json"], { cwd })).toMatchObject({ ...worse, exitCode: 1 });
  },
);

const GUARDED = {
  open: { about: "Open the shelf", usage: "<KEY>", code: '[ "$1" = sesame ] || fail "wrong key"; : >"$books"' },
  count: {
    about: "Count the books",
    code: 'case $SHELF_SITE in test | other) ;; *) fail "set SHELF_SITE first" ;; esac; echo "$SHELF_SITE"',
  },
  list: { about: "List the books", code: `[ -f "$books" ] || fail "no shelf: run 'shelf open' first"; cat "$books"` },
  status: { about: "Show the state", code: '[ -f ~/.shelfrc ] || fail "cannot read ~/.shelfrc"; cat broken.txt' },
};
const WORLD = '[world]\nfiles = "sample"\nhome = "home"\nenv = { SHELF_SITE = "test" }\nsetup = [["open", "sesame"]]';

describe("a declared world", () => {
  beforeEach((context) => needsMode(context, "require"));

  test("is the start of every exercised run", async () => {
    const reached = async (config) =>
      (await check(project(config, GUARDED), "--only", "p4-bad-args")).run.exercise.reached;
    expect(await Promise.all([reached(""), reached(WORLD)])).toEqual([0, 4]);
  });

  test("is the start of every probe, which may add to it", async () => {
    const config = `${WORLD}\n[[probe]]\nargs = ["count"]\nenv = { SHELF_SITE = "other" }\nstdout-contains = "other"\n[[probe]]\nargs = ["list"]\nsetup = [["add", "milk"]]\nstdout-contains = "milk"`;
    expect((await outcomeOf(project(config, { ...GUARDED, add: STORE.add }))).status).toBe("pass");
  });

  test("is set up before a probe's own files and variables are there", async () => {
    const open = { ...GUARDED.open, code: `[ ! -f bad ] && [ "$SHELF_SITE" = test ] || exit 1; ${GUARDED.open.code}` };
    const list = { ...GUARDED.list, code: `cat bad broken.txt "$books" && echo "$SHELF_SITE" && crash KeyError` };
    const config = `${WORLD}\n[[probe]]\nargs = ["list"]\nfiles = "bad"\nenv = { SHELF_SITE = "other" }\nexit = 0`;
    const folder = project(config, { open, list }, { bad: "bad\n" });
    const { findings } = await outcomeOf(folder, "--exercise", "off");
    expect(findings.map(({ ran }) => ran)).toEqual(["SHELF_SITE=other ./shelf list"]);
    expect((await pasted(findings[0].reproduce, { folder })).stdout).toBe("bad\nbroken\nother\n");
  });

  test("whose set-up fails is a miss", async () => {
    expect(await outcomeOf(project(WORLD.replace("sesame", "barley"), GUARDED))).toMatchObject({
      status: "fail",
      evidence: "`SHELF_SITE=test ./shelf open barley` exited 1, not with the declared exit code 0.",
    });
  });

  test("is suggested by each command's own error, and never with the arguments that failed", async () => {
    const { stdout } = await anc([".", "--only", "p4-bad-args"], { cwd: project("", GUARDED) });
    expect(stdout).toContain("  `open`: error: wrong key\n  `count`: error: set SHELF_SITE first\n");
    expect(stdout).toContain(
      '  [world]\n  env = { SHELF_SITE = "<value>" }\n  setup = [["open", "<KEY>"]]\n  home = "<a folder with its settings>"\n  [[probe]]\n  args = ["open", "<KEY>"]\n',
    );
  });
});

describe("without a sandbox", () => {
  const config = `${WORLD}\n[[probe]]\nargs = ["count"]\nstdout-contains = "test"`;

  test("a project's own variables, home and set-up are not applied, and nothing is credited", async () => {
    const args = [".", "--only", ID, "--sandbox", "off", "--exercise", "reads", "--verbose", "--json"];
    const { stdout, stderr } = await anc(args, { cwd: project(config, GUARDED) });
    expect(stderr).toContain("apply only in a sandbox");
    expect(stderr).not.toMatch(/SHELF_SITE=|sesame/);
    expect(resultOf(JSON.parse(stdout), ID)).toMatchObject({
      status: "skip",
      evidence: expect.stringContaining("`count` is run only in a sandbox"),
    });
  });

  test("a probe that ran does not vouch for another with the same arguments", async () => {
    const cwd = project(`${probe("exit = 1")}\n${probe('exit = 1\nenv = { SHELF_SITE = "test" }')}`);
    expect(await outcomeOf(cwd, "--sandbox", "off")).toMatchObject({
      status: "skip",
      evidence: expect.stringContaining("only in a sandbox"),
    });
  });

  test("those of the user's own file are", async () => {
    const cwd = project("", GUARDED, { "mine.toml": `run = ["./shelf"]\n${config}` });
    expect((await outcomeOf(cwd, "--sandbox", "off", "--config", "mine.toml")).status).toBe("pass");
  });
});

test.for([
  ['[world]\nfile = "sample"', 'unknown key "file" in world. Did you mean "files"?'],
  ['[world]\nhome = "nowhere"', '"world.home" names nowhere, which does not exist'],
  ['[world]\nhome = ".."', '"world.home" leads outside the project'],
  ['[world]\nsetup = ["init"]', '"world.setup[0]" must be a list of strings'],
  ['[world]\nsetup = [["add", "../notes"]]', '"world.setup" leads outside the project'],
  ["[world]\nenv = { PORT = 80 }", '"world.env.PORT" must be text in quotes, not 80'],
  ['[world]\nenv = { "A-B" = "1" }', '"world.env" must be named with letters, digits and underscores, not "A-B"'],
  ["[[world]]", '"world" must be a [world] table'],
  [probe("exit = 300"), '"probe[0].exit" must be'],
  [probe('stdout_contains = "a"'), 'unknown key "stdout_contains" in probe[0]. Did you mean "stdout-contains"?'],
  [probe('stdout-schema = "absent.json"'), '"probe[0].stdout-schema" names absent.json, which does not exist'],
  [probe('stdout-schema = "sample/broken.txt"'), 'sample/broken.txt, which "stdout-schema" names: Unexpected token'],
  [probe('stdout-schema = "sample"'), 'sample, which "stdout-schema" names: it is not a file'],
])("%j is an error that names its cause", async ([config, message]) => {
  const { exitCode, stdout, stderr } = await anc([".", "--only", ID], { cwd: project(config) });
  expect({ exitCode, stdout, stderr }).toEqual({ exitCode: 2, stdout: "", stderr: expect.stringContaining(message) });
});
