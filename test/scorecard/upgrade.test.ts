import { describe, expect, test } from "vitest";
import { gate } from "../../src/scorecard/gate.js";
import { adviceWithHarm, withHarm } from "../../src/scorecard/harm.js";
import { exercised, finding, result, scorecard } from "../fixtures/scorecards.js";

const crash = (command, more = {}) => ({
  ...finding(command, "It crashes.", "stack-trace"),
  case: { kind: "plain", origin: "synopsis" },
  ...more,
});
const today = (results, more) => exercised(scorecard(results.map(withHarm), { anc: { version: "0.2.0" }, ...more }));
const crashing = (...findings) => today([result("p4-bad-args", "fail", { findings })]);
const exitCodeOf = (card, options) => gate(card, { failOn: null, minScore: null, baseline: null, ...options }).exitCode;

describe("a baseline of an earlier release", () => {
  const passed = exercised(scorecard({ "p4-bad-args": "pass" }));

  test.for([
    ["skipped the check", exercised(scorecard({ "p4-bad-args": "skip" })), crash("list")],
    ["did not know the fault", passed, crash("list", { since: "0.2.0" })],
    [
      "changed the wrong word",
      passed,
      crash("list", {
        case: { kind: "missing-thing", invocation: { command: ["list"], flags: [{ name: "--yes", after: 0 }] } },
      }),
    ],
    ["ran no command", scorecard({ "p4-bad-args": "pass" }), crash("list")],
    ["ran out of runs", { ...passed, run: { ...passed.run, probes: 400 } }, crash("list")],
  ])("shows a miss and does not gate it, where it %s", ([, baseline, found]) => {
    expect(gate(crashing(found), { failOn: "advice", minScore: null, baseline })).toMatchObject({
      exitCode: 0,
      notes: [
        "Not in the baseline, so not gated: p4-bad-args.",
        expect.stringContaining("anc 0.1.0, which did not look"),
      ],
    });
  });

  test("still gates what it did look for", () => {
    expect(exitCodeOf(crashing(crash("list")), { baseline: passed })).toBe(2);
  });

  test("does not gate advice that is new in this release", () => {
    const advice = [
      { id: "never-ends", message: "It hangs.", fix: "End.", findings: [crash("list", { since: "0.2.0" })] },
    ];
    const card = today([result("p4-bad-args", "pass")], { advice });
    expect(exitCodeOf(card, { baseline: passed, failOn: "advice" })).toBe(0);
    expect(exitCodeOf(card, { baseline: today([result("p4-bad-args", "pass")]), failOn: "advice" })).toBe(1);
  });
});

test("a baseline of this release gates all of it", () => {
  const baseline = today([result("p4-bad-args", "skip")]);
  expect(exitCodeOf(crashing(crash("list", { since: "0.2.0" })), { baseline })).toBe(2);
});

describe("--fail-on bug", () => {
  const failOn = "bug";
  const hang = adviceWithHarm({ id: "truncated-when-piped", message: "It hangs.", fix: "End." });

  test.for([
    ["a gap and polish", today([result("p2-json-output", "fail"), result("p2-raw-flag", "warn")]), 0],
    ["a bug", crashing(crash("list")), 2],
    ["a bug in a check that only warns", today([result("p5-idempotency", "warn", { findings: [crash("init")] })]), 2],
    ["a bug that is waived", today([result("p4-bad-args", "fail", { findings: [crash("list")], waiver: "known" })]), 0],
    ["advice that is a bug", today([], { advice: [hang] }), 2],
  ])("with %s", ([, card, exitCode]) => {
    expect(exitCodeOf(card, { failOn })).toBe(exitCode);
  });

  test("with a baseline gates only a bug that is not in it", () => {
    const baseline = crashing(crash("list"));
    expect(
      exitCodeOf(crashing(crash("list"), finding("add", "It lacks a flag.", "no-flag")), { failOn, baseline }),
    ).toBe(0);
    expect(exitCodeOf(crashing(crash("list"), crash(null)), { failOn, baseline })).toBe(2);
  });
});

describe("a fault that a flag brings out", () => {
  const later = (...findings) => today([result("p4-bad-args", "fail", { findings })], { anc: { version: "0.3.0" } });
  const byFlag = (command, cause) => crash(command, { since: "0.3.0", cause });

  test("is not gated by a baseline of 0.2, which still gates what it looked for", () => {
    const baseline = today([result("p4-bad-args", "pass")]);
    const found = [byFlag("list", "KeyError"), crash("list", { since: "0.2.0" })];
    expect(found.map((one) => exitCodeOf(later(one), { baseline }))).toEqual([0, 2]);
  });

  test("is known by its cause, in whichever command it shows", () => {
    const baseline = later(byFlag("list", "KeyError"));
    const found = [byFlag("show", "KeyError"), byFlag("list", "IOError"), byFlag(null, "IOError")];
    expect(found.map((one) => exitCodeOf(later(one), { baseline }))).toEqual([0, 2, 2]);
  });
});

test("--fail-on bug lets through an error that the baseline has too", () => {
  const [failed, passed] = ["error", "pass"].map((status) => today([result("p4-bad-args", status)]));
  expect([failed, passed].map((baseline) => exitCodeOf(failed, { baseline, failOn: "bug" }))).toEqual([0, 2]);
});
