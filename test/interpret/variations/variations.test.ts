import { expect, test } from "vitest";
import { ADVISERS } from "../../../src/checks/advice/index.js";
import { CHECKS } from "../../../src/checks/index.js";
import { SURVEY } from "../../../src/gather/behavior/survey.js";
import { toArgv } from "../../../src/interpret/cases/argv.js";
import { worldsFrom } from "../../../src/interpret/cases/seed.js";
import { EXPLORED_KINDS } from "../../../src/interpret/faults/explored.js";
import { DETECTORS } from "../../../src/interpret/faults/index.js";
import { SERVER_KINDS } from "../../../src/interpret/server/trials.js";
import { isWanted, turnsOf, VARIATIONS } from "../../../src/interpret/variations/index.js";
import { recorded } from "../../support/recorded.js";
import { runOf } from "../../support/runs.js";

const tree = await recorded({
  "--help":
    "Keep books.\n\nUsage: shelf [OPTIONS] <COMMAND>\n\nCommands:\n  delete  Delete a book\n\nOptions:\n  --yes      Do not ask for confirmation\n  --dry-run  Say what would change\n",
  "delete --help": "Delete a book\n\nUsage: shelf delete <NAME>\n",
}).tree();

/** The command lines of the cases of that kind, where each run is answered with `answer`. */
function linesOf(kind, answer = {}) {
  const plain = runOf("plain", "--yes delete alpha", { path: ["delete"] });
  const tried = { tree, runs: [plain], plain: [plain], groups: [], examples: [], worlds: worldsFrom({}), proven: true };
  const lines = [];
  for (const { series } of turnsOf(tried).filter((turn) => isWanted(turn, new Set([kind])))) {
    for (let step = series.next(); !step.done; step = series.next(runOf(kind, lines.at(-1), answer))) {
      expect(JSON.parse(JSON.stringify(step.value))).toEqual(step.value);
      lines.push(toArgv(step.value.invocation).join(" "));
    }
  }
  return lines;
}

test.for([
  ["missing-thing", ["--yes delete anc-missing"]],
  ["unknown-flag", ["--yes delete --anc-bogus-flag alpha"]],
  ["dry-run", ["--dry-run --yes delete alpha"]],
  ["no-state", ["delete"]],
  ["json", []],
])("a flag before the command's name does not mislead %s", ([kind, lines]) => {
  expect(linesOf(kind)).toEqual(lines);
});

test("a flag that is refused in its first place is tried at the end", () => {
  expect(linesOf("dry-run", { exitCode: 2, stderr: "error: unknown option --dry-run" })).toEqual([
    "--dry-run --yes delete alpha",
    "--yes delete alpha --dry-run",
  ]);
});

test("every kind of run that is read is made, and every kind that a variation makes is read", () => {
  const varied = [...VARIATIONS.flatMap(({ kinds }) => kinds), ...EXPLORED_KINDS];
  const made = ["plain", "set-up", ...Object.keys(SURVEY), ...varied, ...SERVER_KINDS];
  const read = [...CHECKS, ...ADVISERS].flatMap(({ reads = [] }) => reads);
  expect([...read, ...DETECTORS.flatMap(({ kinds }) => kinds)].filter((kind) => !made.includes(kind))).toEqual([]);
  expect(varied.filter((kind) => !read.includes(kind))).toEqual([]);
});
