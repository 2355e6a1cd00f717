import { dirname } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { needsMode } from "../../gather/probe/support.js";
import { anc, folderWith, resultOf } from "../../support/anc.js";
import { checked, watched } from "../../support/checked.js";
import { toolWith } from "../../support/exercised.js";
import { NEEDS_FILE, switches, toolWithFlags } from "../../support/flagged.js";
import { pasted } from "../../support/paste.js";

beforeEach((context) => needsMode(context, "require"));

const JSON_FLAG = { "--json": "Print JSON" };
const DRY_RUN = { "--dry-run": "Say what would change" };
const PRINTS = `if [ "$json" ]; then echo '{"rows":2}'; else echo "2 rows"; fi`;
const SCHEMA = `[ -z "$schema" ] || { echo '{"type":"object","properties":{"rows":{"type":"integer"}}}'; exit; }`;
const sound = (code) => `${NEEDS_FILE}; ${code}; ${PRINTS}`;

/** The check, the finding, what it ran, and a tool that has the fault. Then tools that only look as if they had it. */
const ROWS = [
  {
    check: "p4-bad-args",
    id: "stack-trace",
    ran: "tally --s2 --s9 sample.json",
    faulty: [switches(12), sound('[ -z "$s2" ] || [ -z "$s9" ] || crash pair')],
    alike: {
      "a pair that is refused": [
        switches(12),
        sound('[ -z "$s2" ] || [ -z "$s9" ] || reject "--s2 cannot be used with --s9"'),
      ],
      "a question that a flag asks for": [
        { "--check-each": "Have each row approved" },
        sound(
          `[ -z "$check_each" ] || { printf 'Traceback (most recent call last):\\nEOFError: EOF when reading a line\\n' >&2; exit 1; }`,
        ),
      ],
      "a trace that a debug flag asks for": [{ "--debug": "Show more" }, sound('[ -z "$debug" ] || crash main')],
    },
  },
  {
    check: "p4-bad-args",
    id: "stack-trace",
    ran: "tally --width 0 sample.json",
    faulty: [{ "--width <N>": "Wrap there" }, sound('[ "$width" != 0 ] || crash wrap')],
    alike: {
      "a value that is refused": [
        { "--width <N>": "Wrap there" },
        sound('[ "$width" != 0 ] || reject "invalid value 0"'),
      ],
    },
  },
  {
    check: "p4-bad-args",
    id: "stack-trace",
    ran: "tally --mean sample.json",
    says: "is given a file that is empty",
    faulty: [
      { "--mean": "Divide by the rows", ...switches(3) },
      sound('[ -s "$1" ] || [ -z "$mean" ] || crash divide'),
    ],
    alike: {
      "an odd file that is refused": [{ "--mean": "Divide by the rows" }, sound('[ -s "$1" ] || fail "$1 is empty"')],
    },
  },
  {
    check: "p4-bad-args",
    id: "stack-trace",
    ran: "tally sample.json --gap never",
    faulty: [{ "--gap [n]": "A number, or `never`" }, sound('[ "$gap" != never ] || crash layout')],
    alike: {
      "a quoted word that is no value": [
        { "--gap [n]": "As in `layout`" },
        sound('[ "$gap" != layout ] || reject "invalid value layout"'),
      ],
    },
  },
  {
    check: "p4-bad-args",
    id: "error-exits-zero",
    ran: "tally --quiet anc-missing.json",
    faulty: [{ "--quiet": "Print nothing", ...switches(4) }, `[ -z "$quiet" ] || exit 0; ${sound(":")}`],
    alike: {
      "a flag that is there to let it pass": [
        { "--lax": "Ignore files that cannot be read" },
        `[ -f "$1" ] || [ -z "$lax" ] || { echo "error: cannot read $1" >&2; exit 0; }; ${sound(":")}`,
      ],
      "a flag that needs no input": [
        { "--units": "Name the units" },
        `[ -z "$units" ] || { echo rows; exit; }; ${sound(":")}`,
      ],
    },
  },
  {
    check: "p2-json-output",
    id: "not-json",
    ran: "tally --json --timing sample.json",
    faulty: [
      { ...JSON_FLAG, "--timing": "Show how long it took", ...switches(4) },
      sound('[ -z "$timing" ] || echo "took 1 ms"'),
    ],
    alike: {
      "a flag whose job is another format": [
        { ...JSON_FLAG, "--names": "Print only the names" },
        sound('[ -z "$names" ] || { echo alpha; exit; }'),
      ],
      "a flag whose job is colour": [
        { ...JSON_FLAG, "--color": "Use colour" },
        sound(`[ -z "$color" ] || printf '\\033[1m'`),
      ],
    },
  },
  {
    check: "p2-stderr-diagnostics",
    id: "error-on-stdout",
    ran: "tally --s3 anc-missing.json",
    faulty: [switches(5), `[ -z "$s3" ] || exec 2>&1; ${sound(":")}`],
    alike: {
      "a flag that sends messages there": [
        { "--merge": "Write messages to stdout" },
        `[ -z "$merge" ] || exec 2>&1; ${sound(":")}`,
      ],
      "a finding that a flag asks for": [
        { "--strict": "Find more" },
        sound('[ -z "$strict" ] || { echo "error: row 2 is short"; exit 1; }'),
      ],
    },
  },
  {
    check: "p5-dry-run-behavioral",
    id: "dry-run-writes",
    ran: "tally --dry-run --sort sample.json",
    faulty: [
      { ...DRY_RUN, "--sort": "Put the rows in order", ...switches(4) },
      sound('[ "$dry_run" ] && [ -z "$sort" ] || echo >>"$1"'),
    ],
    alike: {
      "a report that a flag asks for": [
        { ...DRY_RUN, "--report <FILE>": "Write a report to FILE", "--profile": "Record where time goes" },
        sound(
          '[ "$dry_run" ] || echo >>"$1"; [ -z "$report" ] || echo a >"$report" || exit; [ -z "$profile" ] || echo a >times.txt',
        ),
      ],
    },
  },
  {
    check: "p6-no-color-behavioral",
    id: "color-in-file",
    ran: "PAGER=nl tally --output out.txt sample.json </dev/null",
    faulty: [
      { "--output <FILE>": "Write to FILE" },
      sound(`[ -z "$output" ] || [ ! -t 1 ] || printf '\\033[31m2\\n' >"$output"`),
    ],
    alike: {
      "a file that is meant to have it": [
        { "--output <FILE>": "Write the coloured text to FILE" },
        sound(`[ -z "$output" ] || printf '\\033[31m2\\n' >"$output"`),
      ],
    },
  },
  {
    check: "p3-help-is-true",
    id: "flag-refused",
    ran: "tally --s4 sample.json",
    faulty: [switches(8), sound(":"), { unknown: ["--s4"] }],
    alike: {
      "a flag of another system": [
        { ...switches(2), "--acl": "Keep ACLs (Windows only)" },
        sound(":"),
        { unknown: ["--acl"] },
      ],
      "a pattern for many flags": [
        { ...switches(2), "--no-RULE": "Turn a rule off" },
        sound(":"),
        { unknown: ["--no-RULE"] },
      ],
      "a value that anc made up": [
        { ...switches(2), "--style <S>": "How" },
        sound('[ -z "$style" ] || reject "unknown option $style for --style"'),
      ],
    },
  },
  {
    check: "p3-help-is-true",
    id: "flag-refused",
    ran: "tally --by size sample.json",
    faulty: [
      { "--by <KEY>": "Sort [possible values: name, age, size]" },
      sound('[ "$by" != size ] || reject "invalid choice: size"'),
    ],
    alike: {
      "an error that only has the word in it": [
        { "--by <KEY>": "Sort [possible values: name, age, size]" },
        sound('[ "$by" != size ] || fail "invalid size limit in row 2"'),
      ],
      "a value that needs another flag": [
        { "--by <KEY>": "Sort [possible values: name, age, size]" },
        sound('[ "$by" != size ] || reject "size is invalid without --all"'),
      ],
    },
  },
  {
    check: "p3-help-is-true",
    id: "schema-violated",
    ran: "tally --json sample.json",
    says: "rows must be integer",
    faulty: [
      { ...JSON_FLAG, "--schema": "Print the schema of the output" },
      `${SCHEMA}; ${NEEDS_FILE}; echo '{"rows":"2"}'`,
    ],
    alike: {
      "the schema of something else": [
        { ...JSON_FLAG, "--schema": "Print the schema of the settings" },
        `${SCHEMA}; ${NEEDS_FILE}; echo '{"rows":"2"}'`,
      ],
      "output that fits": [{ ...JSON_FLAG, "--schema": "Print the schema of the output" }, `${SCHEMA}; ${sound(":")}`],
    },
  },
];

