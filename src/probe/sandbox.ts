import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { AncError, messageOf, systemCode } from "../errors.js";
import type { SandboxMode } from "../settings/types.js";
import type { Program } from "../target/types.js";
import type { Environment } from "./environment.js";
import { maskingMounts } from "./mounts.js";
import type { Workspace } from "./workspace.js";

/** Gives the words to put before a command so that it runs enclosed. */
export type Sandbox = (workspace: Workspace, onTerminal: boolean) => string[];

const ISOLATION = ["--unshare-all", "--as-pid-1", "--die-with-parent", "--cap-drop", "ALL"];
const SYSTEM = ["--ro-bind", "/", "/", "--dev", "/dev", "--proc", "/proc"];

/** Being installed is not enough: containers and some distributions forbid the namespaces that it needs. */
async function whyUnusable(args: readonly string[], env: Environment): Promise<string | null> {
  try {
    await promisify(execFile)("bwrap", [...args, "/bin/sh", "-c", ":"], { env, cwd: "/" });
    return null;
  } catch (error) {
    if (systemCode(error) === "ENOENT") return "is not installed. Install it (Debian: apt-get install bubblewrap)";
    return `does not work here (${messageOf(error).trim().split("\n").at(-1)}). Allow user namespaces`;
  }
}

/** Null when probes are to run without one. */
export async function openSandbox(mode: SandboxMode, program: Program, env: Environment): Promise<Sandbox | null> {
  if (mode === "off") return null;
  const masks = maskingMounts(program, env);
  const shared = () => [...ISOLATION, ...SYSTEM, ...masks()];
  const problem = await whyUnusable(shared(), env);
  if (problem !== null && mode === "require") {
    const message = `--sandbox require needs bubblewrap, which ${problem}, or pass --sandbox auto to go on without it.`;
    throw new AncError("runtime", "sandbox-unavailable", message);
  }
  if (problem !== null) return null;
  return ({ home, work, temp }, onTerminal) => [
    "bwrap",
    ...shared(),
    ...[home, work, temp].flatMap((folder) => ["--bind", folder, folder]),
    // A new session would lose the probe's own terminal. The user's is never within reach.
    ...(onTerminal ? [] : ["--new-session"]),
    "--chdir",
    work,
    "--",
  ];
}
