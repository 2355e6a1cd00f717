import picocolors from "picocolors";
import { expect, test } from "vitest";
import { renderText } from "../../src/report/text.js";
import { at, hostileScorecard, result, scorecard, scoring } from "../fixtures/scorecards.js";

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

test("misses lead each group, skips fold, and advice follows the score", () => {
  expect(render(MIXED)).toBe(`notes 1.4.2 (9 probes with no sandbox)

P1 — Non-Interactive by Default
  [FAIL] Label of p1-failed (p1-failed)
         Evidence of p1-failed.
         $ notes --help  # exit 0
         | Excerpt of p1-failed
         Fix: Fix of p1-failed.
  [WARN] Label of p1-warned (p1-warned)
         Evidence of p1-warned.
         $ notes --help  # exit 0
         | Excerpt of p1-warned
         Fix: Add this:
              [[probe]]
         Waived: planned
  [PASS] Label of p1-passed (p1-passed)
  [SKIP] 2 skipped: p1-skipped, p1-unmeasured

Code Quality
  [FAIL] Label of code-unwrap (code-unwrap)
         Evidence of code-unwrap.
         src/a.rs:1:10  let x = y.unwrap();
         src/a.rs:2:10
         src/a.rs:3:10
         src/a.rs:4:10
         src/a.rs:5:10
         … and 2 more
         Fix: Fix of code-unwrap.

6 checks: 1 pass, 1 warn, 2 fail, 2 skip, 0 error
Score: 25%
1 miss waived: not gated, but still in the score.
1 check could not be measured; --verbose says what to add.

Advice (not scored)
  help-too-long
    The page is long.
    Fix: Add -h.
`);
});

test("--verbose unfolds skips, locations and the proof of a pass", () => {
  const text = render(MIXED, { verbose: true });
  expect(text).toContain("  [SKIP] Label of p1-skipped (p1-skipped)\n         Evidence of p1-skipped.");
  expect(text).toContain("src/a.rs:7:10");
  expect(text).toContain("| Excerpt of p1-passed");
});

test("--quiet keeps only findings and the summary line", () => {
  const text = render(MIXED, { quiet: true });
  expect(text.match(/\[[A-Z]+]/g)).toEqual(["[FAIL]", "[FAIL]", "[WARN]"]);
  expect(text.match(/^\S.*/gm)).toEqual(["6 checks: 1 pass, 1 warn, 2 fail, 2 skip, 0 error"]);
  expect(render(scoring(100), { quiet: true })).toBe("10 checks: 10 pass, 0 warn, 0 fail, 0 skip, 0 error\n");
});

test("a gate says why it is red", () => {
  const gate = { exitCode: 2, blocking: ["p1-failed"], reasons: ["p1-failed got worse."], notes: ["A note."] };
  expect(render(MIXED, { gate })).toContain("Gate: not passed (exit 2)\n  p1-failed got worse.\n  A note.\n");
});

test("the badge is offered only when it is earned", () => {
  expect(render(scoring(80))).toMatch(/\(https:\/\/anc\.dev\/score\/notes\)\nanc\.dev serves .* own list.*--badge/);
  expect(render(scoring(70))).not.toContain("badge");
});

test("prose is wrapped to the terminal, and loses no word", () => {
  const evidence = "word ".repeat(60).trim();
  const text = render(scorecard([result("p1-long", "fail", { evidence, fix: evidence })]), { columns: 60 });
  expect(Math.max(...text.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(60);
  expect(text.match(/word/g)).toHaveLength(120);
});

test("text from a tool can neither steer the terminal nor start a line", () => {
  const text = render(hostileScorecard(), { verbose: true });
  expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(text).not.toMatch(/^(?:::error|# heading)/m);
});

test("a line of source is shown once, though a proof quotes it too", () => {
  const proof = [
    { command: "anc check --source", exit_code: null, signal: null, excerpt: "src/a.rs:1:10: y.unwrap()" },
  ];
  const text = render(scorecard([result("code-unwrap", "fail", { proof, locations: [at("src/a.rs", 1, 10)] })]));
  expect(text.match(/y\.unwrap/g)).toHaveLength(1);
});