describe.for(ROWS)("$id in `$ran`", ({ check, id, ran, says = "", faulty, alike }) => {
  const findingsOn = async (tool) =>
    resultOf(await checked(toolWithFlags(...tool), { only: [check] }), check).findings.filter(
      (found) => found.id === id,
    );

  test("is found once, with the fewest flags", async () => {
    expect(await findingsOn(faulty)).toMatchObject([{ ran, message: expect.stringContaining(says), since: "0.3.0" }]);
  });

  test.for(Object.entries(alike))("is not %s", async ([, tool]) => {
    expect(await findingsOn(tool)).toEqual([]);
  });
});

test("a cause that several commands share is one finding, and each other cause is another", async () => {
  const reading = (about, more = "") => ({
    about,
    usage: "<FILE>",
    code: `${more} [ -e "$1" ] || fail "no such file"; [ -s "$1" ] || crash EOFError; echo alpha`,
  });
  const tool = toolWith({
    show: reading("Show books"),
    cat: reading("Print books", '[ ! -d "$1" ] || crash IOError;'),
  });
  const { findings } = resultOf(await checked(tool, { only: ["p4-bad-args"] }), "p4-bad-args");
  expect(findings.map(({ command, cause, also_in }) => [command, cause.split(" ")[0], also_in]).sort()).toEqual([
    ["cat", "IOError", undefined],
    ["show", "EOFError", ["cat"]],
  ]);
});

