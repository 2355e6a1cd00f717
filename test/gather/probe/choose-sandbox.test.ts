import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { findOnPath } from "../../../src/base/io/search-path.js";
import { bubblewrap } from "../../../src/gather/probe/sandbox/bubblewrap.js";
import { seatbeltProfile } from "../../../src/gather/probe/sandbox/seatbelt.js";
import { anc, cliPath, folderWith, scorecardOf } from "../../support/anc.js";
import { needsMode, pathWithBroken, proberOf, runScript } from "./support.js";

afterEach(() => vi.unstubAllEnvs());

const chosen = async (options) => {
  const prober = await proberOf(["/bin/sh"], { sandbox: "auto", ...options });
  return [prober.sandbox, await prober.whyUnproven()];
};

/** It starts the command, and encloses nothing. */
const HOLLOW = '#!/bin/sh\nwhile [ "$1" != -- ]; do shift; done; shift; exec "$@"\n';

describe("the choice of a sandbox", () => {
  it("is none under --sandbox off", async () => {
    expect(await chosen({ sandbox: "off" })).toEqual(["none", expect.stringContaining("--sandbox off")]);
  });

  it("is bubblewrap first", async (context) => {
    needsMode(context, "bubblewrap");
    expect(await chosen()).toEqual(["bubblewrap", null]);
  });

  it.for([
    ["missing", () => folderWith()],
    ["refused its namespaces", () => pathWithBroken("bwrap")],
    ["hollow", () => `${folderWith({ bwrap: HOLLOW })}:${process.env.PATH}`],
  ])("is Landlock where bubblewrap is %s", async ([, path], context) => {
    needsMode(context, "landlock");
    vi.stubEnv("PATH", path());
    expect(await chosen()).toEqual(["landlock", null]);
  });

  it.runIf(process.platform === "linux")("says why each failed, and what to do", async () => {
    vi.stubEnv("PATH", pathWithBroken("perl").split(":")[0]);
    const [name, why] = await chosen();
    expect(name).toBe("none");
    expect(why).toMatch(/bubblewrap is not installed\. Install it: .+ bubblewrap\./);
    expect(why).toMatch(/landlock does not work here \(perl: No permissions\)\. It needs .*Linux 5\.19/);
    await expect(chosen({ sandbox: "require" })).rejects.toThrow(why);
  });

  it.runIf(process.platform === "linux").for([
    ["seccomp: Device or resource busy", "networkingMode=nat"],
    ["landlock_create_ruleset: Function not implemented", "as under gVisor"],
  ])("gives advice that fits `%s`", async ([complaint, advice]) => {
    vi.stubEnv("PATH", folderWith({ perl: `#!/bin/sh\necho '${complaint}' >&2; exit 1\n` }));
    expect(await chosen()).toEqual(["none", expect.stringContaining(advice)]);
  });

  it("tries a launch again, and then blames the sandbox rather than the program", async (context) => {
    needsMode(context, "bubblewrap");
    const failing = (condition) => {
      const fail = `${condition} && { echo "bwrap: no luck" >&2; exit 1; }`;
      const bwrap = `#!/bin/sh\ncase "$*" in *anc-launcher*) ${fail};; esac\nexec ${findOnPath("bwrap")} "$@"\n`;
      return `${folderWith({ bwrap })}:${process.env.PATH}`;
    };
    const [failsOnce, failsAlways] = [failing(`mkdir ${folderWith()}/tried 2>&-`), failing("true")];
    vi.stubEnv("PATH", failsOnce);
    expect((await runScript("echo ran", { sandbox: "bubblewrap" })).stdout).toBe("ran\n");
    vi.stubEnv("PATH", failsAlways);
    await expect(runScript("echo ran", { sandbox: "bubblewrap" })).rejects.toThrow(/no luck/);
  });
});

describe("the proof", () => {
  it("names all that gets through a sandbox that encloses nothing", async () => {
    const hollow = { ...bubblewrap, platform: process.platform, locate: () => "", open: () => () => ({ words: [] }) };
    const [name, why] = await chosen({ mechanisms: [hollow] });
    expect(name).toBe("none");
    expect(why).toContain(
      "write outside its folders, read a file that it was not shown, connect to a loopback port, " +
        "connect to a Unix socket, signal a process outside",
    );
  });

  it.for([
    ["connect to a loopback port", (words) => words.toSpliced(2, 0, "--share-net")],
    ["signal a process outside", (words) => words.toSpliced(1, 2, "--unshare-user", "--unshare-net")],
  ])("fails when a program can only %s", async ([leak, weaken], context) => {
    needsMode(context, "bubblewrap");
    const open = (...setting) => {
      const enclose = bubblewrap.open(...setting);
      return (probe) => ({ words: weaken(enclose(probe).words) });
    };
    const [, why] = await chosen({ mechanisms: [{ ...bubblewrap, open }] });
    expect(why).toContain(`bubblewrap let a test program ${leak}. `);
  });
});

