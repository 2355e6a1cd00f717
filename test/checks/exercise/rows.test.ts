import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { needsMode } from "../../gather/probe/support.js";
import { folderWith, resultOf } from "../../support/anc.js";
import { checked } from "../../support/checked.js";
import { STORE, toolWith } from "../../support/exercised.js";
import { isInstalled } from "../../support/terminal.js";
import { ADVICE_ROWS, CHECK_ROWS } from "./rows.js";

beforeEach((context) => needsMode(context, "require"));

const pathOf = (program) => (Array.isArray(program) ? toolWith(...program) : toolWith(program));

async function judged(check, program) {
  const scorecard = await checked(pathOf(program), { only: [check] });
  expect(scorecard.run.exercise.run).toBeGreaterThan(0);
  return resultOf(scorecard, check);
}

describe.for(CHECK_ROWS)("%s, %s", ([check, id, command, faulty, lookAlikes]) => {
  test("is found, with a way to reproduce it", async () => {
    const result = await judged(check, faulty);
    expect(result.status).toBe(result.tier === "must" ? "fail" : "warn");
    expect(result.findings).toContainEqual(
      expect.objectContaining({ id, command, reproduce: expect.stringContaining("shelf") }),
    );
  });

  test.for(Object.entries(lookAlikes))("is not found in %s", async ([, program]) => {
    const { status, findings } = await judged(check, program);
    expect(status).not.toBe("error");
    // What the help lacks is not this table's concern.
    expect(findings.filter((found) => found.id === id || !/^no-/.test(found.id))).toEqual([]);
  });
});

describe.for(ADVICE_ROWS)("the advice %s", ([id, message, faulty, lookAlike]) => {
  const adviceOn = async (program) =>
    (await checked(pathOf(program), { timeout: 2 })).advice.filter((advice) => advice.id === id);

  test("is given", async () => {
    expect(await adviceOn(faulty)).toEqual([{ id, message: expect.stringMatching(message), fix: expect.any(String) }]);
  });

  test("is not given to a look-alike", async () => {
    expect(await adviceOn(lookAlike)).toEqual([]);
  });
});

test("a line that reproduces a finding looks up an id that differs from store to store", async () => {
  const tool = toolWith({
    add: { ...STORE.add, code: 'echo "1$(od -An -N4 -tx4 /dev/urandom | tr -d " ") $1" >>"$books"' },
    list: { ...STORE.list, code: '[ ! -f "$books" ] || cat "$books"' },
    show: {
      about: "Show a book",
      usage: "<ID>",
      code: 'grep -qs "^$1 " "$books" || fail "no such book"; crash KeyError',
    },
  });
  const [{ reproduce }] = resultOf(await checked(tool, { only: ["p4-bad-args"] }), "p4-bad-args").findings;
  const home = folderWith({});
  const env = { HOME: home, PATH: `${dirname(tool)}:${process.env.PATH}` };
  expect(spawnSync("sh", ["-c", reproduce], { cwd: home, env, encoding: "utf8" }).stderr).toContain("KeyError");
});

test("a command that asks for a repository gets one with a commit", async (context) => {
  context.skip(!isInstalled("git"), "needs git");
  const tool = toolWith({ release: { about: "Release the shelf", code: "git fsck --strict && git log || exit 1" } });
  expect((await checked(tool, { only: ["p4-bad-args"] })).run.exercise.reached).toBe(1);
});
