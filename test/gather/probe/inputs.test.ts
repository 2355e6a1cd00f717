import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, it } from "vitest";
import { folderWith } from "../../support/anc.js";
import { MODES, needsMode, proberOf, SANDBOXES } from "./support.js";

describe.each(MODES)("what a probe is given, with sandbox %s", (sandbox) => {
  beforeEach((context) => needsMode(context, sandbox));
  const shell = () => proberOf(["/bin/sh", "-c"], { sandbox });

  it("text on stdin comes through a pipe, as it was written", async () => {
    const stdin = "-n 100% $HOME\n\\n 'é'";
    const run = await (await shell()).run({ args: ["[ -p /dev/stdin ] && cat; exit 3"], stdin });
    expect(run).toMatchObject({ stdout: stdin, stderr: "", exitCode: 3 });
  });

  it("stdin that is never read, and a death by signal, are told as without it", async () => {
    const run = await (await shell()).run({ args: ["kill -SEGV $$"], stdin: "x".repeat(100_000) });
    expect(run).toMatchObject({ ending: "exited", signal: "SIGSEGV", stderr: "" });
  });

  it("files for the home are copied, and are no change", async () => {
    const home = [folderWith({ ".shelfrc": "1", ".config/shelf": "2" }), folderWith({ ".shelfrc": "3" })];
    const [run] = await (await shell()).runInOneFolder([{ args: ["cat ~/.shelfrc ~/.config/shelf"] }], { home });
    expect(run).toMatchObject({ stdout: "32", changes: [] });
  });
});

describe.each(SANDBOXES)("a probe's own variables, with sandbox %s", (sandbox) => {
  beforeEach((context) => needsMode(context, sandbox));

  it("reach the program, and nothing that starts its sandbox", async (context) => {
    context.skip(process.platform !== "linux", "needs the loader of Linux");
    const folder = folderWith();
    // The loader writes this file for each program that it starts, where that program may write.
    const env = { LD_DEBUG: "libs", LD_DEBUG_OUTPUT: join(folder, "started") };
    const run = await (await proberOf(["/bin/sh", "-c"], { sandbox })).run({ args: ["echo $LD_DEBUG"], env });
    expect(run.stdout).toContain("libs\n");
    expect(readdirSync(folder)).toEqual([]);
  });
});
