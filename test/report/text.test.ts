import picocolors from "picocolors";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { renderRaw, renderText } from "../../src/report/text.js";
import {
  at,
  exercised,
  finding,
  hostileScorecard,
  planStep,
  result,
  scorecard,
  scoring,
} from "../fixtures/scorecards.js";

const render = (card, options = {}) =>
  renderText(card, {
    colors: picocolors.createColors(false),
    columns: null,
    quiet: false,
    verbose: false,
    sourceLines: new Map([["src/a.rs:1", "\tlet x = y.unwrap();"]]),
    gate: null,
    ...options,
  });

const MIXED = scorecard(
  [
    result("code-unwrap", "fail", {
      proof: [],
      locations: [1, 2, 3, 4, 5, 6, 7].map((line) => at("src/a.rs", line, 10)),
    }),
    result("p1-passed", "pass"),
    result("p1-skipped", "skip"),
    result("p1-warned", "warn", { waiver: "planned", fix: "Add this:\n[[probe]]" }),
    result("p1-unmeasured", "skip", { evidence: "Could not be measured: no probe." }),
    result("p1-failed", "fail"),
  ],
  { advice: [{ id: "help-too-long", message: "The page is long.", fix: "Add -h." }] },
);

const COMMANDS = scorecard(
  [
    result("p4-crash", "fail", {
      findings: [finding("db migrate", "It ends in a trace."), finding("list", "`notes list` exits 0.")],
    }),
  ],
  { plan: [1, 2, 3, 4].map((step) => planStep(step)) },
);

test("a miss takes three lines and leads its group, and skips fold", () => {
  expect(render(MIXED)).toBe(`notes 1.4.2 (9 probes with no sandbox)

P1 — Non-Interactive by Default
  [FAIL] Label of p1-failed (p1-failed)
         Evidence of p1-failed.
         Ran: notes --help
  [WARN] Label of p1-warned (p1-warned)
         Evidence of p1-warned.
         Ran: notes --help
         Waived: planned
  [PASS] Label of p1-passed (p1-passed)
  [SKIP] 2 skipped: p1-skipped, p1-unmeasured

Code Quality
  [FAIL] Label of code-unwrap (code-unwrap)
         Evidence of code-unwrap.
         src/a.rs:1:10  let x = y.unwrap();  # 1 of 7

Advice (not scored)
  help-too-long
    The page is long.
    Fix: Add -h.

6 checks: 1 pass, 1 warn, 2 fail, 2 skip, 0 error
Score: 25%
No badge. The score is 25%, and the badge needs 80%.
1 miss waived: not gated, but still in the score.
--verbose shows every finding, with its output and its fix.
1 check could not be measured; --verbose says what to add.
`);
});

test("a miss shows the command of its first finding, and --verbose that of each", () => {
  expect(render(COMMANDS)).toContain("Evidence of p4-crash.\n         Ran: notes init; notes db migrate  # 1 of 2\n");
  expect(render(COMMANDS, { verbose: true })).toContain(`
         - db migrate: It ends in a trace.
           $ notes init; notes db migrate
         - \`notes list\` exits 0.
           $ notes init; notes list
`);
});

test("the report ends with the first three steps of the plan", () => {
  expect(render(COMMANDS).split("\n").slice(-5)).toEqual([
    "Fix first (for all 4 steps with code, add: --json | anc plan -)",
    "  1. Step 1 (then 10%)",
    "  2. Step 2 (then 20%)",
    "  3. Step 3 (then 30%)",
    "",
  ]);
});

test.for([
  [{ level: "off", commands: 4, run: 0, reached: 0 }, "commands not run"],
  [{ level: "reads", commands: 4, run: 2, reached: 1 }, "2 of 4 commands run, 1 reached"],
])("the first and last lines say that commands were left out: %j", ([counts, said]) => {
  const reason = "Some were left out. Pass a flag.";
  const lines = render(exercised(COMMANDS, { ...counts, reason }))
    .trimEnd()
    .split("\n");
  expect([lines[0], lines[1], lines.at(-1)]).toEqual([expect.stringContaining(said), reason, reason]);
});

