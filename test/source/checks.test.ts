import { describe, expect, test } from "vitest";
import { SOURCE_CHECKS } from "../../src/checks/source.js";
import go from "./cases/go.js";
import python from "./cases/python.js";
import rust from "./cases/rust.js";
import typescript from "./cases/typescript.js";
import { verdictOf } from "./support.js";

describe.each(Object.entries({ rust, python, go, typescript }))("%s", (_, cases) => {
  const [anyProject] = cases["p4-error-types"].miss;

  test("each check has a project that passes and one that misses, or is left out", async () => {
    for (const { id } of SOURCE_CHECKS) {
      if (id in cases) expect(cases[id].pass.length * cases[id].miss.length, id).toBeGreaterThan(0);
      else expect(await verdictOf(id, anyProject), id).toBeNull();
    }
  });

  test.each(Object.entries(cases))("%s", async (id, outcomes) => {
    for (const [outcome, projects] of Object.entries(outcomes)) {
      for (const project of projects) {
        const { status, tier, proof, locations, fix } = await verdictOf(id, project);
        const code = Object.values(project).slice(1).join("\n--\n");
        expect.soft(status, code).toBe(outcome === "miss" ? (tier === "must" ? "fail" : "warn") : outcome);
        if (status !== "skip") expect.soft(proof, code).not.toEqual([]);
        if (status === "fail" || status === "warn") expect.soft(fix && locations[0]?.file in project, code).toBe(true);
      }
    }
  });
});
