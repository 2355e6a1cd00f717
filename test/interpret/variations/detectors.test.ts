import { describe, expect, test } from "vitest";
import { faultIn } from "../../../src/interpret/faults/found.js";
import { DETECTORS, EXPLORING_DETECTORS, SERVER_DETECTORS } from "../../../src/interpret/faults/index.js";
import { recorded } from "../../support/recorded.js";
import { runOf } from "../../support/runs.js";

const TRACE = 'Traceback (most recent call last):\n  File "shelf", line 9\nKeyError\n';
const FAILS = { exitCode: 1, stderr: "error: no such book\n" };
const ASKS = {
  ending: "stopped",
  exitCode: null,
  streams: "full-terminal",
  waitedOnTerminal: true,
  stdout: "Really? [y/N] ",
};
const HANGS = { ending: "timed-out", exitCode: null };
const STOPPED = { terminated: true, exitCode: 143 };
const wrote = (path, change = "modified") => ({ changes: [{ path, change }] });

/** The detector's id, the kind of run, a run with the fault, what is said of it, and the same run without the fault. */
const ROWS = [
  ["stack-trace", "plain", { exitCode: 1, stderr: TRACE }, "exited 1 with a stack trace", FAILS],
  ["error-exits-zero", "plain", { stderr: FAILS.stderr }, "says that it failed, and exits 0", FAILS],
  ["error-on-stdout", "plain", { exitCode: 1, stdout: FAILS.stderr }, "prints its error on stdout", FAILS],
  [
    "color-in-pipe",
    "plain",
    { stdout: "\x1b[32mfine\x1b[0m\n" },
    "prints colour into a pipe",
    { stdout: "\x1b[1mfine\x1b[0m\n" },
  ],
  ["never-ends", "plain", HANGS, "printed nothing, and did not end", { ...HANGS, stderr: "Waiting for the lock\n" }],
  ["redraws-in-pipe", "plain", { stderr: "1/2\r2/2\n" }, "redraws its output", { stderr: "one\r\ntwo\r\n" }],
  ["read-writes", "plain", wrote("~/books"), "modified ~/books", wrote("~/books", "created")],
  [
    "connects-first",
    "plain",
    { exitCode: 1, stderr: "could not connect: Network is unreachable" },
    "reports a connection failure",
    { exitCode: 1, stderr: "not logged in" },
  ],
  [
    "outcome-differs",
    "plain",
    { outcome: { exit: 1, contains: "line 3" } },
    'exited 0, not with the declared exit code 1, and printed no "line 3"',
    { outcome: { exit: 1, contains: "line 3" }, exitCode: 1, stdout: "at line 3" },
  ],
  ["not-json", "json", { stdout: "Loading\n{}" }, "does not parse as JSON", { stdout: "{}\n{}\n" }],
  ["json-wrapped", "narrow", { stdout: '{"a": "b\nc"}' }, "prints JSON that does not parse", { stdout: '{"a":\n"b"}' }],
  ["bare-array", "json", { stdout: "[]" }, "prints a bare array", { stdout: '{"data": []}' }],
  [
    "error-not-json",
    "json-failure",
    FAILS,
    "fails with plain text",
    { exitCode: 1, stderr: '{"error":"e","kind":"k","message":"m"}' },
  ],
  ["unknown-flag-accepted", "unknown-flag", {}, "has an unknown flag, and exits 0", FAILS],
  ["unknown-command-accepted", "unknown-word", {}, "none of its commands", wrote("notes.txt", "created")],
  ["missing-file-accepted", "missing-file", {}, "a file that does not exist", wrote("anc-missing.txt", "created")],
  ["missing-config-ignored", "missing-config", {}, "a settings file that does not exist", FAILS],
  ["example-refused", "example", { exitCode: 2, stderr: "error: unknown option --all" }, "the tool refuses it", FAILS],
  [
    "prompts",
    "keyboard",
    { ...ASKS, control: { exitCode: 1, stderr: ASKS.stdout } },
    "prompts, although stdin is at its end",
    { ...ASKS, control: FAILS },
  ],
  [
    "prompts-despite-flag",
    "no-prompt",
    { ...ASKS, varied: "--yes" },
    "despite --yes",
    { streams: "full-terminal", stdout: ASKS.stdout },
  ],
  ["waits-on-stdin", "open-stdin", { ...HANGS, control: {} }, "waits and says nothing", { ...HANGS, control: HANGS }],
  [
    "pager-in-pipe",
    "pager",
    { stdout: "     1\tfine\n", control: { stdout: "fine\n" } },
    "starts the pager",
    { stdout: "     1\tfine\n", control: { stdout: "     1\tfine\n" } },
  ],
  [
    "quiet-still-talks",
    "quiet",
    { stderr: "Scanning a.txt...\n", control: {} },
    "still prints its progress",
    { stdout: "3\n", control: {} },
  ],
  [
    "limit-ignored",
    "limit",
    { stdout: "alpha\nbeta\n", control: { stdout: "alpha\nbeta\n" } },
    "as many rows",
    { stdout: "alpha\n", control: { stdout: "alpha\nbeta\n" } },
  ],
  ["dry-run-writes", "dry-run", wrote("~/books"), "is a dry run, but it modified ~/books", wrote("~/shelf.log")],
  [
    "help-side-effects",
    "late-help",
    wrote("~/books", "removed"),
    "removed ~/books",
    { ...wrote("~/books"), stdout: "Usage: shelf" },
  ],
  [
    "repeat-writes",
    "repeat",
    { ...wrote("~/books"), control: {} },
    "when it is run a second time",
    { ...FAILS, control: {} },
  ],
  [
    "broken-pipe",
    "closed-stdout",
    { exitCode: 1, stderr: TRACE, control: {} },
    "once its reader is gone",
    { exitCode: null, signal: "SIGPIPE", control: {} },
  ],
  [
    "truncated-when-piped",
    "late-reader",
    { stdout: "ab", control: { stdout: "abcd" } },
    "2 of its 4 bytes",
    { stdout: "dcba", control: { stdout: "abcd" } },
  ],
  [
    "ignores-sigterm",
    "sigterm",
    { ...STOPPED, control: { ...HANGS, terminated: true } },
    "still running 5 s after",
    { ...STOPPED, control: STOPPED },
  ],
  [
    "global-flag-refused",
    "global-flag",
    { varied: "--all", exitCode: 2, stderr: "error: unknown option --all", control: {} },
    "does not accept --all",
    { varied: "--all", control: {} },
  ],
];

