import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { generatedFiles } from "../scripts/generate/files.js";
import { repoRoot } from "./support/anc.js";

const files = generatedFiles();

test.each([...files.keys()])("%s is what `npm run generate` writes", (path) => {
  expect(readFileSync(join(repoRoot, path), "utf8"), "stale: run `npm run generate`").toBe(files.get(path));
});

test.each(["scorecard", "config"])("the %s schema compiles as strict draft 2020-12", (name) => {
  const schema = JSON.parse(files.get(`schema/${name}.schema.json`));
  expect(new Ajv2020({ allowUnionTypes: true, strict: true }).compile(schema)([])).toBe(false);
});

test("the matrix covers every requirement of the spec", () => {
  const { summary, rows, audit_profiles } = JSON.parse(files.get("coverage/matrix.json"));
  expect(summary).toMatchObject({
    total: 57,
    covered: 57,
    uncovered: 0,
    must: { total: 27, covered: 27 },
    should: { total: 20, covered: 20 },
    may: { total: 10, covered: 10 },
  });
  expect(rows.find(({ id }) => id === "p6-must-sigterm")).toMatchObject({
    principle: 6,
    level: "must",
    applicability: { kind: "conditional" },
    verifiers: [
      { check_id: "p6-sigterm-behavioral", layer: "behavioral" },
      { check_id: "p6-sigterm", layer: "source" },
    ],
  });
  expect(audit_profiles.map(({ name }) => name)).toContain("posix-utility");
});
