import fc from "fast-check";
import { expect, test } from "vitest";
import { BEHAVIORAL_CHECKS } from "../../src/checks/behavioral.js";
import { EDITIONS, hasRequirements } from "../../src/model/spec/editions.js";
import { isMiss, scoreOf } from "../../src/scorecard/score.js";
import { needsMode } from "../gather/probe/support.js";
import { checked } from "../support/checked.js";
import { STORE, toolWith } from "../support/exercised.js";
import { recorded } from "../support/recorded.js";

const EDITION = EDITIONS["0.4"];
const CHECKS = BEHAVIORAL_CHECKS.filter(({ covers }) => hasRequirements(EDITION, covers));

/** Each is the least that mends its check: it does nothing for the checks that it brings into play. */
const MENDS = {
  "p2-json-output": { flag: "--format <F>  Output format [possible values: text, json]" },
  "p2-json-aliases": { flag: "--json  Print JSON" },
  "p2-raw-flag": { flag: "--raw  Print bare values" },
  "p2-more-formats": { flag: "--csv  Print CSV" },
  "p7-quiet": { flag: "--quiet  Print only results and errors" },
  "p7-verbose": { flag: "--verbose  Print diagnostic detail" },
  "p7-limit": { listFlag: "--limit <N>  Most books to show" },
  "p7-cursor-pagination": { listFlag: "--after <CURSOR>  Continue from the last book of the previous page" },
  "p5-dry-run-behavioral": { writeFlag: "--dry-run  Say what would change" },
  "p5-force-yes": { writeFlag: "--yes  Do not ask for confirmation" },
  "p1-env-hints": {},
  "p3-help": {},
  "p3-version": {},
  "p3-subcommand-examples": {},
  "p3-examples-subcommand": {},
  "p6-completions-behavioral": {},
  "p4-bad-args": {},
  "p4-actionable-errors": {},
  "p2-structured-exit-codes": {},
  "p2-stderr-diagnostics": {},
  "p2-json-errors": {},
};

/** A tool that has just these mends. */
function shelf(mended) {
  const has = (id) => mended.includes(id);
  const only = (id, text) => (has(id) ? text : "");
  const rows = (...keys) => keys.flatMap((key) => mended.flatMap((id) => MENDS[id][key] ?? []));
  const options = (...keys) =>
    `Options:\n${[...rows(...keys), "-h, --help  Print help"].map((row) => `  ${row}\n`).join("")}`;
  const pageOf = (name, about, key) =>
    `${about}\n\nUsage: shelf ${name}\n\n${options(key, "flag")}${only("p3-subcommand-examples", `\nExamples:\n  shelf ${name.replace("<ID>", "7")}\n`)}`;
  const answers = {
    "--help": [
      "Keep books.\n\nUsage: shelf <COMMAND>\n\nCommands:\n  list    List the books\n  delete  Delete a book\n",
      only("p3-examples-subcommand", "  examples  Print examples\n"),
      only("p6-completions-behavioral", "  completions  Print a shell completion script\n"),
      `\n${options("flag")}`,
      only("p1-env-hints", "\nEnvironment:\n  SHELF_HOME  Where the books are\n"),
      only("p3-help", "\nExamples:\n  shelf list\n  shelf delete 7\n"),
    ].join(""),
    "list --help": pageOf("list", "List the books", "listFlag"),
    "delete --help": pageOf("delete <ID>", "Delete a book", "writeFlag"),
    "examples --help": "Print examples\n\nUsage: shelf examples\n",
    "completions bash": "complete -F _shelf shelf\n",
    "--version": has("p3-version") ? "shelf 1.0.0\n" : undefined,
  };
  return recorded(({ args }) => {
    const answer = answers[args.join(" ")];
    if (answer || !has("p4-bad-args")) return answer ?? "";
    const message = `unknown argument ${args.at(-1)}${only("p4-actionable-errors", ". Try shelf --help.")}`;
    const asJson = has("p2-json-errors") && args.some((word) => word.endsWith("json"));
    const text = asJson ? JSON.stringify({ error: "usage", kind: "usage", message }) : `error: ${message}`;
    return {
      exitCode: has("p2-structured-exit-codes") ? 2 : 1,
      [has("p2-stderr-diagnostics") ? "stderr" : "stdout"]: `${text}\n`,
    };
  });
}

function resultsOf(mended) {
  const tool = shelf(mended);
  return Promise.all(CHECKS.map(({ id }) => tool.resultOf(id)));
}

test("mending a miss never lowers the score", async () => {
  const seen = new Set();
  const ids = Object.keys(MENDS);
  await fc.assert(
    fc.asyncProperty(fc.subarray(ids, { minLength: 1 }), fc.nat(), async (lacking, pick) => {
      const [id, mended] = [lacking[pick % lacking.length], ids.filter((one) => !lacking.includes(one))];
      const [before, after] = await Promise.all([resultsOf(mended), resultsOf([...mended, id])]);
      const statusIn = (results) => results.find((result) => result.id === id).status;
      fc.pre(isMiss(statusIn(before)) && statusIn(after) === "pass");
      seen.add(id);
      expect(scoreOf(after, EDITION), id).toBeGreaterThanOrEqual(scoreOf(before, EDITION));
    }),
    { seed: 19, numRuns: 300 },
  );
  expect([...seen].sort()).toEqual(ids.toSorted());
});

test("a working --json raises the score of a real program", async (context) => {
  needsMode(context, "require");
  const list = {
    ...STORE.list,
    flags: ["json"],
    code: `[ -z "$json" ] || { echo '{"books":[]}'; exit; }; ${STORE.list.code}`,
  };
  const [before, after] = await Promise.all([checked(toolWith(STORE)), checked(toolWith({ ...STORE, list }))]);
  expect(after.badge.score_pct).toBeGreaterThan(before.badge.score_pct);
  expect(before.results.filter(({ caused_by }) => caused_by === "p2-json-output").map(({ id }) => id)).toEqual([
    "p2-json-errors",
    "p2-consistent-envelope",
    "p2-json-aliases",
    "p3-paired-examples",
    "p4-json-error-output",
  ]);
});
