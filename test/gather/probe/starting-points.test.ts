import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, it } from "vitest";
import { folderWith } from "../../support/anc.js";
import { MODES, needsMode, PATIENTLY, proberOf, processesWith } from "./support.js";

describe.each(MODES)("a starting point with sandbox %s", (sandbox) => {
  beforeEach((context) => needsMode(context, sandbox));

  /** Runs `setUp`, and gives a function that runs a script from what it left. */
  async function startingFrom(setUp, options) {
    const prober = await proberOf(["/bin/sh", "-c"], { sandbox, jobs: 2, ...options });
    const { runs, point } = await prober.prepare([{ args: [setUp] }]);
    expect(runs[0]).toMatchObject({ exitCode: 0, stderr: "" });
    let attempt = 0;
    const run = async (script, scene) =>
      (await prober.runInOneFolder([{ args: [script], attempt: attempt++ }], { from: point, ...scene }))[0];
    return Object.assign(run, { prober, point });
  }

  it("works in each copy although it stores absolute paths", async () => {
    const run = await startingFrom(`echo 1 >data; printf '\\377%s' "$PWD/data" >"$HOME/config"; ln -s "$PWD/data" link
      mkdir "$HOME/$(echo "$PWD" | tr / -)"`);
    const script = `echo 2 >>"$(tail -c +2 "$HOME/config")"; cat link; ls -d "$HOME/$(echo "$PWD" | tr / -)" >/dev/null`;
    for (const each of await Promise.all([run(script), run(script), run(script)])) {
      expect(each).toMatchObject({ stdout: "1\n2\n", exitCode: 0, changes: [{ path: "data", change: "modified" }] });
    }
  });

  it("is the same for each run, whatever the last one did", async () => {
    const run = await startingFrom(`mkdir -p a/b empty locked; echo 1 >a/b/f; echo 2 >g; echo 3 >locked/h
      printf '#!/bin/sh' >tool; chmod 755 tool; chmod 555 locked; ln -s g link; touch -t 200101010000 g`);
    const look = 'ls -ld g | cut -c 1-10; find . "$HOME" "$TMPDIR" | sort; cat a/b/f link locked/h; ls -l g; ./tool';
    const { stdout } = await run(look);
    expect(stdout).toMatch(/1\n2\n3\n.*2001/s);
    for (const damage of [
      "echo 9 >g; touch -t 200101010000 g",
      'rm -r a empty; echo 1 >a; : >"$HOME/new"; : >"$TMPDIR/new"',
      "chmod 600 g tool; chmod 700 locked; rm locked/h; chmod 555 locked",
      "mv a/b b; ln -s ../b a/b; ln -sf tool link",
      "mkdir -p shut/in; chmod 0 shut a",
    ]) {
      await run(damage, { samples: { "sample/one": "1" } });
      expect(await run(look), damage).toMatchObject({ stdout, exitCode: 0, changes: [] });
    }
  });

  it("can be the start of another", async () => {
    const { prober, point } = await startingFrom('echo "$PWD/log" >config; echo 1 >log');
    const next = await prober.prepare([{ args: ['echo 2 >>"$(cat config)"'] }], { from: point });
    const logOf = async (from) =>
      (await prober.runInOneFolder([{ args: ['cat "$(cat config)"'] }], { from }))[0].stdout;
    expect([await logOf(next.point), await logOf(point)]).toEqual(["1\n2\n", "1\n"]);
  });

  it("leaves out sockets and pipes, and the daemon that made them is gone", async () => {
    const name = `daemon-${process.pid}-${sandbox}`;
    const daemon = `net.createServer().listen('socket'); process.title = '${name}'`;
    const run = await startingFrom(
      `mkfifo pipe; : >file; "${process.execPath}" -e "${daemon}" >/dev/null 2>&1 & until [ -S socket ]; do sleep 0.05; done`,
    );
    expect((await run("ls")).stdout).toBe("file\n");
    await expect.poll(() => processesWith(name), PATIENTLY).toEqual([]);
  });

  it("never leads anc's own writes outside", async () => {
    const outside = folderWith({ precious: "1" });
    const run = await startingFrom(
      `ln -s ${outside} folder; ln -s ${outside}/precious file; ln -s ${outside}/new dangling`,
    );
    const names = ["folder/a", "folder/b/", "file", "dangling", `${outside}/c`, "../../d", "fine/e"];
    const sampled = await run("cat fine/e; ls ../../d", {
      samples: Object.fromEntries(names.map((name) => [name, "2"])),
    });
    const copied = await run("cat folder/f file", {
      files: [folderWith({ "folder/f": "3", file: "4", dangling: "5" })],
    });
    expect([sampled.stdout, copied.stdout]).toEqual(["2", "34"]);
    expect([readdirSync(outside), readFileSync(join(outside, "precious"), "utf8")]).toEqual([["precious"], "1"]);
  });
});
