import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { anc, folderWith, resultOf, scorecardOf } from "../../support/anc.js";
import { STORE, toolWith } from "../../support/exercised.js";
import { needsMode } from "../probe/support.js";

/** The scorecard, and the command line of each run. */
async function watched(path, ...args) {
  const { stdout, stderr } = await anc(["check", path, "--json", "--verbose", ...args]);
  const lines = stderr.split("\n").flatMap((line) => /^probe: (.*?) +\(/.exec(line)?.[1] ?? []);
  return { scorecard: JSON.parse(stdout), lines };
}

const ONLY = ["--only", "p4-bad-args"];
const crashing = {
  ...STORE,
  delete: {
    about: "Delete a book",
    usage: "<ID>",
    code: '[ "$1" = 1 ] && [ -f "$books" ] && crash KeyError; fail "no such book"',
  },
};

describe("without a sandbox", () => {
  test("no command is run, and the scorecard says why", async () => {
    const { scorecard, lines } = await watched(toolWith(crashing), "--sandbox", "off");
    expect(scorecard.run.exercise).toEqual({
      level: "off",
      reason: expect.stringContaining("--sandbox off"),
      commands: 3,
      run: 0,
      reached: 0,
    });
    expect(lines.filter((line) => /shelf (?:add|list|delete)\b/.test(line) && !line.endsWith("--help"))).toEqual([]);
  });

  test("--quiet still says that no command was run", async () => {
    const { stdout } = await anc([toolWith(crashing), "--sandbox", "off", "--quiet"]);
    expect(stdout).toContain("The sandbox is turned off.");
  });

  test("--exercise reads runs only the commands that read", async () => {
    const { scorecard, lines } = await watched(toolWith(crashing), "--sandbox", "off", "--exercise", "reads");
    expect(scorecard.run.exercise).toMatchObject({
      level: "reads",
      reason: expect.stringContaining("2 commands that may write"),
      run: 1,
    });
    expect(lines).toContain("shelf list");
    expect(lines.filter((line) => /shelf (?:add|delete)\b/.test(line) && !line.endsWith("--help"))).toEqual([]);
  });

  test.for([
    "error: 3 stale books; pass --yes to delete them",
    "error: you must pass --debug to delete them",
    "error: missing required argument",
  ])("no word is added because a run says `%s`", async (complaint) => {
    const status = { about: "Show the state", flags: ["yes", "debug"], code: `echo "${complaint}" >&2; exit 1` };
    const { lines } = await watched(toolWith({ status }), "--sandbox", "off", "--exercise", "reads");
    expect(lines).toContain("shelf status");
    expect(lines.filter((line) => /shelf status (?:--yes|--debug|\w)/.test(line))).toEqual([]);
  });
});

describe("in a sandbox", () => {
  beforeEach((context) => needsMode(context, "require"));

  test("a finding has its case, set-up included", async () => {
    const { findings, evidence } = resultOf(await scorecardOf([toolWith(crashing), ...ONLY]), "p4-bad-args");
    const adding = (title) => ({ command: ["add"], flags: [], operands: [title] });
    expect(findings).toEqual([
      {
        id: "stack-trace",
        command: "delete",
        message: "`shelf delete 1` exited 1 with a stack trace.",
        ran: "shelf delete 1",
        excerpt: "Traceback (most recent call last): …",
        harm: "bug",
        fix: "Catch the error, print a one-line message on stderr, and exit non-zero.",
        reproduce: expect.stringContaining("shelf add gamma >/dev/null || exit; shelf delete 1"),
        contradicts_help: false,
        case: {
          id: expect.stringMatching(/^[\da-f]{12}$/),
          kind: "plain",
          origin: "synopsis",
          invocation: { command: ["delete"], flags: [], operands: ["1"] },
          world: { setup: ["alpha", "beta", "gamma"].map(adding) },
          replay: { detector: "stack-trace", working: [], page: ["delete", "--help"] },
        },
      },
    ]);
    expect(evidence).toMatch(/1 of 3 commands/);
  });

  test("an id is the first that the list command printed", async () => {
    const list = { about: "List the books", code: `echo '[{"id":"b7f3"}]'` };
    const { lines } = await watched(toolWith({ ...crashing, list }), ...ONLY);
    expect(lines).toContain("shelf delete b7f3");
  });

  test("the command that an error names is run first, and a project that one asks for is given", async () => {
    const commands = {
      open: {
        about: "Open a shelf here",
        code: '[ -f package.json ] || fail "no package.json here"; echo 1 >shelf.json',
      },
      add: { ...STORE.add, code: `[ -f shelf.json ] || fail "no shelf: run 'shelf open' first"; ${STORE.add.code}` },
    };
    expect((await scorecardOf([toolWith(commands), ...ONLY])).run.exercise).toMatchObject({
      level: "auto",
      reason: null,
      commands: 2,
      run: 2,
      reached: 2,
    });
  });

  test("an example is split into words, given its files, and never shown to a shell", async () => {
    const more = "Examples:\n  cat /dev/zero | shelf load rows.csv 'a b' | sort >sorted";
    const load = {
      about: "Load books",
      usage: "<A> <B>",
      more,
      code: 'grep -q ^id,name "$1" && [ $# = 2 ] && crash "got $2"; fail "no rows"',
    };
    const { findings } = resultOf(await scorecardOf([toolWith({ load }), ...ONLY]), "p4-bad-args");
    expect(findings.map(({ reproduce }) => reproduce)).toEqual([
      expect.stringContaining('>rows.csv || exit; shelf load rows.csv "a b"'),
    ]);
  });

  test("an example in the project's README is used", async () => {
    const find = {
      about: "Find a book",
      usage: "<ISBN>",
      code: '[ "$1" = 978-0 ] && crash KeyError; fail "bad number"',
    };
    const project = folderWith({
      shelf: readFileSync(toolWith({ find }), "utf8"),
      "README.md": "# shelf\n\n```console\n$ shelf find 978-0\nshelf find is quick\n```\n",
    });
    const { findings } = resultOf(
      await scorecardOf([project, "--run", "./shelf", ...ONLY], { cwd: project }),
      "p4-bad-args",
    );
    expect(findings.map(({ ran }) => ran)).toEqual(["./shelf find 978-0"]);
  });

  test("a README's prose is no example, also after a block in another language", async () => {
    const readme = "```toml\nsize = 1\n```\n\nshelf find quickly\n\n```sh\nshelf find 978-0\n```\n";
    const find = { about: "Find a book", usage: "<ISBN>", code: 'fail "bad number"' };
    const project = folderWith({ shelf: readFileSync(toolWith({ find }), "utf8"), "README.md": readme });
    const { stderr } = await anc([".", "--run", "./shelf", "--verbose", ...ONLY], { cwd: project });
    expect([stderr.includes("find 978-0"), stderr.includes("find quickly")]).toEqual([true, false]);
  });

  test("a repeat is not credited where the first run only checked for updates", async () => {
    const init = { about: "Set up a shelf", code: "echo 1 >~/checkpoint_signature" };
    const scorecard = await scorecardOf([toolWith({ init }), "--only", "p5-idempotency"]);
    expect(resultOf(scorecard, "p5-idempotency")).toMatchObject({
      status: "skip",
      evidence: expect.stringContaining("no command that sets a state was seen to work"),
    });
  });

  test("a command that needs a server is run once, and is not reached", async () => {
    const sync = { about: "Sync the shelf", usage: "[FILE]", code: 'fail "could not connect: Network is unreachable"' };
    const { scorecard } = await watched(toolWith({ ...STORE, sync }), "--only", "p7-timeout-behavioral");
    expect(scorecard.run.exercise).toMatchObject({ commands: 3, run: 3, reached: 2 });
    expect(resultOf(scorecard, "p7-timeout-behavioral").evidence).toMatch(/`shelf sync sample.txt` uses the network/);
  });

  test("a run that hangs is not varied", async () => {
    const { lines } = await watched(
      toolWith({ index: { about: "Index the books", flags: ["json", "quiet"], code: "sleep 60" } }),
      "--timeout",
      "1",
    );
    expect(
      lines.filter(
        (line) => /shelf index/.test(line) && !line.includes("--help") && !line.includes("--anc-bogus-flag"),
      ),
    ).toEqual(["shelf index"]);
  });

  test("skip-commands leaves a command alone", async () => {
    const config = join(folderWith({ "anc.toml": 'skip-commands = ["delete"]\n' }), "anc.toml");
    const { scorecard, lines } = await watched(toolWith(crashing), "--config", config, ...ONLY);
    expect(scorecard.run.exercise).toMatchObject({ run: 2, reason: "Left out: 1 command that is in skip-commands." });
    expect(lines.filter((line) => line.includes("shelf delete") && !line.endsWith("--help"))).toEqual([]);
  });

  test.for(["Delete", "shelf delete"])("so does --skip-commands '%s'", async (name) => {
    const { scorecard } = await watched(toolWith(crashing), "--skip-commands", name, ...ONLY);
    expect(scorecard.run.exercise).toMatchObject({ run: 2, reason: "Left out: 1 command that is in skip-commands." });
  });

  test("a name that matches no command is an error in a flag, and a note in a file", async () => {
    const message = "skip-commands names 'delet', which is no command of shelf. The nearest is 'delete'.";
    const path = toolWith(crashing);
    const typed = await anc([path, "--skip-commands", "delet", "--verbose", ...ONLY]);
    expect([typed.exitCode, typed.stdout, typed.stderr]).toEqual([2, "", expect.stringContaining(`error: ${message}`)]);
    expect(typed.stderr).not.toMatch(/shelf (?:add \w|delete \w|list {2})/);
    const config = join(folderWith({ "anc.toml": 'skip-commands = ["delet"]\n' }), "anc.toml");
    expect((await anc([path, "--config", config, ...ONLY])).stderr).toContain(`note: ${message}`);
  });

  test("--max-runs bounds the runs, which are the same at any --jobs", async () => {
    const path = toolWith(crashing);
    const [none, one, four] = [
      await watched(path, "--exercise", "off"),
      await watched(path, "--max-runs", "12", "--jobs", "1"),
      await watched(path, "--max-runs", "12", "--jobs", "4"),
    ];
    expect(one.lines.length - none.lines.length).toBeLessThanOrEqual(12);
    expect(one.scorecard.run.exercise.run).toBe(3);
    expect(four.lines.sort()).toEqual(one.lines.sort());
    expect(four.scorecard.results).toEqual(one.scorecard.results);
  });

  test("a limit that leaves commands out is reported", async () => {
    const { run } = await scorecardOf([toolWith(crashing), "--max-runs", "2"]);
    expect(run.exercise.reason).toMatch(/limit of 2 runs.*--max-runs/);
  });

  test("JSON that help does not mention passes once a run shows it", async () => {
    const path = toolWith({ inspect: { about: "Show the shelf", code: `echo '{"books": 3}'` } });
    const statusAt = async (level) =>
      resultOf(await scorecardOf([path, "--only", "p2-json-output", "--exercise", level]), "p2-json-output").status;
    expect([await statusAt("off"), await statusAt("auto")]).toEqual(["fail", "pass"]);
  });

  test("a command of no known verb is a write once it is seen to change the store", async () => {
    const lend = { about: "Hand a book over", usage: "<TITLE>", code: 'echo "$1 lent" >>"$books"' };
    const { findings } = resultOf(
      await scorecardOf([toolWith({ ...STORE, lend }), "--only", "p5-dry-run-behavioral"]),
      "p5-dry-run-behavioral",
    );
    expect(findings.map(({ command }) => command)).toEqual(["add", "lend"]);
  });
});
