import { expect, it } from "vitest";
import { codeByFramework, fixText, frameworkOfFix, wordsOfFix } from "../../../src/checks/fixes/fix-text.js";
import { TESTED_FRAMEWORKS } from "../../../src/checks/fixes/recipe.js";
import { RECIPE_IDS, RECIPES } from "../../../src/checks/fixes/recipes.js";
import { CHECKS } from "../../../src/checks/index.js";

const quietFix = (setting) => fixText("p7-quiet", "Add --quiet.", { framework: null, tool: "my-notes", ...setting });

it("every check has one recipe, and recipes name only real checks", () => {
  const ids = CHECKS.map(({ id }) => id);
  const recipes = Object.values(RECIPES);
  expect(recipes.flatMap(({ mends }) => mends).sort()).toEqual(ids.toSorted());
  expect(ids).toEqual(expect.arrayContaining(recipes.flatMap(({ wakes = [], brings = [] }) => [...wakes, ...brings])));
});

it("a recipe comes after those that it uses", () => {
  const early = RECIPE_IDS.filter((id, at) => RECIPES[id].uses?.some((used) => RECIPE_IDS.indexOf(used) > at));
  expect(early).toEqual([]);
});

it("a fix holds its code and the code that this needs, under the tool's name", () => {
  const fix = quietFix({ framework: "commander" });
  expect(fix).toMatch(/const isOn = .*isOn\("MY_NOTES_QUIET"\)/s);
  expect([wordsOfFix(fix), frameworkOfFix(fix)]).toEqual(["Add --quiet.", "commander"]);
});

it("a name that could be code stays out of the code", () => {
  expect(quietFix({ framework: "click", tool: '"); run("' })).toContain('"MYTOOL_QUIET"');
});

it.each([
  [{ framework: "oclif" }, undefined],
  [{ framework: "yargs", inUse: "typescript" }, "yargs"],
  [{ framework: "yargs", inUse: "python" }, undefined],
  [{ framework: "yargs", inUse: "click" }, "click"],
])("%j gets the code of %s", (setting, framework) => expect(frameworkOfFix(quietFix(setting))).toBe(framework));

it("gives code by framework, once for a shared file, and none where there are only words", () => {
  expect(Object.keys(codeByFramework("p2-json-errors"))).toEqual([...TESTED_FRAMEWORKS]);
  expect(Object.keys(codeByFramework("p6-agents-md"))).toEqual(["any"]);
  expect(codeByFramework("p6-no-pager")).toEqual({});
});

it("words that end in a quotation are told from the code after them", () => {
  const words = 'Add a next step, such as "Try --help."';
  const fix = fixText("p7-quiet", words, { framework: "cobra", tool: "notes" });
  expect([wordsOfFix(fix), frameworkOfFix(fix)]).toEqual([words, "cobra"]);
});

it("cobra's code leaves the program's own hooks alone", () => {
  const code = CHECKS.map(({ id }) => codeByFramework(id).cobra).join("\n");
  expect(code).toContain("root.SilenceErrors");
  expect(code).not.toMatch(/(?:Pre|Post)RunE? =/);
});
