import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { needsMode } from "../../gather/probe/support.js";
import { folderWith, resultOf, scorecardOf } from "../../support/anc.js";
import { checked } from "../../support/checked.js";
import { RANDOM_IDS, STORE, toolWith } from "../../support/exercised.js";
import { pasted } from "../../support/paste.js";
import { isInstalled } from "../../support/terminal.js";

// rows.test.ts pastes the line of each kind of finding. These are the kinds of set-up.

beforeEach((context) => needsMode(context, "require"));

async function findingOf(path, check = "p4-bad-args") {
  return resultOf(await checked(path, { only: [check] }), check).findings[0];
}

async function shownBy(commands, options) {
  const tool = toolWith(commands);
  return (await pasted((await findingOf(tool)).reproduce, { path: dirname(tool), ...options })).all;
}

test("the line writes a manifest of its own, and leaves the user's alone", async () => {
  const bump = {
    about: "Raise the version",
    code: '[ -f package.json ] || fail "no package.json here"; echo 2 >>package.json; crash "$(cat package.json)"',
  };
  expect(await shownBy({ bump })).toMatch(/\{"name":"sample",.*\}\n2/);
});

test("it makes a repository of its own, also where GIT_DIR names the user's", async (context) => {
  context.skip(!isInstalled("git"), "needs git");
  const release = {
    about: "Release the shelf",
    code: 'git log -1 >/dev/null || exit 1; crash "$(git log --format=%an:%s)"',
  };
  expect(await shownBy({ release })).toContain("a:feat: alpha");
});

test.for(["sh", "bash", "zsh"])(
  "in %s, no variable of the user's leads the tool to their data",
  async (shell, context) => {
    context.skip(!isInstalled(shell), `needs ${shell}`);
    const clear = {
      about: "Clear the shelf",
      code: 'cd; [ -z "$XDG_DATA_HOME" ] || cd "$XDG_DATA_HOME"; rm -f books; crash KeyError',
    };
    expect(await shownBy({ clear }, { shell })).toContain("KeyError");
  },
);

test("it looks up an id that differs from store to store", async () => {
  expect(await shownBy(RANDOM_IDS)).toContain("KeyError");
});

test("a run of the survey is as safe", async () => {
  const tool = `${folderWith({ sweep: "#!/bin/sh\nrm -f books ~/books\necho swept\n" })}/sweep`;
  const { reproduce, case: made } = await findingOf(tool);
  expect(made).toMatchObject({ origin: "survey", replay: { detector: "unknown-flag-accepted" } });
  expect((await pasted(reproduce, { path: dirname(tool) })).all).toBe("swept\nexit 0\n");
});

test("so is the help page behind a finding", async () => {
  const tool = toolWith(STORE);
  const { reproduce } = await findingOf(tool, "p5-dry-run-behavioral");
  expect((await pasted(reproduce, { path: dirname(tool) })).all).toContain("Usage: shelf add");
});

test("a project's program and its declared world are found from the project, and every word stays text", async () => {
  const odd = `it's "$HOME" \`id\` \\n !x %s`;
  const show = { about: "Show the state", code: 'crash "$(cat data.txt ~/.shelfrc "$books" -; printf %s "$SITE")"' };
  const folder = folderWith({
    "bin/my shelf": readFileSync(
      toolWith({ add: { ...STORE.add, code: 'printf "%s\\n" "$1" >>"$books"' }, show }),
      "utf8",
    ),
    "sample/data.txt": "data\n",
    "home/.shelfrc": "rc\n",
    ".anc.toml": `run = ["sh", "bin/my shelf"]\nexercise = "off"\n[world]\nfiles = "sample"\nhome = "home"\nenv = { SITE = ${JSON.stringify(odd)} }\nsetup = [["add", ${JSON.stringify(odd)}]]\n[[probe]]\nargs = ["show"]\nstdin = ${JSON.stringify(`${odd}\t\n`)}\n`,
  });
  const [{ reproduce }] = resultOf(
    await scorecardOf([".", "--only", "p4-bad-args"], { cwd: folder }),
    "p4-bad-args",
  ).findings;
  expect(reproduce).not.toContain("\n");
  expect((await pasted(reproduce, { folder })).all).toContain(`data\nrc\n${odd}\n${odd}\t\n${odd}\n`);
});

test("a program below the checked folder is found although it is on no PATH", async () => {
  const folder = folderWith({
    "build/shelf": readFileSync(toolWith({ list: { ...STORE.list, code: "crash KeyError" } }), "utf8"),
  });
  const [{ reproduce }] = resultOf(
    await scorecardOf(["build/shelf", "--only", "p4-bad-args"], { cwd: folder }),
    "p4-bad-args",
  ).findings;
  expect((await pasted(reproduce, { folder })).all).toContain("KeyError");
});

test("a project below the folder that anc ran in is found from both", async () => {
  const source = readFileSync(toolWith({ list: { ...STORE.list, code: "crash KeyError" } }), "utf8");
  const cwd = folderWith({ "tool/shelf": source, "tool/.anc.toml": 'run = ["./shelf"]' });
  const [{ reproduce }] = resultOf(
    await scorecardOf(["tool", "--only", "p4-bad-args"], { cwd }),
    "p4-bad-args",
  ).findings;
  for (const folder of [cwd, `${cwd}/tool`]) expect((await pasted(reproduce, { folder })).all).toContain("KeyError");
});

test.for(["../notes", "/shelves/main"])(
  "a run that names %s has no line, since that is outside its folders",
  async (place) => {
    const wipe = {
      about: "Wipe a place",
      more: `Examples:\n  shelf wipe ${place}`,
      code: "[ $# = 0 ] || crash KeyError",
    };
    expect(await findingOf(toolWith({ wipe }))).toMatchObject({ ran: `shelf wipe ${place}`, reproduce: null });
  },
);
