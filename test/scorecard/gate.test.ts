import { describe, expect, test } from "vitest";
import { gate } from "../../src/scorecard/gate.js";
import { at, exercised, finding, result, scorecard, scoring } from "../fixtures/scorecards.js";

const gated = (card, options = {}) => gate(card, { failOn: null, minScore: null, baseline: null, ...options });

describe("--fail-on", () => {
  test.for([
    ["pass", null, 0],
    ["skip", null, 0],
    ["warn", null, 1],
    ["fail", null, 2],
    ["error", null, 2],
    ["warn", "warn", 1],
    ["warn", "fail", 0],
    ["fail", "fail", 2],
    ["fail", "never", 0],
    ["error", "never", 2],
  ])("a %s under %s exits %i", ([status, failOn, exitCode]) => {
    expect(gated(scorecard({ "p1-a": "pass", "p2-b": status }), { failOn }).exitCode).toBe(exitCode);
  });

  test("names every check that made the run red, and no other", () => {
    const outcome = gated(scorecard({ "p1-a": "fail", "p2-b": "warn", "p3-c": "fail" }), { failOn: "fail" });
    expect(outcome.reasons).toEqual(["2 checks failed: p1-a and p3-c."]);
    expect(outcome.blocking).toEqual(["p1-a", "p3-c"]);
  });

  test("lets a waived miss through", () => {
    expect(gated(scorecard([result("p1-a", "fail", { waiver: "on purpose" })]))).toMatchObject({
      exitCode: 0,
      reasons: [],
    });
  });
});

describe("--min-score", () => {
  test("is met by an equal score, and is then the only gate", () => {
    expect(gated(scoring(70), { minScore: 70 }).exitCode).toBe(0);
  });

  test("exits 2 below it, even under --fail-on never", () => {
    expect(gated(scoring(70), { minScore: 71, failOn: "never" })).toMatchObject({
      exitCode: 2,
      reasons: ["The score is 70%, below --min-score 71."],
    });
  });

  test("leaves --fail-on in force when both are given", () => {
    expect(gated(scoring(70), { minScore: 50, failOn: "fail" }).exitCode).toBe(2);
  });
});

describe("--baseline", () => {
  const baseline = scorecard({ "p1-a": "fail", "p2-b": "pass", "p3-c": "warn" });
  const against = (statuses, options) =>
    gated(scorecard({ "p1-a": "fail", "p2-b": "pass", "p3-c": "warn", ...statuses }), { baseline, ...options });

  test("lets known misses through in silence", () => {
    expect(against({})).toEqual({ exitCode: 0, blocking: [], reasons: [], notes: [] });
  });

  test("names a regression, and exits by its new status", () => {
    expect(against({ "p2-b": "fail" })).toMatchObject({
      exitCode: 2,
      reasons: ["p2-b got worse than the baseline: pass to fail."],
    });
    expect(against({ "p2-b": "warn" }).exitCode).toBe(1);
    expect(against({ "p2-b": "warn" }, { failOn: "fail" })).toMatchObject({
      exitCode: 0,
      notes: ["Worse than the baseline, but let through by --fail-on fail: p2-b."],
    });
  });

  test("is not appeased by a gain elsewhere", () => {
    expect(against({ "p1-a": "pass", "p3-c": "fail" })).toMatchObject({ exitCode: 2, blocking: ["p3-c"] });
  });

  test.for([
    [{ "p4-d": "fail" }, "Not in the baseline, so not gated: p4-d."],
    [{ "p2-b": "skip" }, "Passed in the baseline but not judged in this run: p2-b."],
    [{ "p1-a": "pass" }, "Better than the baseline; save a new one to keep the gain: p1-a."],
  ])("stays green on %o, with a note", ([statuses, note]) => {
    expect(against(statuses)).toMatchObject({ exitCode: 0, notes: [note] });
  });

  describe("with a miss that it already holds", () => {
    const missIn = (files, waiver = null) =>
      scorecard([result("code-unwrap", "fail", { locations: files.map((file) => at(file)), waiver })]);

    test("notes that it spread", () => {
      expect(gated(missIn(["a.rs", "a.rs"]), { baseline: missIn(["a.rs"]) })).toMatchObject({
        exitCode: 0,
        notes: ["Missed in the baseline too, but now in other places: code-unwrap."],
      });
    });

    test("is red when it spread beyond its waiver", () => {
      expect(gated(missIn(["b.rs", "a.rs"]), { baseline: missIn(["a.rs"], "known") })).toMatchObject({
        exitCode: 2,
        reasons: ["code-unwrap got worse than the baseline: it now misses in places that no waiver covers."],
      });
    });

    test.for([
      ["it spread within its waiver", missIn(["a.rs", "a.rs"], "known"), missIn(["a.rs"], "known")],
      ["only its waiver was removed", missIn(["a.rs"]), missIn(["a.rs"], "known")],
      ["the baseline has no places", missIn(["a.rs"]), missIn([])],
    ])("is green and silent when %s", ([, card, older]) => {
      expect(gated(card, { baseline: older })).toMatchObject({ exitCode: 0, notes: [] });
    });
  });

  test("says when --min-score keeps it from gating", () => {
    const outcome = against({ "p3-c": "fail" }, { minScore: 10 });
    expect(outcome).toMatchObject({ exitCode: 0, notes: [expect.stringMatching(/--fail-on.*p3-c/)] });
  });

  test("says when it is of another tool", () => {
    const { notes } = gated(scorecard({ "p1-a": "fail" }, { name: "other" }), { baseline });
    expect(notes[0]).toBe("The baseline is a scorecard of notes, but this run checked other.");
  });
});