/** These compare a run's case with its control's. test/checks/exercise/flags.test.ts has their faults and look-alikes. */
const OF_ADDED_FLAGS = [...EXPLORING_DETECTORS.map(({ id }) => id), "color-in-file", "schema-violated"];

/** test/checks/server/findings.test.ts has these, each with its look-alikes. */
const OF_A_SERVER = SERVER_DETECTORS.map(({ id }) => id);

test("each detector has a row, and an id of its own", () => {
  expect([...ROWS.map(([id]) => id), ...OF_ADDED_FLAGS, ...OF_A_SERVER].sort()).toEqual(
    DETECTORS.map(({ id }) => id).sort(),
  );
});

describe.for(ROWS)("%s", ([id, kind, faulty, did, sound]) => {
  const find = (seen) =>
    DETECTORS.find((detector) => detector.id === id).find(runOf(kind, "list --all", { path: ["list"], ...seen }));

  test("is found from the run and its control alone", () => {
    expect(find(faulty)?.did).toContain(did);
  });

  test("is not found in a sound run", () => {
    expect(find(sound)).toBeNull();
  });
});

describe("what is found is no fault", async () => {
  const tree = await recorded({
    "--help":
      "Keep books.\n\nUsage: shelf <COMMAND>\n\nCommands:\n  list  List the books\n  show  Show a book\n  logs  Show the log\n  run   Run a script; other arguments are passed to it\n",
  }).tree();
  const judged = (id, run, others = []) =>
    faultIn(
      DETECTORS.find((detector) => detector.id === id),
      run,
      { tree, runs: [run, ...others] },
    )?.id;
  const on = (name, seen) => runOf("plain", name, { path: [name], ...seen });

  test("where the help says that the output is another program's, or is a log", () => {
    const [crash, error] = [{ exitCode: 1, stderr: TRACE }, { stdout: "Error: the disk was full\n" }];
    expect([judged("stack-trace", on("list", crash)), judged("stack-trace", on("run", crash))]).toEqual([
      "stack-trace",
      undefined,
    ]);
    expect([judged("error-exits-zero", on("list", error)), judged("error-exits-zero", on("logs", error))]).toEqual([
      "error-exits-zero",
      undefined,
    ]);
  });

  test("where two reads write the same file", () => {
    const [list, show] = [on("list", wrote("~/seen")), on("show", wrote("~/seen"))];
    expect([judged("read-writes", list), judged("read-writes", list, [show])]).toEqual(["read-writes", undefined]);
  });

  test("where a silent wait may be one for a server", () => {
    const waiting = (control) =>
      judged("waits-on-stdin", runOf("open-stdin", "list", { ...HANGS, path: ["list"], control }));
    const offline = { exitCode: 2, stderr: "error: could not connect: Network is unreachable" };
    expect([waiting(FAILS), waiting(offline)]).toEqual(["waits-on-stdin", undefined]);
  });

  test("where the sandbox was in the way", () => {
    expect(judged("stack-trace", on("list", { exitCode: 1, stderr: TRACE, hindrance: "refusal" }))).toBeUndefined();
  });
});
