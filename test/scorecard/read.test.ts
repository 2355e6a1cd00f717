import { join } from "node:path";
import { expect, test } from "vitest";
import { parseScorecard, readScorecard } from "../../src/scorecard/read.js";
import { asRustWritesIt, scorecard } from "../fixtures/scorecards.js";
import { folderWith } from "../support/anc.js";

const card = scorecard({ "p7-quiet": "warn", "p2-from-elsewhere": "fail" }, { name: "café" });
const json = JSON.stringify(card, null, 2);

test.each([
  ["UTF-8", json],
  ["a byte-order mark and CRLF", `\uFEFF${json.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${json}`, "utf16le")],
])("a scorecard saved in %s is read", async (_, content) => {
  expect(await readScorecard(join(folderWith({ "card.json": content }), "card.json"))).toMatchObject(card);
});

test("what the Rust tool leaves out is filled in", () => {
  const read = parseScorecard(JSON.stringify(asRustWritesIt(card)), "card.json");
  expect(read).toMatchObject({ advice: [], run: { probes: 0, sandbox: "none" } });
  expect(read.results).toMatchObject([
    { tier: "must", requirements: ["p7-must-quiet"], fix: null, proof: [], locations: [], waiver: null },
    { id: "p2-from-elsewhere", tier: "must", requirements: [] },
  ]);
});

test.each([
  ["", "it is empty"],
  [json.slice(0, 100), "not one JSON document"],
  ["null", "it must be object"],
  ["{}", "must have required property 'schema_version'"],
  [json.replace('"0.5"', '"1.0"'), 'card.json has schema_version "1.0", and this anc reads "0.5" to "0.9"'],
  [
    json.replace('"status": "warn"', '"status": "ok"'),
    "results[0].status must be equal to one of the allowed values (pass,",
  ],
  [json.replace('"score_pct": 0', '"score_pct": 101'), "badge.score_pct must be <= 100"],
])("broken scorecard %# is refused with its cause", (text, said) => {
  expect(() => parseScorecard(text, "card.json")).toThrow(said);
});

test("a folder is named as one", async () => {
  await expect(readScorecard(folderWith())).rejects.toThrow("it is a folder");
});
