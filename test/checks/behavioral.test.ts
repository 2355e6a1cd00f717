import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { FAULTS, KINDS, programWith } from "../fixtures/sound/faults.js";
import { needsMode } from "../gather/probe/support.js";
import { folderWith, resultOf, statusesOf } from "../support/anc.js";
import { checked } from "../support/checked.js";

const NEEDS_SANDBOX = "p4-gating-before-network";

function check(replacements, options) {
  const folder = folderWith(programWith(replacements));
  return checked(join(folder, "notes"), { config: join(folder, "probes.toml"), ...options });
}

describe("the sound program", () => {
  let scorecard = null;
  beforeAll(async () => {
    scorecard = await check([]);
  });

  test("has a fault to seed for every behavioral check", () => {
    expect(Object.keys(FAULTS).sort()).toEqual(scorecard.results.map(({ id }) => id).sort());
  });

  test.for(Object.keys(FAULTS))("passes %s, with proof", (id, context) => {
    if (id === NEEDS_SANDBOX) needsMode(context, "require");
    const result = resultOf(scorecard, id);
    expect(result.status, result.evidence).toBe("pass");
    expect(result.proof).not.toEqual([]);
  });

  test("raises no alarm when its commands are exercised", (context) => {
    needsMode(context, "require");
    expect(scorecard.run.exercise).toMatchObject({ level: "auto", reason: null });
    expect(scorecard.results.flatMap(({ findings }) => findings)).toEqual([]);
    expect(scorecard.advice).toEqual([]);
  });

  test("gets the same statuses with one job", async () => {
    expect(statusesOf(await check([], { jobs: 1 }))).toEqual(statusesOf(scorecard));
  });
});

describe("a seeded fault", () => {
  test.for(Object.keys(FAULTS))("makes %s miss, for its reason, with proof and a fix", async (id, context) => {
    if (id === NEEDS_SANDBOX) needsMode(context, "require");
    // The survey makes the same runs with no sandbox, in half the time.
    const sandbox = id === NEEDS_SANDBOX ? "require" : "off";
    const result = resultOf(await check(FAULTS[id], { only: [id], exercise: "off", sandbox }), id);
    expect(result.status, result.evidence).toBe(result.tier === "must" ? "fail" : "warn");
    expect(result.findings[0].id, result.evidence).toBe(KINDS[id]);
    expect(result.fix).toMatch(/\w/);
    expect(result.proof).not.toEqual([]);
  });
});