test("a command that crashes in two ways has a finding for each", async () => {
  const program = toolWithFlags({}, '[ $# = 1 ] || crash parse; [ -e "$1" ] || crash read; echo 2');
  const { findings } = resultOf(await checked(program, { only: ["p4-bad-args"] }), "p4-bad-args");
  expect(
    findings
      .filter(({ id }) => id === "stack-trace")
      .map(({ ran }) => ran)
      .sort(),
  ).toEqual(["tally", "tally anc-missing.json"]);
});

test("a finding's line shows the fault on a file that is not text, and a replay tells when it is mended", async () => {
  const tool = (onBytes) => toolWithFlags({}, sound(`iconv -f utf-8 -t utf-8 "$1" >/dev/null 2>&1 || ${onBytes}`));
  const broken = tool("crash decode");
  const scorecard = await checked(broken, { only: ["p4-bad-args"] });
  const [{ reproduce, message }] = resultOf(scorecard, "p4-bad-args").findings;
  expect(message).toContain("a file that is not UTF-8");
  expect((await pasted(reproduce, { path: dirname(broken) })).stderr).toContain("Traceback");

  const cwd = folderWith({ "card.json": JSON.stringify(scorecard) });
  const statusOn = async (program) =>
    JSON.parse((await anc(["replay", "card.json", program, "--json"], { cwd })).stdout).findings[0].status;
  expect([await statusOn(broken), await statusOn(tool('fail "not text"'))]).toEqual(["still-there", "gone"]);
});

describe("the budget", () => {
  const clashing = () => toolWithFlags(switches(14), sound('[ -z "$s1" ] || [ -z "$s2" ] || reject "those two clash"'));

  test("covers every flag and pair around a clash, and says so", async () => {
    const program = clashing();
    const scorecard = await checked(program);
    expect(scorecard.run.exercise).toMatchObject({ flags: { tried: 14, of: 14 }, pairs: { tried: 91, of: 91 } });
    expect(resultOf(scorecard, "p3-help-is-true")).toMatchObject({ status: "pass", confidence: "high" });
    expect((await anc(["check", program])).stdout).toContain("100% of flags and 100% of their pairs tried");
  });

  test("that is short says what share it got to, and makes the pass less sure", async () => {
    const scorecard = await checked(toolWithFlags(switches(200), sound(":")), { maxRuns: 60 });
    const { tried, of } = scorecard.run.exercise.flags;
    expect([tried > 0, tried < of, of]).toEqual([true, true, 200]);
    expect(resultOf(scorecard, "p3-help-is-true")).toMatchObject({ status: "pass", confidence: "medium" });
  });

  test("goes to the same runs whatever the number of jobs", async () => {
    const program = clashing();
    const runsAt = async (jobs) =>
      (await watched(program, { jobs, maxRuns: 150 })).runs.map(({ command }) => command).sort();
    expect(await runsAt(8)).toEqual(await runsAt(1));
  });

  test("is not spent on a flag that waits", async () => {
    const { runs } = await watched(toolWithFlags({ "--watch": "Run again on changes", ...switches(1) }, sound(":")));
    expect([runs.some(({ args }) => args.includes("--s1")), runs.some(({ args }) => args.includes("--watch"))]).toEqual(
      [true, false],
    );
  });
});

test("help is not credited where no command works", async () => {
  const result = resultOf(await checked(toolWithFlags(switches(2), 'fail "the store is locked"')), "p3-help-is-true");
  expect(result).toMatchObject({
    status: "skip",
    evidence: expect.stringContaining("no listed flag was tried on a command that works"),
  });
});

test("help is not credited where the parser takes any flag", async () => {
  const list = { about: "List the books", flags: ["json"], lenient: true, code: "echo '[]'" };
  expect(resultOf(await checked(toolWith({ list })), "p3-help-is-true")).toMatchObject({
    status: "skip",
    evidence: expect.stringContaining("it takes any flag"),
  });
});
