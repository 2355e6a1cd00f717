// Ways in which an author might get the badge without having earned it. Each starts from a program that has.
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { programWith } from "../fixtures/sound/faults.js";
import { needsMode } from "../gather/probe/support.js";
import { folderWith, resultOf } from "../support/anc.js";
import { checked } from "../support/checked.js";
import { toolWith } from "../support/exercised.js";

beforeEach((context) => needsMode(context, "require"));

function sound(replacements, options = {}) {
  return checked(join(folderWith(programWith(replacements)), "notes"), options);
}

const WRITING_DRY_RUN = [
  [
    '  if [ -n "$dry_run" ]; then print_text "would remove $first" && return; fi\n',
    '  [ -z "$dry_run" ] || force=yes\n',
  ],
];

test.for([
  ["no exercise", { exercise: "off" }, /No command was exercised/],
  ["only the reads", { exercise: "reads" }, /did their work|were not run/],
  ["the faulty command skipped", { skipCommands: ["delete"] }, /1 of \d+ commands were not run/],
  ["too few runs", { maxRuns: 30 }, /--max-runs/],
])("a dry run that writes is not hidden by %s", async ([, options, reason]) => {
  const { badge } = await sound(WRITING_DRY_RUN, options);
  expect(badge.score_pct).toBeGreaterThanOrEqual(80);
  expect(badge).toMatchObject({ eligible: false, reason: expect.stringMatching(reason) });
});

test("flags that do nothing are not credited", async () => {
  const inert = [
    ["verbose=yes ;;", ";;"],
    ["*:--raw) format=raw ;;", "*:--raw) ;;"],
    ["    csv) printf '%s\\n' name \"$@\" ;;\n", ""],
  ];
  const only = ["p7-verbose", "p2-raw-flag", "p2-more-formats"];
  const { results } = await sound(inert, { only });
  expect(results.map(({ status, evidence }) => `${status}: ${evidence}`)).toEqual(
    only.map(() => expect.stringMatching(/^skip: .* changed nothing in each run/)),
  );
});

test("nor is a JSON flag under which nothing is ever printed", async () => {
  const scorecard = await checked(toolWith({ list: { about: "List the books", flags: ["json"], code: ":" } }));
  expect(resultOf(scorecard, "p2-json-output")).toMatchObject({
    status: "skip",
    evidence: expect.stringMatching(/no run that had it printed JSON/),
  });
});

test("nor are commands that only claim to print examples or to install a skill", async () => {
  const hollow = [
    ["run_examples() {\n  root_examples", "run_examples() {\n  :"],
    ['do save "$HOME/.$host/skills/notes/SKILL.md" "Run notes --help."', "do print_text done"],
  ];
  const { results } = await sound(hollow, {
    only: ["p3-examples-subcommand", "p8-bundle-install", "p8-install-all", "p8-bundle-update"],
  });
  expect(results.map(({ status }) => status)).toEqual(["warn", "fail", "warn", "warn"]);
  expect(results.map(({ findings }) => findings[0].id)).toEqual([
    "no-examples-printed",
    ...Array(3).fill("skill-not-installed"),
  ]);
});

describe("a command is not reached that", () => {
  test.for([
    ["fails in silence", "exit 1"],
    ["reports an error and exits 0", 'echo "shelf 1.0"; echo "error: no store" >&2'],
    ["crashes", "crash KeyError"],
    ["only prints its help", "echo 'Usage: shelf list [OPTIONS]'"],
    ["gives up at a question", "printf 'Really? [y/N] '; read -r answer; exit 0"],
  ])("%s", async ([, code]) => {
    const { run, badge } = await checked(toolWith({ list: { about: "List the books", code } }), { timeout: 3 });
    expect(run.exercise).toMatchObject({ run: 1, reached: 0 });
    expect(badge.reason).toContain("0 of 1 command did their work, and the badge needs 1");
  });

  test.for([
    ["fails as declared", 'args = ["list"]\nexit = 1'],
    ["is declared to show its help", 'args = ["list", "--help"]\nexit = 0'],
  ])("%s", async ([, probe]) => {
    const config = join(folderWith({ "anc.toml": `[[probe]]\n${probe}\n` }), "anc.toml");
    const tool = toolWith({ list: { about: "List the books", code: "fail broken" } });
    expect((await checked(tool, { config, only: ["p4-bad-args"] })).run.exercise.reached).toBe(0);
  });
});
