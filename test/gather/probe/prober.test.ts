import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { createLimiter } from "../../../src/gather/probe/limiter.js";
import { folderWith } from "../../support/anc.js";
import { MODES, needsMode, PATIENTLY, proberOf, processesWith, runScript } from "./support.js";

const shell = (options) => proberOf(["/bin/sh", "-c"], options);

afterEach(() => vi.unstubAllEnvs());

describe.each(MODES)("folders with sandbox %s", (sandbox) => {
  beforeEach((context) => needsMode(context, sandbox));

  it("gives each probe empty folders, and never names them", async () => {
    const prober = await shell({ sandbox });
    await prober.run({ args: ['touch a "$HOME/b" "$TMPDIR/c"'] });
    const run = await prober.run({ args: ['find . "$HOME" "$TMPDIR"; echo "$PWD/x" >&2'] });
    expect(run).toMatchObject({ stdout: ".\n~\n$TMPDIR\n", stderr: "./x\n" });
  });

  it("lists what each run in one folder changed, and leaves the originals alone", async () => {
    const files = folderWith({ same: "1", edited: "1", "deep/gone": "1" });
    const prober = await shell({ sandbox });
    const script = 'printf 1 >same; printf 2 >edited; rm -f deep/gone; mkdir -p empty; : >"$HOME/h"; : >"$TMPDIR/t"';
    const [first, second] = await prober.runInOneFolder([{ args: [script] }, { args: [script] }], { files: [files] });
    expect(first.changes).toEqual([
      { path: "$TMPDIR/t", change: "created" },
      { path: "deep/gone", change: "removed" },
      { path: "edited", change: "modified" },
      { path: "empty/", change: "created" },
      { path: "~/h", change: "created" },
    ]);
    expect(second.changes).toEqual([]);
    expect(readFileSync(join(files, "edited"), "utf8")).toBe("1");
  });

  it("neither follows links nor reads pipes that the program leaves", async () => {
    const kept = folderWith({ precious: "1" });
    const run = await runScript('ln -s "$1" link; mkfifo pipe', { sandbox, args: [kept] });
    expect(run.changes.map(({ path }) => path)).toEqual(["link", "pipe"]);
    expect(readdirSync(kept)).toEqual(["precious"]);
  });

  it("leaves nothing when closed in the middle of its work", async () => {
    const temp = folderWith();
    vi.stubEnv("TMPDIR", temp);
    const name = `busy-${process.pid}-${sandbox}`;
    const prober = await shell({ sandbox, jobs: 1 });
    await prober.run({ args: ["mkdir -p locked/in; : >locked/in/file; chmod 0 locked/in locked"] });
    const runs = Promise.allSettled(["a", "b"].map((id) => prober.run({ args: ["sleep 60; :", name, id] })));
    await expect.poll(() => processesWith(name).length, PATIENTLY).toBeGreaterThan(1);
    await prober.close();
    await runs;
    expect(readdirSync(temp)).toEqual([]);
    await expect.poll(() => processesWith(name), PATIENTLY).toEqual([]);
  });
});

describe("a probe's files", () => {
  it("may be one file", async () => {
    const prober = await shell();
    const [run] = await prober.runInOneFolder([{ args: ["cat in.txt"] }], {
      files: [join(folderWith({ "in.txt": "hi" }), "in.txt")],
    });
    expect(run.stdout).toBe("hi");
  });

  it("keep a relative link inside the copy", async () => {
    const files = folderWith({ real: "1" });
    symlinkSync("real", join(files, "link"));
    const [run] = await (await shell()).runInOneFolder([{ args: ["echo 2 >link"] }], { files: [files] });
    expect(run.changes).toEqual([{ path: "real", change: "modified" }]);
    expect(readFileSync(join(files, "real"), "utf8")).toBe("1");
  });

  it("are named when they are missing", async () => {
    const runs = (await shell()).runInOneFolder([{ args: [":"] }], { files: [join(folderWith(), "absent")] });
    await expect(runs).rejects.toMatchObject({
      code: "probe-files-unreadable",
      message: expect.stringContaining("absent"),
    });
  });
});

describe("the prober", () => {
  it("runs an equal probe once", async () => {
    const seen = [];
    const prober = await shell({ onRun: (run) => seen.push(run.command) });
    await Promise.all([
      prober.run({ args: [":"], env: { A: "1", B: "two words" } }),
      prober.run({ args: [":"], env: { B: "two words", A: "1" }, streams: "pipes" }),
      prober.run({ args: [":"], env: { PAGER: "" }, streams: "closed-stdout" }),
    ]);
    expect(prober.started).toBe(2);
    expect(seen.sort()).toEqual(["A=1 B='two words' tool :", "PAGER= tool : | true"]);
  });

  it("shares a limit on jobs with other probers", async () => {
    const lock = join(folderWith(), "lock");
    const limiter = createLimiter(1);
    const probers = await Promise.all([shell({ limiter }), shell({ limiter })]);
    const args = (id) => ['mkdir "$1" && sleep 0.05 && rmdir "$1"', id, lock];
    const runs = await Promise.all(probers.flatMap((prober) => ["a", "b"].map((id) => prober.run({ args: args(id) }))));
    expect(runs.map((run) => run.exitCode)).toEqual([0, 0, 0, 0]);
    expect(existsSync(lock)).toBe(false);
  });

  it("gives the slot of a sleeping probe to the next", async () => {
    const flag = join(folderWith(), "flag");
    const prober = await shell({ jobs: 1 });
    const waiting = prober.run({ args: ['until [ -e "$0" ]; do sleep 0.5; done', flag] });
    await prober.run({ args: [': >"$0"', flag] });
    expect((await waiting).ending).toBe("exited");
  });

  it("lowers the output cap once a program has printed several huge pages", async () => {
    const prober = await proberOf(["/bin/sh", "-c", 'yes "$0" | head -c 7000000'], { jobs: 1 });
    const endings = [];
    for (const word of "aaabcdef") endings.push((await prober.run({ args: [word, `${endings.length}`] })).ending);
    expect(endings).toEqual([...Array(7).fill("exited"), "flooded"]);
  });

  it("names the temporary folder that it cannot use", async () => {
    vi.stubEnv("TMPDIR", join(folderWith(), "absent"));
    await expect(shell()).rejects.toMatchObject({ code: "no-temp-folder" });
  });
});
