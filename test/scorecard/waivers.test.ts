import { expect, test } from "vitest";
import { notApplicable, unmeasured } from "../../src/checks/verdict.js";
import { applyWaivers } from "../../src/scorecard/waivers.js";
import { at, result } from "../fixtures/scorecards.js";

const check = "code-unwrap";
const missIn = (...files) => result(check, "fail", { locations: files.map((file) => at(file)) });

function apply(one, ...waivers) {
  const { results, unused } = applyWaivers(
    [one],
    waivers.map((waiver) => ({ check, reason: "known", ...waiver })),
  );
  return { ...results[0], unused: unused.length };
}

test("a waiver adds its reason and changes nothing else", () => {
  expect(apply(missIn("a.rs"), {})).toEqual({ ...missIn("a.rs"), waiver: "known", unused: 0 });
});

test.for([
  ["src/tables.rs", "src/tables.rs"],
  ["./src/tables.rs", "src/tables.rs"],
  ["src", "src/deep/a.rs"],
  ["src/", "src/a.rs"],
  ["src/**/*.rs", "src/.hidden/a.rs"],
  ["pages/[id].ts", "pages/[id].ts"],
  [".", "a.rs"],
])("the path %s covers %s", ([path, file]) => {
  expect(apply(missIn(file), { paths: [path] }).waiver).toBe("known");
});

test.for([
  ["src", "src2/a.rs"],
  ["*.rs", "src/a.rs"],
  ["!src", "lib/a.rs"],
])("the path %s does not cover %s, and is unused", ([path, file]) => {
  expect(apply(missIn(file), { paths: [path] })).toMatchObject({ waiver: null, unused: 1 });
});

test("a miss with a place outside the paths still counts, and leads with that place", () => {
  expect(apply(missIn("old.rs", "old.rs", "young.rs"), { paths: ["old.rs"] })).toMatchObject({
    waiver: null,
    unused: 0,
    evidence: "Evidence of code-unwrap. Waivers cover 2 of 3 places, but not young.rs.",
    locations: [at("young.rs"), at("old.rs"), at("old.rs")],
  });
});

test("several waivers can cover a miss together", () => {
  const waivers = [
    { paths: ["a.rs"], reason: "first" },
    { paths: ["b.rs"], reason: "second" },
    { paths: ["c.rs"], reason: "stale" },
  ];
  expect(apply(missIn("a.rs", "b.rs"), ...waivers)).toMatchObject({ waiver: "first; second", unused: 1 });
});

test("paths cannot waive a miss that has no place", () => {
  expect(apply(missIn(), { paths: ["**"] })).toMatchObject({ waiver: null, unused: 1 });
});

test.for([
  ["passes", result(check, "pass"), 1],
  ["does not apply", result(check, "skip", { evidence: notApplicable("no Rust").evidence }), 1],
  ["could not be measured", result(check, "skip", { evidence: unmeasured("no files", "Add some.").evidence }), 0],
  ["ended in an error", result(check, "error"), 0],
  ["was not run", result("p1-other", "fail"), 0],
])("when its check %s, a waiver waives nothing and is stale only if that is conclusive", ([, one, unused]) => {
  expect(apply(one, {})).toMatchObject({ waiver: null, unused });
});
