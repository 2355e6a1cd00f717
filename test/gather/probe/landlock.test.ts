import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, it, onTestFinished } from "vitest";
import { landlock } from "../../../src/gather/probe/sandbox/landlock.js";
import { folderWith } from "../../support/anc.js";
import { needsMode, proberOf, runScript } from "./support.js";

beforeEach((context) => needsMode(context, "landlock"));

const CALLS = {
  x64: { prctl: 157, tkill: 200, tgkill: 234 },
  arm64: { prctl: 167, tkill: 130, tgkill: 131 },
}[process.arch];

/** This kernel governs only what it is asked to, so a helper that takes it for an old one gets an old one's holes. */
function landlockOfVersion(version) {
  const older = (word) => {
    if (!word.endsWith("landlock.pl")) return word;
    const helper = readFileSync(word, "utf8").replace("call landlock_create_ruleset => 0, 0, 1", version);
    expect(helper).toContain(`$version = ${version};`);
    return join(folderWith({ "older.pl": helper }), "older.pl");
  };
  const open = (...setting) => {
    const enclose = landlock.open(...setting);
    return (probe) => ({ ...enclose(probe), words: enclose(probe).words.map(older) });
  };
  return { ...landlock, open };
}

async function perlUnder(mechanism, code, options = {}) {
  const prober = await proberOf(["/usr/bin/env", "perl", "-e"], {
    sandbox: "require",
    mechanisms: [mechanism],
    ...options,
  });
  return (await prober.run({ args: [code] })).stdout;
}

it("a child's end does not interrupt a shell's glob", async () => {
  const script = `: >file; i=0
    while [ $((i += 1)) -le 1500 ]; do : & set -- f*; [ "$1" = file ] || echo empty; done; wait; echo done`;
  expect(await runScript(script, { sandbox: "landlock" })).toMatchObject({ stdout: "done\n", stderr: "" });
});

it("a program that hides its memory can still change its own files", async () => {
  const code = `syscall ${CALLS.prctl}, 4, 0; open F, ">file"; print chmod(0600, "file") ? "changed" : $!`;
  expect(await perlUnder(landlock, code)).toBe("changed");
});

it("on Linux 5.19, opening a file to read cannot empty it", async () => {
  const folder = folderWith({ data: "intact" });
  const code = `my $O_TRUNC = 01000;
    sysopen F, "${folder}/data", $_ | $O_TRUNC for 0 .. 3;
    my ($path, $how) = ("${folder}/data", pack "Q3", $O_TRUNC, 0, 0); syscall 437, -100, $path, $how, 24;
    print "wrote its own" if open(F, ">own") && open(F, "+>own") && open(F, ">/dev/null") && opendir(D, "..")`;
  expect(await perlUnder(landlockOfVersion(2), code, { folders: [folder] })).toBe("wrote its own");
  expect(readFileSync(join(folder, "data"), "utf8")).toBe("intact");
});

it("before Linux 6.12, a thread outside cannot be signalled", async () => {
  const other = spawn("sleep", ["60"]);
  onTestFinished(() => other.kill());
  const code = `for (${other.pid}, $$) {
    print syscall(${CALLS.tgkill}, $_ + 0, $_ + 0, 0), " ", syscall(${CALLS.tkill}, $_ + 0, 0), ";" }`;
  expect(await perlUnder(landlockOfVersion(5), code)).toBe("-1 -1;0 0;");
});