describe("--fail-on advice", () => {
  const advised = (...ids) =>
    scorecard({ "p1-a": "pass" }, { advice: ids.map((id) => ({ id, message: "", fix: "" })) });

  test("counts advice as a warning, which no other level does", () => {
    expect(gated(advised("json-wrapped"), { failOn: "advice" })).toMatchObject({
      exitCode: 1,
      blocking: ["json-wrapped"],
    });
    expect(gated(advised("json-wrapped"), { failOn: "warn" }).exitCode).toBe(0);
    expect(gated(scorecard({ "p1-a": "warn" }), { failOn: "advice" }).exitCode).toBe(1);
  });

  test("with a baseline, counts only advice that is new", () => {
    const options = { failOn: "advice", baseline: advised("json-wrapped") };
    expect(gated(advised("json-wrapped"), options).exitCode).toBe(0);
    expect(gated(advised("json-wrapped", "stale-example"), options).blocking).toEqual(["stale-example"]);
  });
});

describe("exercise and a baseline", () => {
  const failingOn = (...names) => scorecard([result("p4-a", "fail", { findings: names.map((name) => finding(name)) })]);

  test("a command that breaks is gated, though its check already failed on another", () => {
    expect(gated(failingOn("add", "list"), { baseline: failingOn("add") })).toMatchObject({
      exitCode: 2,
      reasons: ["p4-a got worse than the baseline: it now fails on `list` too."],
    });
    expect(gated(failingOn("add"), { baseline: failingOn("add", "list") }).exitCode).toBe(0);
  });

  test("a baseline that records no findings is compared by status alone", () => {
    expect(gated(failingOn("add"), { baseline: failingOn() }).exitCode).toBe(0);
  });

  test("one made without exercise is named as the cause, with the way to renew it", () => {
    const baseline = scorecard({ "p4-a": "pass" });
    const now = exercised(failingOn("add"));
    expect(gated(now, { baseline }).reasons[1]).toMatch(/made without exercise.*To renew it/);
    expect(gated(now, { baseline: exercised(baseline) }).reasons).toHaveLength(1);
    expect(gated(exercised(baseline), { baseline })).toMatchObject({ reasons: [], notes: [] });
  });

  test("one made in another sandbox is named as a possible cause", () => {
    const inside = (sandbox, card) => ({ ...card, run: { ...card.run, sandbox, probes: 40 } });
    const [before, now] = [exercised(scorecard({ "p4-a": "pass" })), exercised(failingOn("add"))];
    const baseline = inside("landlock", before);
    const cause = expect.stringContaining("The earlier run had landlock and this one bubblewrap.");
    expect(gated(inside("bubblewrap", now), { baseline }).reasons).toEqual([expect.any(String), cause]);
    expect(gated(inside("bubblewrap", before), { baseline })).toMatchObject({ reasons: [], notes: [cause] });
    expect(gated(inside("landlock", now), { baseline }).reasons).toHaveLength(1);
  });

  test("a run without exercise says what it cannot see", () => {
    const card = scorecard({ "p4-a": "pass" });
    const now = exercised(card, { level: "off", run: 0, reached: 0, reason: "No sandbox." });
    expect(gated(now, { baseline: exercised(card) }).notes).toEqual([expect.stringContaining("this run did not")]);
  });
});
