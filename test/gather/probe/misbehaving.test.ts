import { copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { findOnPath } from "../../../src/base/io/search-path.js";
import { anc, cliPath, folderWith, repoRoot, resultOf } from "../../support/anc.js";
import { onlyInCi } from "../../support/matrix.js";
import { cliMode, MODES, needsMode, needsProc, PATIENTLY, processesWith } from "./support.js";

/** A copy of the fixture and a temporary folder of its own, so that whatever is left can be traced to this test. */
function stage(name, sandbox) {
  const path = join(folderWith(), name);
  copyFileSync(join(repoRoot, "test/fixtures/misbehaving", name), path);
  const temp = folderWith();
  const { flags = [], env } = sandbox ? cliMode(sandbox) : {};
  return {
    path,
    check: (args = []) => anc(["check", path, ...flags, ...args], { env: { ...env, TMPDIR: temp } }),
    async expectNothingLeft() {
      expect(readdirSync(temp)).toEqual([]);
      await expect.poll(() => [...processesWith(path), ...processesWith(temp)], PATIENTLY).toEqual([]);
    },
  };
}

function idsWith(status, scorecard) {
  return scorecard.results.filter((result) => result.status === status).map((result) => result.id);
}

async function containedScorecard(name, args, sandbox) {
  const target = stage(name, sandbox);
  const { stdout, stderr } = await target.check([...args, "--json"]);
  expect(stdout, stderr).not.toBe("");
  const scorecard = JSON.parse(stdout);
  expect(idsWith("error", scorecard)).toEqual([]);
  await target.expectNothingLeft();
  return scorecard;
}

describe.each(MODES)("with sandbox %s, a target that", (sandbox) => {
  it.for(["hangs", "spins", "ignores-sigterm", "floods", "crashes"])("%s earns no pass", async (name, context) => {
    needsMode(context, sandbox);
    const scorecard = await containedScorecard(name, ["--timeout", "0.5"], sandbox);
    expect(idsWith("pass", scorecard)).toEqual([]);
    expect(idsWith("fail", scorecard)).toContain("p3-help");
  });

  it.for(["holds-pipe", "daemonizes"])("%s is judged by its own exit", async (name, context) => {
    needsMode(context, sandbox);
    if (name === "daemonizes") needsProc(context);
    const scorecard = await containedScorecard(name, [], sandbox);
    expect(resultOf(scorecard, "p3-help").proof[0]).toMatchObject({ exit_code: 0, signal: null });
  });

  it("prints binary gets a scorecard of plain text", async (context) => {
    needsMode(context, sandbox);
    const scorecard = await containedScorecard("prints-binary", [], sandbox);
    expect(idsWith("fail", scorecard)).toContain("p3-help");
    expect(JSON.stringify(scorecard)).not.toMatch(/\\u00[01]|[\x7f-\x9f]/);
  });

  it.for(["SIGINT", "SIGTERM", "SIGHUP"])("is still running when anc gets %s is ended", async (signal, context) => {
    needsMode(context, sandbox);
    const target = stage("ignores-sigterm", sandbox);
    const running = target.check(["--timeout", "100"]);
    await expect.poll(() => processesWith(`/bin/sh ${target.path} `).length, PATIENTLY).toBeGreaterThan(0);
    running.kill(signal);
    expect((await running).failed).toBe(true);
    await target.expectNothingLeft();
  });

  it.for(["bubblewrap", "landlock"].includes(sandbox) ? ["SIGKILL"] : [])(
    "hangs dies with anc on %s",
    async (signal, context) => {
      needsMode(context, sandbox);
      const target = stage("ignores-sigterm", sandbox);
      const running = target.check(["--timeout", "100"]);
      const programs = () =>
        processesWith(`/bin/sh ${target.path} `).filter((command) => command.startsWith("/bin/sh /"));
      await expect.poll(() => programs().length, PATIENTLY).toBeGreaterThan(0);
      running.kill(signal);
      await expect.poll(() => processesWith(target.path), PATIENTLY).toEqual([]);
    },
  );

  it("leaves children is cleaned up although anc's stdout is closed", async (context) => {
    needsMode(context, sandbox);
    const target = stage("holds-pipe", sandbox);
    const running = target.check();
    running.stdout.destroy();
    expect((await running).stderr).not.toMatch(/EPIPE|\n\s+at /);
    await target.expectNothingLeft();
  });
});

describe("a target that", () => {
  it("is still waiting for its sandbox when anc is killed does not outlive it", async (context) => {
    needsMode(context, "bubblewrap");
    const bwrap = `#!/bin/sh
case "$*" in *anc-launcher*) kill -KILL $PPID; while kill -0 $PPID 2>&-; do sleep 0.1; done;; esac
exec ${findOnPath("bwrap")} "$@"\n`;
    const folder = folderWith({ bwrap, waits: "#!/bin/sh\nsleep 100\n" });
    const env = { PATH: `${folder}:${process.env.PATH}`, TMPDIR: folderWith() };
    const { signal } = await anc([join(folder, "waits"), "--only", "p3-help", "--jobs", "1"], { env });
    expect(signal).toBe("SIGKILL");
    await expect.poll(() => processesWith(join(folder, "waits")), PATIENTLY).toEqual([]);
  });

  it("lists subcommands without end is walked only so far", async () => {
    const { run } = await containedScorecard("endless-tree", ["--exercise", "off"]);
    expect(run.probes).toBeLessThan(150);
  });

  it("has a 5 MB help page has it read", async (context) => {
    onlyInCi(context);
    const scorecard = await containedScorecard("huge-help", ["--timeout", "30", "--exercise", "off"]);
    expect(resultOf(scorecard, "p1-defaults-in-help").status).toBe("pass");
  });

  it("is anc itself gets a scorecard", async (context) => {
    onlyInCi(context);
    const temp = folderWith();
    const { stdout } = await anc(["check", cliPath, "--max-runs", "20", "--json"], { env: { TMPDIR: temp } });
    expect(idsWith("error", JSON.parse(stdout))).toEqual([]);
    expect(idsWith("pass", JSON.parse(stdout))).toContain("p3-help");
    expect(readdirSync(temp)).toEqual([]);
  });

  it("ignores --help after a subcommand never has a destructive one run", async () => {
    const target = stage("ignores-help");
    await target.check(["--sandbox", "off"]);
    const log = `${target.path}.log`;
    expect(existsSync(log)).toBe(true);
    expect(readFileSync(log, "utf8")).not.toMatch(/delete|purge/);
  });

  it.each(["text", "json", "markdown", "github"])("prints control sequences gets none into %s", async (format) => {
    const { stdout, stderr } = await stage("control-sequences").check(["--output", format, "--verbose"]);
    expect(stdout).toContain("p3-help");
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n\t]/u);
  });
});
