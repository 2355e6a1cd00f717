import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { onTestFinished } from "vitest";
import { MECHANISMS } from "../../../src/gather/probe/choose-sandbox.js";
import { createLimiter } from "../../../src/gather/probe/limiter.js";
import { createProber } from "../../../src/gather/probe/prober.js";
import { folderWith } from "../../support/anc.js";
import { matrix } from "../../support/matrix.js";

const works = (file, ...args) => spawnSync(file, args).status === 0;
const hasProc = existsSync("/proc/self/stat");

/** Found out without anc's help, so that a mechanism that anc breaks fails its tests rather than skips them. */
const AVAILABLE = {
  bubblewrap: works("bwrap", "--unshare-all", "--ro-bind", "/", "/", "--dev", "/dev", "--proc", "/proc", "true"),
  landlock: hasProc && works("perl", "-e", "exit(syscall(444, 0, 0, 1) < 2)"),
  seatbelt: works("/usr/bin/sandbox-exec", "-p", "(version 1)(allow default)", "true"),
};

const OF_PLATFORM = MECHANISMS.filter(({ platform }) => platform === process.platform).map(({ name }) => name);
/** The one that anc takes on this machine. */
const USUAL = OF_PLATFORM.find((name) => AVAILABLE[name]);

export const SANDBOXES = matrix(OF_PLATFORM, USUAL);
export const MODES = matrix(["off", ...OF_PLATFORM], USUAL);

/** `sandbox` is a mechanism's name, `require` for any, or `off`. */
export function needsMode({ skip }, sandbox) {
  skip(sandbox === "require" && !Object.values(AVAILABLE).includes(true), "needs a working sandbox");
  skip(AVAILABLE[sandbox] === false, `needs a working ${sandbox}`);
}

/** A PATH on which these programs fail, as bubblewrap does where it is refused its namespaces. */
export function pathWithBroken(...programs) {
  const failing = programs.map((name) => [name, `#!/bin/sh\necho '${name}: No permissions' >&2; exit 1\n`]);
  return `${folderWith(Object.fromEntries(failing))}:${process.env.PATH}`;
}

/** The flags and variables that put the built anc in one of `MODES`. */
export function cliMode(sandbox) {
  const env = sandbox === "landlock" ? { PATH: pathWithBroken("bwrap") } : {};
  return { flags: ["--sandbox", sandbox === "off" ? "off" : "require"], env };
}

export function needsProc({ skip }) {
  skip(!hasProc, "needs Linux's /proc");
}

/** The time limit is long unless a test is about it, so that a busy machine fails nothing. */
export async function proberOf(argv, { display = ["tool"], folders = [], jobs = 4, ...options } = {}) {
  const program = { name: "tool", binary: "tool", argv, display, folders, framework: null };
  const defaults = { sandbox: "off", timeout: 60, passEnv: [], limiter: createLimiter(jobs) };
  const mechanisms = MECHANISMS.filter(({ name }) => name === options.sandbox);
  const chosen = mechanisms.length > 0 && { sandbox: "require", mechanisms };
  const prober = await createProber(program, { ...defaults, ...options, ...chosen });
  onTestFinished(() => prober.close());
  return prober;
}

/** Runs `script` as the program under test. */
export async function runScript(script, { streams, env, terminate, stopWhen, args = [], ...options } = {}) {
  const prober = await proberOf(["/bin/sh", "-c", script, "tool"], options);
  return prober.run({ args, streams, env, terminate, stopWhen });
}

export async function runNode(source, { streams, stopWhen, ...options } = {}) {
  const prober = await proberOf([process.execPath, "-e"], options);
  return prober.run({ args: [source], streams, stopWhen });
}

/** The command lines of the live processes that contain `text`. */
export function processesWith(text) {
  const commandOf = (pid) => {
    try {
      return readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ");
    } catch {
      return "";
    }
  };
  const commands = hasProc
    ? readdirSync("/proc")
        .filter((name) => /^\d+$/.test(name))
        .map(commandOf)
    : execFileSync("ps", ["-axww", "-o", "command="], { encoding: "utf8" }).split("\n");
  return commands.filter((command) => command.includes(text));
}

/** For `expect.poll`. */
export const PATIENTLY = { timeout: 60_000, interval: 100 };
