import { dirname } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { replayScorecard } from "../../../src/app/check/replay.js";
import { DEFAULT_SETTINGS } from "../../../src/model/settings.js";
import { needsMode } from "../../gather/probe/support.js";
import { resultOf } from "../../support/anc.js";
import { checked } from "../../support/checked.js";
import { toolWith } from "../../support/exercised.js";
import { pasted } from "../../support/paste.js";
import { isInstalled } from "../../support/terminal.js";
import { ADVICE_ROWS, CHECK_ROWS, SHOWN_WHEN_PASTED } from "./rows.js";

beforeEach((context) => needsMode(context, "require"));

const pathOf = (program) => (Array.isArray(program) ? toolWith(...program) : toolWith(program));

async function judged(check, path) {
  const scorecard = await checked(path, { only: [check] });
  expect(scorecard.run.exercise.run).toBeGreaterThan(0);
  return { scorecard, ...resultOf(scorecard, check) };
}

function skipWithoutProgramsOf({ reproduce }, context) {
  for (const name of ["script", "timeout"])
    context.skip(reproduce.includes(` ${name} `) && !isInstalled(name), `needs ${name}`);
}

/** The finding's line shows the fault wherever it is pasted, and a replay finds it again with no help read. */
async function expectItShowsAgain(scorecard, finding, path) {
  const [{ all }, { replayed }] = await Promise.all([
    pasted(finding.reproduce, { path: dirname(path) }),
    replayScorecard(scorecard, [finding.case.id], { ...DEFAULT_SETTINGS, path, timeout: 2 }),
  ]);
  expect(all).toMatch(SHOWN_WHEN_PASTED[finding.id]);
  // One run cannot show what two commands fail to share.
  const status = finding.id === "no-shared-key" ? "not-replayed" : "still-there";
  expect(replayed).toContainEqual(expect.objectContaining({ finding, status }));
}

describe.for(CHECK_ROWS)("%s, %s", ([check, id, command, faulty, lookAlikes]) => {
  test("is found, and shows again", async (context) => {
    const path = pathOf(faulty);
    const { scorecard, status, tier, findings } = await judged(check, path);
    expect(status).toBe(tier === "must" ? "fail" : "warn");
    expect(findings).toContainEqual(expect.objectContaining({ id, command, ran: expect.stringContaining("shelf") }));
    const finding = findings.find((found) => found.id === id && found.command === command);
    skipWithoutProgramsOf(finding, context);
    await expectItShowsAgain(scorecard, finding, path);
  });

  test.for(Object.entries(lookAlikes))("is not found in %s", async ([, program]) => {
    const { status, findings } = await judged(check, pathOf(program));
    expect(status).not.toBe("error");
    // What the help lacks is not this table's concern.
    expect(findings.filter((found) => found.id === id || !/^no-/.test(found.id))).toEqual([]);
  });
});

describe.for(ADVICE_ROWS)("the advice %s", ([id, message, faulty, lookAlike]) => {
  test("is given, and shows again", async (context) => {
    const path = pathOf(faulty);
    const scorecard = await checked(path, { timeout: 2 });
    const given = scorecard.advice.filter((advice) => advice.id === id);
    expect(given).toMatchObject([{ id, message: expect.stringMatching(message), fix: expect.any(String) }]);
    // What the survey alone saw has no finding.
    for (const finding of given[0].findings ?? []) {
      skipWithoutProgramsOf(finding, context);
      await expectItShowsAgain(scorecard, finding, path);
    }
  });

  test("is not given to a look-alike", async () => {
    const { advice } = await checked(pathOf(lookAlike), { timeout: 2 });
    expect(advice.filter((given) => given.id === id)).toEqual([]);
  });
});

test("a command that asks for a repository gets one with a commit", async (context) => {
  context.skip(!isInstalled("git"), "needs git");
  const tool = toolWith({ release: { about: "Release the shelf", code: "git fsck --strict && git log || exit 1" } });
  expect((await checked(tool, { only: ["p4-bad-args"] })).run.exercise.reached).toBe(1);
});
