import { expect, test } from "vitest";
import { renderGithub } from "../../src/report/github.js";
import { at, exercised, finding, hostileScorecard, result, scorecard } from "../fixtures/scorecards.js";

const linesOf = (card, gate) => renderGithub(card, { folder: ".", file: "go.mod" }, gate).trimEnd().split("\n");
const titles = (lines) => lines.map((line) => /^::(\w+) .*title=(?:.*\()?([\w-]+)\)?::/.exec(line).slice(1).join(" "));

test("escapes %, CR and LF in a message, and also : and , in a property", () => {
  const miss = result("p1-a", "fail", {
    label: "50%: a, b",
    evidence: "100%\nkey: a, b",
    fix: null,
    locations: [at("a,b:c\r\n%.go", 3, 7)],
  });
  expect(linesOf(scorecard([miss]))[0]).toBe(
    "::error file=a%2Cb%3Ac%0D%0A%25.go,line=3,col=7,title=50%25%3A a%2C b (p1-a)::[p1-a] 100%25%0Akey: a, b",
  );
});

test("gives each finding its level, then the advice and the score", () => {
  const results = [
    result("p1-waived", "fail", { waiver: "known" }),
    result("p2-warn", "warn"),
    result("p3-fail", "fail"),
    result("p4-ok", "pass"),
  ];
  const lines = linesOf(
    scorecard(results, { advice: [{ id: "unused-waiver", message: "Stale.", fix: "Remove it." }] }),
  );
  expect(titles(lines)).toEqual([
    "error p3-fail",
    "warning p2-warn",
    "notice p1-waived",
    "notice unused-waiver",
    "notice anc",
  ]);
  expect(lines[0]).toContain("file=go.mod,line=1,");
  expect(lines.at(-1)).toContain("Score 25%25, no command run.");
});

test("puts what blocks first, and every check before any second place", () => {
  const card = scorecard([
    result("p1-known", "fail", { locations: [at("a"), at("b")] }),
    result("p2-other", "fail"),
    result("p3-young", "fail"),
  ]);
  const lines = linesOf(card, { blocking: ["p3-young"], reasons: ["It got worse."], notes: ["One got better."] });
  expect(titles(lines).slice(0, 4)).toEqual(["error p3-young", "error p1-known", "error p2-other", "error p1-known"]);
  expect(lines.at(-1)).toContain("It got worse.%0AOne got better.");
});

test("each command at fault has its annotation, and the last line counts the commands", () => {
  const card = scorecard([result("p4-a", "fail", { findings: [finding("add"), finding("list")], fix: null })]);
  const lines = linesOf(exercised(card));
  expect(lines.slice(0, -1).map((line) => line.split("::")[2])).toEqual([
    "[p4-a] It fails on add.%0AReproduce: notes init; notes add",
    "[p4-a] It fails on list.%0AReproduce: notes init; notes list",
  ]);
  expect(lines.at(-1)).toMatch(/No badge\..*4 of 4 commands run, 3 reached\.$/);
});

test("a tool's text cannot start a command of its own", () => {
  const lines = linesOf(hostileScorecard());
  expect(lines).toHaveLength(4);
  for (const line of lines)
    expect(line).toMatch(/^::(?:error|notice) (?:(?:file|line|col|title)=[^:,\p{Cc}]+,?)+::\P{Cc}+$/u);
});
