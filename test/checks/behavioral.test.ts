import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { FAULTS, programWith } from "../fixtures/sound/faults.js";
import { folderWith, resultOf, scorecardOf } from "../support/anc.js";

const NEEDS_SANDBOX = "p4-gating-before-network";
const NO_SANDBOX = "needs a working bubblewrap (Debian: apt-get install bubblewrap)";
const hasSandbox = spawnSync("bwrap", ["--ro-bind", "/", "/", "--unshare-all", "true"]).status === 0;

function check(replacements, ...args) {
  const folder = folderWith(programWith(replacements));
  return scorecardOf([join(folder, "notes"), "--config", join(folder, "probes.toml"), ...args]);
}

const statusesOf = (scorecard) => Object.fromEntries(scorecard.results.map(({ id, status }) => [id, status]));

describe("the sound program", () => {
  let scorecard = null;
  beforeAll(async () => {
    scorecard = await check([]);
  });

  test("has a fault to seed for every behavioral check", () => {
    expect(Object.keys(FAULTS).sort()).toEqual(scorecard.results.map(({ id }) => id).sort());
  });

  test.for(Object.keys(FAULTS))("passes %s, with proof", (id, { skip }) => {
    skip(id === NEEDS_SANDBOX && !hasSandbox, NO_SANDBOX);
    const result = resultOf(scorecard, id);
    expect(result.status, result.evidence).toBe("pass");
    expect(result.proof).not.toEqual([]);
  });

  test("gets the same statuses in ten runs", { timeout: 600_000 }, async () => {
    for (let run = 2; run <= 10; run++)
      expect(statusesOf(await check([])), `run ${run}`).toEqual(statusesOf(scorecard));
  });
});

describe("a seeded fault", () => {
  test.for(Object.keys(FAULTS))("makes %s miss, with evidence, proof and a fix", async (id, { skip }) => {
    skip(id === NEEDS_SANDBOX && !hasSandbox, NO_SANDBOX);
    const principle = id[1];
    const result = resultOf(await check(FAULTS[id], "--principle", principle), id);
    expect(result.status, result.evidence).toBe(result.tier === "must" ? "fail" : "warn");
    expect(result.evidence).toMatch(/\w/);
    expect(result.fix).toMatch(/\w/);
    expect(result.proof).not.toEqual([]);
  });
});