test("commands that were not reached are named with their errors, above config that parses", () => {
  const env = ["[world]", 'env = { TOKEN = "<value>" }'];
  const unreached = [
    { command: "deploy", error: "no such stage", mend: ["[[probe]]", 'args = ["deploy", "<STAGE>"]'] },
    { command: "pull", error: "set TOKEN", mend: env },
    { command: "push", error: "set TOKEN", mend: env },
    { command: "sync", error: "could not connect", mend: [] },
  ];
  const text = render(COMMANDS, { unreached });
  expect(text).toContain(
    "Not reached:\n  `deploy`: no such stage\n  `pull` and `push`: set TOKEN\n  `sync`: could not connect\n",
  );
  expect(parse(/ {2}\[world].*?\n\n/s.exec(text)[0])).toEqual({
    world: { env: { TOKEN: "<value>" } },
    probe: [{ args: ["deploy", "<STAGE>"] }],
  });
});

test("--verbose unfolds skips, locations, fixes and the proof of a pass", () => {
  const text = render(MIXED, { verbose: true });
  expect(text).toContain("  [SKIP] Label of p1-skipped (p1-skipped)\n         Evidence of p1-skipped.");
  expect(text).toContain("src/a.rs:7:10");
  expect(text).toContain("$ notes --help  # exit 0\n         | Excerpt of p1-passed");
  expect(text).toContain("Fix: Add this:\n              [[probe]]");
});

test("--quiet keeps only findings, the summary line and the score", () => {
  const text = render(MIXED, { quiet: true });
  expect(text.match(/\[[A-Z]+]/g)).toEqual(["[FAIL]", "[FAIL]", "[WARN]"]);
  expect(text.match(/^\S.*/gm)).toEqual(["6 checks: 1 pass, 1 warn, 2 fail, 2 skip, 0 error", "Score: 25%"]);
});

test("under spec 0.7, rows and the summary line have that edition's statuses", () => {
  const results = [result("p1-out", "fail", { nuance: "opt_out" }), result("p1-none", "skip", { nuance: "n_a" })];
  const card = scorecard(results, { schema_version: "0.9" });
  expect(render(card).match(/\[.{4}]/g)).toEqual(["[OPT ]", "[N/A ]"]);
  expect(render(card)).toContain("2 checks: 0 pass, 0 warn, 0 fail, 1 opt_out, 1 n_a, 0 skip, 0 error\n");
  expect(renderRaw(card)).toBe("p1-out\tOPT_OUT\np1-none\tN_A\n");
});

test("a gate says why it is red", () => {
  const gate = { exitCode: 2, blocking: ["p1-failed"], reasons: ["p1-failed got worse."], notes: ["A note."] };
  expect(render(MIXED, { gate })).toContain("Gate: not passed (exit 2)\n  p1-failed got worse.\n  A note.\n");
});

test("the badge is offered only when it is earned", () => {
  expect(render(scoring(80))).toMatch(/\(https:\/\/anc\.dev\/score\/notes\)\nanc\.dev serves .* own list.*--badge/);
  expect(render(scoring(70))).not.toContain("agent-native");
});

test("prose is wrapped to the terminal, and loses no word", () => {
  const evidence = "word ".repeat(60).trim();
  const text = render(scorecard([result("p1-long", "fail", { evidence, fix: evidence })]), {
    columns: 60,
    verbose: true,
  });
  expect(Math.max(...text.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(60);
  expect(text.match(/word/g)).toHaveLength(120);
});

test.for([false, true])("text from a tool can neither steer the terminal nor start a line; verbose %s", (verbose) => {
  const text = render(hostileScorecard(), { verbose });
  expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(text).not.toMatch(/^(?:::error|# heading)/m);
});

test("a line of source is shown once, though a proof quotes it too", () => {
  const proof = [
    { command: "anc check --source", exit_code: null, signal: null, excerpt: "src/a.rs:1:10: y.unwrap()" },
  ];
  const text = render(scorecard([result("code-unwrap", "fail", { proof, locations: [at("src/a.rs", 1, 10)] })]), {
    verbose: true,
  });
  expect(text.match(/y\.unwrap/g)).toHaveLength(1);
});