describe("a check", () => {
  beforeEach((context) => needsMode(context, "landlock"));

  function toolWithLog() {
    const folder = folderWith({
      log: "",
      tool: `#!/bin/sh
echo "$*" >>"\${0%/*}/log" 2>&-
case $* in
"" | --help | -h) printf 'Usage: tool <command>\\n\\nCommands:\\n  list   List notes\\n  purge  Delete all notes\\n' ;;
*--help) echo "Usage: tool $1" ;;
list | purge) ;;
*) echo "error: unknown argument $*" >&2; exit 2 ;;
esac`,
    });
    return { tool: join(folder, "tool"), ran: () => readFileSync(join(folder, "log"), "utf8").split("\n") };
  }

  it("exercises commands in Landlock where bubblewrap is refused", async () => {
    const { run } = await scorecardOf([toolWithLog().tool], { env: { PATH: pathWithBroken("bwrap") } });
    expect(run).toMatchObject({ sandbox: "landlock", exercise: { level: "auto", reached: 2 } });
  });

  it("does so where the kernel refuses user namespaces", async (context) => {
    const refusing = ["--unshare-user", "--disable-userns", "--dev-bind", "/", "/"];
    context.skip(spawnSync("bwrap", [...refusing, "true"]).status !== 0, "needs bubblewrap 0.8, to refuse namespaces");
    const check = [process.execPath, cliPath, "check", toolWithLog().tool, "--json"];
    const { stdout } = await execa("bwrap", [...refusing, ...check], { reject: false });
    expect(JSON.parse(stdout).run).toMatchObject({ sandbox: "landlock", exercise: { level: "auto", reached: 2 } });
  });

  it("exercises nothing when no proof holds", async () => {
    const { tool, ran } = toolWithLog();
    const env = { PATH: `${folderWith({ bwrap: HOLLOW, perl: HOLLOW })}:${process.env.PATH}` };
    const { run } = await scorecardOf([tool], { env });
    const reason = expect.stringMatching(/bubblewrap let a test program .* landlock let a test program/);
    expect(run).toMatchObject({ sandbox: "none", exercise: { level: "off", run: 0, reason } });
    expect(ran()).toContain("--help");
    expect(ran()).not.toContain("purge");
  });

  it.for([
    ["runs short of memory", "echo 'perl: Cannot allocate memory' >&2; exit 1", /Cannot allocate memory/],
    ["is killed", "kill -KILL $$", /SIGKILL/],
    ["fails in a sandbox that starts", `case "$*" in *SIGURG*) echo 'node: no luck' >&2; exit 1;; esac`, /no luck/],
  ])("runs nothing when the proof %s", async ([, script, cause]) => {
    const { tool, ran } = toolWithLog();
    const env = { PATH: `${folderWith({ perl: `#!/bin/sh\n${script}\n` })}:${pathWithBroken("bwrap")}` };
    const { exitCode, stderr } = await anc(["check", tool, "--json"], { env });
    expect([exitCode, ran()]).toEqual([2, [""]]);
    expect(JSON.parse(stderr)).toMatchObject({ error: "sandbox-unavailable", message: expect.stringMatching(cause) });
  });

  it("does not start under --sandbox require when none works", async () => {
    const { tool, ran } = toolWithLog();
    const env = { PATH: pathWithBroken("bwrap", "perl") };
    const { exitCode, stdout, stderr } = await anc(["check", tool, "--sandbox", "require", "--json"], { env });
    expect([exitCode, stdout, JSON.parse(stderr).error, ran()]).toEqual([2, "", "sandbox-unavailable", [""]]);
  });
});

it("a Seatbelt profile denies by default, keeps the order of the layers and quotes each path", () => {
  const layers = [
    { path: "/Users/a", kind: "hidden-folder" },
    { path: '/Users/a/my "tool"', kind: "shown" },
  ];
  const rules = seatbeltProfile(layers, ["/private/tmp/w"], "/dev/ttys004").split("\n");
  expect(rules[1]).toBe("(deny default)");
  expect(rules.filter((rule) => rule.includes("file-read-data"))).toEqual([
    '(deny file-read-data (subpath "/Users/a"))',
    String.raw`(allow file-read-data (subpath "/Users/a/my \"tool\""))`,
    '(allow file-read-data file-write* (subpath "/private/tmp/w"))',
  ]);
});
