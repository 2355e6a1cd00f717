import { spawn } from "node:child_process";
import type { Environment } from "./environment.js";
import { type Exit, LaunchError } from "./launcher.js";

export interface Started {
  /** Leads a new session and process group. */
  pid: number;
  exited: Promise<Exit>;
  terminal?: {
    path: string;
    drain(): void;
    isAwaitedBy(pids: readonly number[]): Promise<boolean>;
    release(): void;
  };
}

export type Start = (
  command: readonly [string, ...string[]],
  options: { cwd: string; env: Environment; receive: (terminalOutput: Buffer) => void },
) => Started;

/** Not through execa: loading it takes longer than all the probes of a quick program. */
export const startDetached: Start = ([file, ...args], { cwd, env }) => {
  const child = spawn(file, args, { cwd, env, detached: true, stdio: "ignore" });
  const exited = new Promise<Exit>((resolve) => {
    child.on("exit", (exitCode, signal) => resolve({ exitCode, signal }));
    child.on("error", () => resolve({ exitCode: null, signal: null }));
  });
  if (child.pid === undefined) throw new LaunchError("the system refused to start a process");
  return { pid: child.pid, exited };
};
