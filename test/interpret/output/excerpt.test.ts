import fc from "fast-check";
import { expect, test } from "vitest";
import { excerptOf } from "../../../src/interpret/output/excerpt.js";
import { strayExcerpts } from "../../support/excerpts.js";
import { runOf } from "../../support/runs.js";

const printing = (stdout, more = {}) => runOf("plain", "list", { stdout, ...more });

test.each([
  ["all of a short output", "one\n\ntwo\n", "", "one\ntwo"],
  ["the start of a long one", "a\nb\nc\nd\n", "", "a\nb\nc …"],
  ["lines in their own order", "first\nsecond\nthird\n", "third\nfirst", "first …\nthird"],
  [
    "a row as it is spaced",
    "Options:\n  --json-all  No\n  --json      Print JSON\n",
    "--json Print JSON",
    "… --json      Print JSON",
  ],
  [
    "a row with the line that it runs on into",
    "  --all\n      Show all\n  --x  X\n",
    "--all Show all",
    "--all\nShow all …",
  ],
  [
    "a sentence over three lines",
    "It reads\nthe books and\nprints JSON.\nMore.\n",
    "It reads the books and prints JSON.",
    "It reads\nthe books and\nprints JSON. …",
  ],
])("quotes %s", (_, stdout, sought, excerpt) => {
  expect(excerptOf(printing(stdout), sought)).toBe(excerpt);
});

test("quotes the error of a failure, and the result of a success", () => {
  expect(excerptOf(printing("data\n", { stderr: "note\n" }))).toBe("data");
  expect(excerptOf(printing("data\n", { stderr: "note\n", exitCode: 1 }))).toBe("note");
});

test("whatever is sought, quotes only the run's bytes, with a mark at each cut", () => {
  const line = fc.array(fc.constantFrom("a", "--b", " ", "  ", "cd", "\t", "(", "x".repeat(90)), { maxLength: 12 });
  const text = fc.array(line, { maxLength: 8 }).map((lines) => lines.map((parts) => parts.join("")).join("\n"));
  fc.assert(
    fc.property(text, text, text, (stdout, stderr, sought) => {
      const run = printing(stdout, { stderr });
      const proof = [{ command: run.command, excerpt: excerptOf(run, sought, /cd/) }];
      expect(strayExcerpts({ results: [{ proof }], advice: [] }, [run])).toEqual([]);
    }),
    { seed: 19, numRuns: 500 },
  );
});
