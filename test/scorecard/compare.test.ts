import { expect, test } from "vitest";
import { compareResults } from "../../src/scorecard/compare.js";
import { result } from "../fixtures/scorecards.js";

test.for([
  ["pass", "warn", "worse"],
  ["pass", "fail", "worse"],
  ["warn", "fail", "worse"],
  ["skip", "warn", "worse"],
  ["fail", "error", "worse"],
  ["fail", "warn", "better"],
  ["warn", "pass", "better"],
  ["skip", "pass", "better"],
  ["pass", "skip", "changed"],
  ["fail", "skip", "changed"],
  ["error", "fail", "changed"],
  ["fail", "fail", "same"],
])("%s to %s is %s", ([before, after, change]) => {
  expect(compareResults([result("p1-a", before)], [result("p1-a", after)])).toMatchObject([{ before, after, change }]);
});

test("a check of only one list is new or gone, whatever its status", () => {
  expect(compareResults([result("p1-old", "pass")], [result("p1-young", "fail")])).toMatchObject([
    { change: "new", before: null, after: "fail", result: { id: "p1-young" } },
    { change: "gone", before: "pass", after: null, result: { id: "p1-old" } },
  ]);
});
