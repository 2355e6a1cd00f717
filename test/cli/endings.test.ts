import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test, vi } from "vitest";
import { CHECKS } from "../../src/checks/index.js";
import { needsMode } from "../gather/probe/support.js";
import { anc, cliPath, folderWith } from "../support/anc.js";
import { onTerminal } from "../support/terminal.js";
import { tool } from "./tools.js";

const ANC = `"${process.execPath}" "${cliPath}"`;
const patiently = (assertion) => vi.waitFor(assertion, { timeout: 60_000, interval: 50 });

async function isRunning(pid) {
  const { stdout } = await execa("ps", ["-o", "stat=", "-p", pid], { reject: false });
  return /^\s*[^Z\s]/.test(stdout);
}

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("%s exits %i, leaving no process and no folder", async (signal, exitCode) => {
  const [pids, TMPDIR] = [join(folderWith(), "pids"), folderWith()];
  const { path } = tool(`trap '' TERM; echo $$ >> ${pids}; exec sleep 600`);
  const running = anc([path, "--sandbox", "off", "--timeout", "600"], { env: { TMPDIR } });
  await patiently(() => expect(readFileSync(pids, "utf8")).toMatch(/\n/));
  running.kill(signal);
  expect(await running).toMatchObject({ exitCode, stdout: "", stderr: "" });
  expect(readdirSync(TMPDIR)).toEqual([]);
  for (const pid of readFileSync(pids, "utf8").trim().split("\n")) {
    await patiently(async () => expect(await isRunning(pid)).toBe(false));
  }
});

describe("stdout", () => {
  test.each([
    ["--help", 141],
    ["--version", 0],
    ["./pebble --principle 3", 141],
  ])("with no reader, `anc %s` ends quietly", async (args, exitCode) => {
    const { cwd } = tool();
    const TMPDIR = folderWith();
    const script = `mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; ${ANC} ${args} >&4`;
    expect(await execa("sh", ["-c", script], { cwd, env: { TMPDIR }, reject: false })).toMatchObject({
      exitCode,
      stderr: "",
    });
    expect(readdirSync(TMPDIR)).toEqual([]);
  });

  test("a late reader gets all of an output that is larger than the pipe", async () => {
    const { stdout } = await execa("sh", ["-c", `${ANC} explain --json | { sleep 2; cat; }`]);
    expect(stdout.length).toBeGreaterThan(65_536);
    expect(JSON.parse(stdout).checks).toHaveLength(CHECKS.length);
  });

  test("a full disk is an error", async ({ skip }) => {
    skip(!existsSync("/dev/full"), "needs /dev/full");
    const { exitCode, stderr } = await execa("sh", ["-c", `${ANC} schema > /dev/full`], { reject: false });
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^error: Cannot write to stdout: ENOSPC.*$/)]);
  });
});

describe("on a terminal", () => {
  const ESC = "\x1b";
  const shown = (before, args, env = {}) =>
    onTerminal(["sh", "-c", `${ANC} ./pebble --principle 3 ${args}; echo END; sleep 600`], {
      cwd: tool(before).cwd,
      env,
      until: /END/,
    });

  test("progress says what is being tried, and how many runs are left at most", async (context) => {
    needsMode(context, "require");
    const screen = await shown('case "$*" in *--unit\\ dozen\\ [an]*) sleep 1.5 ;; esac', "--timeout 60");
    expect(screen).toMatch(/probes done; trying flags and odd files, at most \d+ to go/);
  });

  test("a slow run shows progress, and clears it before a coloured report", async () => {
    const screen = await shown("sleep 1.5", "--timeout 60");
    expect(screen).toMatch(/\[\d+s] Checking: \d+ probes? done, running \S+/);
    expect(screen.slice(screen.lastIndexOf(`\r${ESC}[K`))).not.toContain("Checking");
    expect(screen).toContain(`${ESC}[1mScore: `);
  });

  test.each([
    ["-q --color never", {}],
    ["-q", { NO_COLOR: "1" }],
    ["", { TERM: "dumb" }],
  ])("%j with %o shows no escape sequence", async (args, env) => {
    const screen = await shown("", args, env);
    expect(screen).toContain("Polish: ");
    expect(screen).not.toContain(ESC);
  });
});

test("a target's control sequences reach neither stream", async () => {
  const { path } = tool(String.raw`printf '\033]0;title\007\033[2J\302\2332J\010'; printf '\033[31m' >&2`);
  for (const args of [
    [path, "-v", "--principle", "3"],
    ["inspect", path, "-v"],
    ["inspect", path, "--json"],
  ]) {
    const { stdout, stderr } = await anc(args);
    expect(stdout).toContain("pebble");
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  }
});
