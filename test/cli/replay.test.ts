import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { needsMode } from "../gather/probe/support.js";
import { anc, folderWith, repoRoot, resultOf, scorecardOf } from "../support/anc.js";
import { checked } from "../support/checked.js";
import { RANDOM_IDS, STORE, toolWith } from "../support/exercised.js";
import { matrix } from "../support/matrix.js";

beforeEach((context) => needsMode(context, "require"));

const show = (code) => ({ ...STORE, show: { about: "Show a book", usage: "<TITLE>", code } });
const CRASHES = show('grep -qsx "$1" "$books" || fail "no such book"; crash KeyError');
const MENDED = show('grep -x "$1" "$books"');

const found = (commands, check = "p4-bad-args") => checked(toolWith(commands), { only: [check] });

function replay(scorecard, commands, ...args) {
  const target = typeof commands === "string" ? commands : toolWith(commands);
  return anc(["replay", "-", target, ...args], { input: JSON.stringify(scorecard) });
}

async function statusOn(scorecard, commands, ...args) {
  const { stdout, exitCode } = await replay(scorecard, commands, "--json", ...args);
  const [{ status, message }] = JSON.parse(stdout).findings;
  return { status, message, exitCode };
}

const probesIn = (stderr) => stderr.split("\n").flatMap((line) => /^probe: (.*?) +\(/.exec(line)?.[1] ?? []);

test("a finding is still there until the tool is mended", async () => {
  const scorecard = await found(CRASHES);
  const [before, after] = await Promise.all([replay(scorecard, CRASHES), replay(scorecard, MENDED)]);
  expect(before).toMatchObject({
    exitCode: 1,
    stdout: expect.stringMatching(
      /^still there: stack-trace in show \(p4-bad-args\)\n {2}`shelf show alpha` exited 1 with a stack trace\.\n {2}\| Traceback.*1 still there, 0 gone\.\n$/s,
    ),
  });
  expect(after).toMatchObject({
    exitCode: 0,
    stdout: "gone: stack-trace in show (p4-bad-args)\n  `shelf show alpha` exited 0.\n\n0 still there, 1 gone.\n",
  });
});

test("one finding costs its set-up, its run and its control, and no help is read", async () => {
  const tool = toolWith({ ...STORE, list: { ...STORE.list, flags: ["limit"] } });
  const { stdout, stderr } = await replay(await checked(tool), tool, "--only", "limit-ignored", "--json", "--verbose");
  expect(probesIn(stderr).sort()).toEqual([
    "shelf add alpha",
    "shelf add beta",
    "shelf add gamma",
    "shelf list",
    "shelf list --limit 1",
  ]);
  expect(JSON.parse(stdout)).toMatchObject({ probes: 5, summary: { still_there: 1, gone: 0 } });
});

describe("a command that now fails outright is not gone", () => {
  const listing = (code) => ({ list: { about: "List the books", flags: ["json"], code } });
  const lenient = (code) => ({ list: { about: "List the books", lenient: true, code } });

  test.for(
    matrix([
      [
        "its set-up fails",
        CRASHES,
        "p4-bad-args",
        { ...MENDED, add: { ...STORE.add, code: 'fail "broken"' } },
        /add alpha` exited 1, and it is part of the set-up/,
      ],
      ["it has been removed", CRASHES, "p4-bad-args", STORE, /show --help` exited 2, and printed help before/],
      [
        "it worked before",
        listing("echo Loading; echo []"),
        "p2-json-output",
        listing('[ -z "$json" ] || fail "broken"'),
        /list --json` exited 1, and worked before/,
      ],
      [
        "its control fails too",
        lenient("echo none"),
        "p4-bad-args",
        lenient('fail "broken"'),
        /`shelf list` exited 1, and worked before/,
      ],
      [
        "it crashes where it should refuse",
        lenient("echo none"),
        "p4-bad-args",
        lenient('[ -z "$bad" ] || crash KeyError'),
        /with a stack trace/,
      ],
    ]),
  )("%s", async ([, faulty, check, broken, message]) => {
    expect(await statusOn(await found(faulty, check), broken)).toEqual({
      status: "fails-now",
      message: expect.stringMatching(message),
      exitCode: 1,
    });
  });
});

describe("a finding is gone", () => {
  const status = (code, more) => ({ status: { about: "Show the state", code, ...more } });
  const remove = (code) => ({ remove: { about: "Remove the books", code } });
  const adding = (code) => ({
    ...STORE,
    add: { ...STORE.add, flags: ["dry"], code: `date +%N >>~/seen; ${code}` },
    list: { ...STORE.list, code: "date +%N >>~/seen" },
    show: { about: "Show the shelf", code: "date +%N >>~/seen" },
  });

  test.for(
    matrix([
      ["where a crash has become an error", "p4-bad-args", status("crash KeyError"), status('fail "no shelf"')],
      ["where an error now exits 1", "p4-bad-args", status('echo "Error: no store" >&2'), status('fail "no store"')],
      [
        "where a prompt has become an error",
        "p1-non-interactive",
        remove('printf "Really? [y/N] " >&2; read -r answer || :'),
        remove('[ -t 0 ] || fail "pass --yes"; printf "Really? [y/N] "; read -r answer'),
      ],
      [
        "where the help has dropped the example",
        "p3-subcommand-examples",
        status(":", { more: "Examples:\n  shelf status --all" }),
        status(":", { more: "Examples:\n  shelf status" }),
      ],
      [
        "although a file that every run writes still changes",
        "p5-dry-run-behavioral",
        adding(STORE.add.code),
        adding(`[ -n "$dry" ] || ${STORE.add.code}`),
      ],
    ]),
  )("%s", async ([, check, faulty, mended]) => {
    const scorecard = await found(faulty, check);
    const statuses = await Promise.all([statusOn(scorecard, faulty), statusOn(scorecard, mended)]);
    expect(statuses).toMatchObject([
      { status: "still-there", exitCode: 1 },
      { status: "gone", exitCode: 0 },
    ]);
  });
});

test("an id is looked up again in the fresh store", async () => {
  expect((await statusOn(await found(RANDOM_IDS), RANDOM_IDS)).status).toBe("still-there");
});

describe("what cannot be replayed", () => {
  test("is named, and alone is no success", async () => {
    const tool = toolWith(CRASHES);
    const scorecard = await checked(tool, { only: ["p4-bad-args", "p5-dry-run-behavioral"] });
    const sentence = "Not replayed: 1 finding of p5-dry-run-behavioral. Such a finding rests on the help";
    expect((await replay(scorecard, tool)).stdout).toContain(sentence);
    expect(await replay(scorecard, tool, "--only", "p5-dry-run-behavioral")).toMatchObject({
      exitCode: 1,
      stdout: "",
      stderr: expect.stringContaining(sentence),
    });
  });

  test.for(["released/scorecard.json", "released-init/scorecard-0.9.json"])(
    "includes the misses of %s",
    async (file) => {
      const old = JSON.parse(readFileSync(join(repoRoot, "test/fixtures", file), "utf8"));
      expect(await replay(old, MENDED)).toMatchObject({
        exitCode: 1,
        stderr: expect.stringContaining("from an earlier release"),
      });
    },
  );

  test("an id that names no finding is bad usage", async () => {
    expect(await replay(await found(CRASHES), MENDED, "--only", "stack-trac")).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("The nearest is 'stack-trace'"),
    });
  });
});

describe("a scorecard is not trusted", () => {
  let genuine = null;
  async function forged(change) {
    genuine ??= await found(CRASHES);
    const scorecard = structuredClone(genuine);
    change(resultOf(scorecard, "p4-bad-args").findings[0].case);
    return replay(scorecard, CRASHES, "--verbose");
  }
  const refusal = (words) => ({
    exitCode: 1,
    stdout: "",
    stderr: expect.stringMatching(new RegExp(`^(?![^]*probe:)[^]*${words}`)),
  });

  test("without a sandbox nothing is run", async () => {
    expect(await replay(await found(CRASHES), CRASHES, "--sandbox", "off", "--verbose")).toMatchObject(
      refusal("only in a sandbox"),
    );
  });

  test("no sample is written outside", async () => {
    const target = join(folderWith(), "planted");
    for (const path of [target, `a/${"../".repeat(9)}${target}`]) {
      const result = await forged((made) => (made.world.setup[0].project = [{ path, lines: ["x"] }]));
      expect(result).toMatchObject(refusal("has a file outside its own folder"));
    }
    expect(existsSync(target)).toBe(false);
  });

  test("no file is copied that the config does not declare", async () => {
    const secret = folderWith({ key: "secret" });
    expect(await forged((made) => (made.world.home = [`${secret}/`]))).toMatchObject(
      refusal("which the config does not declare"),
    );
  });

  test("no word names a place outside", async () => {
    const secret = join(folderWith({ key: "secret" }), "key");
    expect(await forged((made) => (made.invocation.operands = [secret]))).toMatchObject(
      refusal("names a place outside"),
    );
  });

  test.for([
    ["a variable's name", (made) => (made.env = { "A;B": "1" })],
    [
      "a sample's size",
      (made) => (made.invocation.project = [{ path: "a", lines: [], filler: { line: "x", times: 1e9, at: 0 } }]),
    ],
    ["the shape of a case", (made) => (made.invocation.flags = "--all")],
  ])("%s is checked", async ([, change]) => {
    expect(await forged(change)).toMatchObject(
      refusal("is not a valid scorecard: results\\[0\\].findings\\[0\\].case"),
    );
  });
});

test("a plan gives the line that replays a step's findings, and a declared world is replayed too", async () => {
  const count = (code) => readFileSync(toolWith({ count: { about: "Count the books", code } }), "utf8");
  const cwd = folderWith({
    shelf: count('[ -f list.txt ] || fail "no list"; crash KeyError'),
    "test/sample/list.txt": "alpha\n",
    ".anc.toml": 'run = ["./shelf"]\n[world]\nfiles = "test/sample"\n',
  });
  writeFileSync(join(cwd, "found.json"), JSON.stringify(await scorecardOf([".", "--only", "p4-bad-args"], { cwd })));
  const [line] = /anc replay [^`]*/.exec((await anc(["plan", "found.json"], { cwd })).stdout);
  expect(line).toBe("anc replay found.json . --only p4-bad-args");
  expect((await anc(line.split(" ").slice(1), { cwd })).stdout).toMatch(/^still there/);
  writeFileSync(join(cwd, "shelf"), count("wc -l <list.txt"));
  expect(await anc(line.split(" ").slice(1), { cwd })).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/^gone/),
  });
});
