import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { HARMS } from "../../src/model/scorecard.js";
import { FAULTS, KINDS, programWith } from "../fixtures/sound/faults.js";
import { needsMode } from "../gather/probe/support.js";
import { folderWith, resultOf, statusesOf } from "../support/anc.js";
import { watched } from "../support/checked.js";
import { strayExcerpts } from "../support/excerpts.js";

const NEEDS_EXERCISE = "p3-help-is-true";
const NEED_SANDBOX = ["p4-gating-before-network", NEEDS_EXERCISE];

/** The sound program makes no request. server/findings.test.ts has a pass and a miss of each. */
const OF_A_CLIENT = ["p1-secret-not-shown", "p4-server-errors"];

function watch(replacements, options) {
  const folder = folderWith(programWith(replacements));
  return watched(join(folder, "notes"), { config: join(folder, "probes.toml"), ...options });
}

describe("the sound program", () => {
  let scorecard = null;
  let runs = [];
  beforeAll(async () => {
    ({ scorecard, runs } = await watch([]));
  });

  test("has a fault to seed for every behavioral check", () => {
    expect([...Object.keys(FAULTS), ...OF_A_CLIENT].sort()).toEqual(scorecard.results.map(({ id }) => id).sort());
  });

  test.for(Object.keys(FAULTS))("passes %s, with proof", (id, context) => {
    if (NEED_SANDBOX.includes(id)) needsMode(context, "require");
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

  test("is quoted only in its own bytes", () => {
    expect(scorecard.results.flatMap(({ proof }) => proof).filter(({ excerpt }) => excerpt).length).toBeGreaterThan(50);
    expect(strayExcerpts(scorecard, runs)).toEqual([]);
    const forged = {
      results: [{ proof: [{ command: "notes --help", excerpt: "… No colour in the output. …" }] }],
      advice: [],
    };
    expect(strayExcerpts(forged, runs)).toHaveLength(1);
  });

  test("earns the badge", (context) => {
    needsMode(context, "require");
    expect(scorecard.badge).toMatchObject({ eligible: true, score_pct: 100 });
  });

  test("gets the same statuses with one job", async () => {
    expect(statusesOf((await watch([], { jobs: 1 })).scorecard)).toEqual(statusesOf(scorecard));
  });
});

describe("a seeded fault", () => {
  test.for(Object.keys(FAULTS))("makes %s miss, for its reason, with proof and a fix", async (id, context) => {
    if (NEED_SANDBOX.includes(id)) needsMode(context, "require");
    // The survey makes the same runs with no sandbox, in half the time.
    const sandbox = NEED_SANDBOX.includes(id) ? "require" : "off";
    const { scorecard, runs } = await watch(FAULTS[id], {
      only: [id],
      exercise: id === NEEDS_EXERCISE ? "auto" : "off",
      sandbox,
    });
    const result = resultOf(scorecard, id);
    expect(strayExcerpts(scorecard, runs)).toEqual([]);
    expect(HARMS).toContain(result.harm);
    expect(result.status, result.evidence).toBe(result.tier === "must" ? "fail" : "warn");
    expect(result.findings[0].id, result.evidence).toBe(KINDS[id]);
    expect(result.fix).toMatch(/\w/);
    expect(result.proof).not.toEqual([]);
  });
});
