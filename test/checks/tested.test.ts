import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { needsMode } from "../gather/probe/support.js";
import { folderWith, repoRoot, resultOf } from "../support/anc.js";
import { checked } from "../support/checked.js";
import { STORE, toolWith } from "../support/exercised.js";

beforeEach((context) => needsMode(context, "require"));

const FORTY = join(repoRoot, "test/fixtures/running/last-of-forty");
const DRY_RUN = "p5-dry-run-behavioral";

test("a pass is sure only if it saw every command at work", async () => {
  const sync = { about: "Send the books", code: 'fail "not logged in"' };
  const [all, some] = await Promise.all(
    [STORE, { ...STORE, sync }].map((commands) => checked(toolWith(commands), { only: ["p4-bad-args"] })),
  );
  expect(all.results[0]).toMatchObject({ status: "pass", confidence: "high", tested: { commands: 2, of: 2 } });
  expect(some.results[0]).toMatchObject({ status: "pass", confidence: "medium", tested: { commands: 2, of: 3 } });
});

test("what the budget left out is reported, and --only agrees with the full check", async () => {
  const [full, alone] = await Promise.all([
    checked(FORTY, { maxRuns: 120 }),
    checked(FORTY, { maxRuns: 120, only: [DRY_RUN] }),
  ]);
  const { status, confidence, tested } = resultOf(full, DRY_RUN);
  expect([status, confidence, tested.of]).toEqual(["pass", "medium", 40]);
  expect(tested.commands).toBeLessThan(40);
  expect(full.run.exercise.left_out).toContainEqual({ kind: "dry-run", runs: 40 - tested.commands });
  expect(full.run.exercise.reason).toMatch(/limit of 120 runs left out \d+ more .*Raise --max-runs/);
  expect(alone.results[0]).toMatchObject({ status, confidence, tested });
});

test("a fault that the budget left no run to confirm is no pass", async () => {
  const { results } = await checked(toolWith({ purge: { about: "Empty the shelf", code: "crash KeyError" } }), {
    maxRuns: 1,
    only: ["p4-bad-args"],
  });
  expect(results[0]).toMatchObject({
    status: "skip",
    evidence: expect.stringMatching(/stack trace, .*none to confirm/),
  });
});

test("help that is refused until set-up is read again in the declared world", async () => {
  const cwd = folderWith({ "anc.toml": '[world]\nhome = "home"\n', "home/.cardsrc": "" });
  const program = join(repoRoot, "test/fixtures/running/help-needs-config");
  const scorecard = await checked(program, { config: join(cwd, "anc.toml"), only: ["p5-force-yes", "p6-tier-gating"] });
  expect(resultOf(scorecard, "p5-force-yes").status).toBe("pass");
  expect(resultOf(scorecard, "p6-tier-gating").findings.map(({ id, command }) => `${id} ${command}`)).toEqual(
    ["show", "count", "delete"].map((command) => `needs-set-up ${command}`),
  );
});

test("and after the tool's own init", async () => {
  const gate = `[ -f ready ] || fail "not set up; run shelf init"; printf 'Usage: shelf delete [--yes] <ID>\\n'`;
  const tool = toolWith({
    init: { about: "Set the shelf up", code: "echo 1 >ready" },
    delete: { about: "Delete a book", ignoresHelp: true, code: gate },
  });
  const { results } = await checked(tool, { only: ["p5-force-yes", "p6-tier-gating"] });
  expect(results.map(({ status }) => status)).toEqual(["pass", "warn"]);
});

test("a single object is no list", async () => {
  const history = { about: "Show the history", flags: ["json"], code: `echo '{"loans":3,"since":2020}'` };
  const [one, many] = await Promise.all(
    [history, { ...history, code: `echo '{"loans":[]}'` }].map((command) =>
      checked(toolWith({ history: command }), { only: ["p7-limit"] }),
    ),
  );
  expect([one, many].map(({ results }) => results[0].status)).toEqual(["skip", "warn"]);
});

test.for([
  ["start", "pass"],
  ["set", "warn"],
])("a declared %s that is refused the second time gives %s", async ([name, status]) => {
  const config = join(folderWith({ "anc.toml": `[[probe]]\nkind = "write"\nargs = ["${name}"]\n` }), "anc.toml");
  const tool = toolWith({ [name]: { about: "Turn the clock on", code: '[ ! -f on ] || fail "it is on"; echo 1 >on' } });
  expect((await checked(tool, { config, only: ["p5-idempotency"] })).results[0].status).toBe(status);
});

test.for([
  ["takes it", `echo '{"books":[]}'`, "pass"],
  ["refuses it", 'reject "no such format: json"', "fail"],
  ["prints nothing under it", ":", "skip"],
])("a format flag with no listed values is tried with json: it %s", async ([, underJson, status]) => {
  const more = "Options:\n  --format <FORMAT>  Output format\n";
  const list = {
    about: "List the books",
    more,
    lenient: true,
    code: `case "$bad $*" in *json*) ${underJson} ;; *) echo none ;; esac`,
  };
  expect((await checked(toolWith({ list }), { only: ["p2-json-output"] })).results[0].status).toBe(status);
});

test.for([
  ["list", "List the books", "yes", "printed without end", "bug"],
  ["build", "Build the index", "sleep 60", "printed nothing, and did not end", "gap"],
  ["wait", "Wait until a book is back", "sleep 60", null],
])("never-ends on %s", async ([name, about, code, said, harm]) => {
  const { advice } = await checked(toolWith({ [name]: { about, code } }), { timeout: 2 });
  const given = advice.filter(({ id }) => id === "never-ends");
  expect(given).toMatchObject(said ? [{ message: expect.stringContaining(said), harm }] : []);
});

test("among commands that ignore --help, one that fails for want of a file is not taken to hide its help", async () => {
  const ignoring = (about, code) => ({ about, code, ignoresHelp: true });
  const tool = toolWith({
    status: ignoring("Show the state", "echo fine"),
    count: ignoring("Count the books", "echo 3"),
    tidy: ignoring("Tidy the shelf", 'fail "cannot open ~/.shelf/index"'),
  });
  const { results } = await checked(tool, { only: ["p6-tier-gating", "p7-quiet"] });
  expect(results.map(({ status }) => status)).toEqual(["pass", "fail"]);
});
