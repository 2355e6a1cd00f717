import { describe, expect, test } from "vitest";
import { CHECKS } from "../../src/checks/index.js";
import { renderSarif } from "../../src/report/sarif.js";
import { sarifErrors } from "../fixtures/sarif-schema.js";
import { at, exercised, finding, hostileScorecard, result, scorecard } from "../fixtures/scorecards.js";

function logOf(card, lines = {}, anchor = { folder: ".", file: "Cargo.toml" }) {
  return JSON.parse(renderSarif({ scorecard: card, sourceLines: new Map(Object.entries(lines)) }, anchor));
}
const resultsOf = (results, ...rest) => logOf(scorecard(results), ...rest).runs[0].results;
const placeOf = ({ locations: [{ physicalLocation }] }) => physicalLocation;

describe("the SARIF 2.1.0 schema", () => {
  const everyKind = scorecard([
    ...["pass", "warn", "fail", "skip", "error"].map((status) => result(`p1-${status}`, status)),
    result("p2-waived", "fail", { waiver: "known", locations: [at("src/a b#ü.rs", 3, 7), at("src/c.rs")] }),
  ]);

  test.for([
    ["every kind of result", everyKind],
    ["every check", scorecard(CHECKS.map(({ id }) => result(id, "fail")))],
    ["no result", scorecard([])],
    ["hostile text", hostileScorecard()],
  ])("accepts a log with %s", ([, card]) => {
    expect(sarifErrors(logOf(card))).toEqual([]);
  });

  test("is really applied", () => {
    const log = logOf(everyKind);
    log.runs[0].results[0].level = "severe";
    expect(sarifErrors(log)).not.toEqual([]);
  });
});

test("each place of a finding is a result, and a finding with none points at the anchor", () => {
  const results = resultsOf(
    [
      result("p1-run", "warn"),
      result("p1-ok", "pass"),
      result("p4-code", "fail", { locations: [at("a b.rs", 3, 7), at("c.rs")] }),
    ],
    {},
    { folder: "tools/cli", file: "Cargo.toml" },
  );
  expect(results.map((one) => [one.ruleId, one.level, placeOf(one).artifactLocation.uri])).toEqual([
    ["p1-run", "warning", "tools/cli/Cargo.toml"],
    ["p4-code", "error", "tools/cli/a%20b.rs"],
    ["p4-code", "error", "tools/cli/c.rs"],
  ]);
  expect(placeOf(results[1]).region).toEqual({ startLine: 3, startColumn: 7 });
});

test("a result says how to fix it, and its rule why that matters", () => {
  const [check] = CHECKS;
  const [run] = logOf(scorecard([result("p1-ok", "pass"), result(check.id, "fail")])).runs;
  const rule = run.tool.driver.rules[run.results[0].ruleIndex];
  expect(rule).toMatchObject({ id: check.id, help: { text: `Fix of ${check.id}.` } });
  expect(rule.fullDescription.text).toContain(check.why);
  expect(run.results[0].message.text).toBe(`Evidence of ${check.id}.\nRan: notes --help\nFix: Fix of ${check.id}.`);
});

test("each command at fault is a result with its reproduction, and the run counts the commands", () => {
  const card = scorecard([result("p4-a", "fail", { findings: [finding("add"), finding("list")], fix: null })]);
  const [run] = logOf(exercised(card)).runs;
  expect(run.results.map(({ message }) => message.text)).toEqual([
    "It fails on add.\nReproduce: notes init; notes add",
    "It fails on list.\nReproduce: notes init; notes list",
  ]);
  expect(run.invocations[0].toolExecutionNotifications[0].message.text).toBe("4 of 4 commands run, 3 reached.");
});

test("a waived miss is a suppressed note", () => {
  expect(resultsOf([result("p1-a", "fail", { waiver: "known" })])).toMatchObject([
    { level: "note", suppressions: [{ kind: "external", justification: "known" }] },
  ]);
});

describe("a fingerprint", () => {
  const printsOf = (lines, evidence = "Seen.") => {
    const locations = Object.keys(lines).map((key) => at(key.split(":")[0], Number(key.split(":")[1])));
    const results = resultsOf([result("p4-a", "fail", { locations, evidence })], lines);
    return results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash);
  };

  test("survives a move, new indentation and other evidence", () => {
    expect(printsOf({ "a.rs:90": "    x.unwrap()" }, "Seen twice.")).toEqual(printsOf({ "a.rs:3": "x.unwrap()" }));
  });

  test("stays with a command when another command is mended", () => {
    const lastOf = (...commands) =>
      resultsOf([result("p4-a", "fail", { findings: commands.map((name) => finding(name)) })]).at(-1);
    expect(lastOf("add", "list").partialFingerprints).toEqual(lastOf("list").partialFingerprints);
    expect(lastOf("add").partialFingerprints).not.toEqual(lastOf("list").partialFingerprints);
  });

  test("differs between lines that read the same", () => {
    expect(new Set(printsOf({ "a.rs:1": "x()", "a.rs:2": "x()", "b.rs:1": "x()", "a.rs:3": "y()" })).size).toBe(4);
  });
});

test("a tool's text makes no link and keeps no control sequence", () => {
  for (const { message } of logOf(hostileScorecard()).runs[0].results) {
    expect(message.text).toContain("https://example.com");
    expect(message.text).not.toMatch(/\]\(|[^\P{Cc}\n]/u);
  }
});

test("a log is cut to the 25,000 results that GitHub takes, keeping every check and the gravest", () => {
  const places = (amount) => Array.from({ length: amount }, (_, line) => at("a.rs", line + 1));
  const [run] = logOf(
    scorecard([
      result("p1-many", "warn", { locations: places(25_000) }),
      result("p2-one", "warn"),
      result("p3-grave", "fail", { locations: places(10) }),
    ]),
  ).runs;
  const times = (id) => run.results.filter(({ ruleId }) => ruleId === id).length;
  expect(["p1-many", "p2-one", "p3-grave"].map(times)).toEqual([24_989, 1, 10]);
  expect(run.invocations[0].toolExecutionNotifications.at(-1).message.text).toContain("25000 of 25011 results");
});
