import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { needsMode } from "../gather/probe/support.js";
import { anc, cliPath, folderWith } from "../support/anc.js";
import { tool } from "./tools.js";

const ANC = `"${process.execPath}" "${cliPath}"`;
const CHECK = `${ANC} ./pebble --principle 3 --sandbox off`;

/** Runs the script where `$DISK` is a disk of its own, of that many KB. */
function withDisk(kilobytes, script, cwd) {
  const DISK = folderWith();
  const mount = ["--dev-bind", "/", "/", "--size", String(kilobytes * 1024), "--tmpfs", DISK];
  return execa("bwrap", [...mount, "sh", "-c", script], { cwd, env: { DISK }, reject: false });
}

describe("on a disk that is nearly full", () => {
  test("a report is an error, and the old one stays", async (context) => {
    needsMode(context, "bubblewrap");
    const script = `echo good >$DISK/card.json; ${CHECK} --report json=$DISK/card.json >/dev/null
      echo $?; ls -A $DISK; cat $DISK/card.json`;
    const { stdout, stderr } = await withDisk(8, script, tool().cwd);
    expect(stdout).toBe("2\ncard.json\ngood");
    expect(stderr).toMatch(/^error: Cannot write .*card\.json: ENOSPC/m);
    expect(stderr).not.toContain("Wrote");
  });

  test("a redirected scorecard is an error", async (context) => {
    needsMode(context, "bubblewrap");
    const { exitCode, stderr } = await withDisk(4, `${CHECK} --json >$DISK/card.json`, tool().cwd);
    expect([exitCode, JSON.parse(stderr).message]).toEqual([2, expect.stringContaining("ENOSPC")]);
  });

  test.for([0, 16])("with %i KB left in TMPDIR, anc names the disk and runs nothing", async (free, context) => {
    needsMode(context, "bubblewrap");
    const cwd = folderWith({ wipe: `#!/bin/sh\nrm "\${0%/*}/data"\n`, data: "" });
    const script = `head -c ${(64 - free) * 1024} /dev/zero >$DISK/filler; TMPDIR=$DISK ${ANC} ./wipe --json`;
    const { exitCode, stdout, stderr } = await withDisk(64, script, cwd);
    expect([exitCode, stdout, existsSync(join(cwd, "data"))]).toEqual([2, "", true]);
    expect(JSON.parse(stderr)).toMatchObject({
      error: "disk-full",
      message: expect.stringContaining(`${free} KB are free`),
    });
  });
});

test("a write that a limit on file size cuts short is an error", async () => {
  const cwd = folderWith();
  const { exitCode, stderr } = await execa("sh", ["-c", `ulimit -f 2; ${ANC} schema >new.json`], {
    cwd,
    reject: false,
  });
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining("EFBIG")]);
});

test.each(["/dev/stdout", "/dev/fd/1"])("a report to %s is appended to the log behind it", async (path) => {
  const { cwd } = tool();
  const script = `echo earlier >log; ${CHECK} --quiet --report markdown=${path} >>log; echo later >>log`;
  await execa("sh", ["-c", script], { cwd });
  expect(readFileSync(join(cwd, "log"), "utf8")).toMatch(/^earlier\n.*# .*pebble.*later\n$/s);
});

test("a folder that a probe nests deeper than a path can reach is removed", async () => {
  const TMPDIR = folderWith();
  const nest = `for (1 .. 30) { mkdir "d" x 200; chdir "d" x 200 } open F, ">file"`;
  const cwd = folderWith({ nest: `#!/bin/sh\nperl -e '${nest}'; echo "Usage: nest"\n` });
  const { stdout } = await anc(["./nest", "--principle", "3", "--json"], { cwd, env: { TMPDIR } });
  expect([JSON.parse(stdout).tool.name, readdirSync(TMPDIR)]).toEqual(["nest", []]);
});
