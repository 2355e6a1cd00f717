import picocolors from "picocolors";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { renderRaw, renderText } from "../../src/report/text.js";
import { withHarm } from "../../src/scorecard/harm.js";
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

test("bugs come first with their output and fix, then one entry for each gap, then a line of polish", () => {
  const crash = (command) => ({
    ...finding(command, `\`notes ${command}\` crashed.`, "stack-trace"),
    ran: `notes ${command}`,
    excerpt: "Traceback …\nKeyError",
  });
  const card = scorecard(
    [
      result("p2-raw-flag", "warn", { waiver: "planned" }),
      result("p2-json-errors", "fail", { caused_by: "p2-json-output" }),
      result("p2-json-output", "fail"),
      result("p2-structured-output", "fail"),
      result("p3-help", "pass"),
      result("code-unwrap", "fail"),
      result("p4-bad-args", "fail", { findings: [crash("add"), crash("list")] }),
      result("p5-idempotency", "skip", { evidence: "Could not be measured: no probe." }),
    ].map(withHarm),
    { advice: [{ id: "help-too-long", message: "The page is long.", fix: "Add -h." }] },
  );
  expect(render(exercised(card))).toBe(`notes 1.4.2 (9 probes with no sandbox; 4 of 4 commands run, 3 reached)

Bugs
  [FAIL] Label of p4-bad-args (p4-bad-args)
    \`notes add\` crashed. The same in \`list\`.
    | KeyError
    Fix: Fix of p4-bad-args.

Gaps
  [FAIL] Evidence of p2-json-output. (p2-json-output)
    With it: p2-json-errors, p2-structured-output

Polish: code-unwrap, p2-raw-flag (waived)
Advice: help-too-long

8 checks: 1 pass, 1 warn, 5 fail, 1 skip, 0 error
Score: 14%, 3 of 4 commands reached
No badge. The score is 14%, and the badge needs 80%.
1 miss waived: not gated, but still in the score.
--verbose shows every check with its proof and its fix, and what to add for the 1 check that could not be measured.
`);
});

test("polish that alone made the gate red is spelt out", () => {
  const gate = { exitCode: 2, blocking: ["code-unwrap"], reasons: [], notes: [] };
  expect(render(MIXED)).not.toContain("y.unwrap()");
  expect(render(MIXED, { gate })).toContain("    src/a.rs:1:10  let x = y.unwrap();  # 1 of 7\n");
});

test("--verbose shows the command of each finding", () => {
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
])("the title and the lines at the score say that commands were left out: %j", ([counts, said]) => {
  const reason = "Some were left out. Pass a flag.";
  const lines = render(exercised(COMMANDS, { ...counts, reason }))
    .trimEnd()
    .split("\n");
  expect(lines[0]).toContain(said);
  expect(lines[lines.findIndex((line) => line.startsWith("Score: ")) + 1]).toBe(reason);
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
  expect(text.match(/\[[A-Z]+]/g)).toEqual(["[FAIL]", "[WARN]"]);
  expect(text.match(/^\S.*/gm)).toEqual([
    "Gaps",
    "Polish: code-unwrap",
    "Advice: help-too-long",
    "6 checks: 1 pass, 1 warn, 2 fail, 2 skip, 0 error",
    "Score: 25%, no command run",
  ]);
});

test("under spec 0.7, rows and the summary line have that edition's statuses", () => {
  const results = [result("p1-out", "fail", { nuance: "opt_out" }), result("p1-none", "skip", { nuance: "n_a" })];
  const card = scorecard(results, { schema_version: "0.9" });
  expect(render(card, { verbose: true }).match(/\[.{4}]/g)).toEqual(["[OPT ]", "[N/A ]"]);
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
