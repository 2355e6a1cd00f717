import { closeSync, constants, fstatSync, openSync, statSync, writeSync } from "node:fs";
import { AncError, messageOf } from "../errors.js";
import { attempt } from "./attempt.js";
import { SCREEN } from "./environment.js";
import { signalName } from "./launcher.js";
import { drain } from "./pipes.js";
import { listProc, readProc } from "./processes.js";
import type { Start } from "./start.js";
import { queryAnswerer } from "./terminal-queries.js";

/** Device 5:0, `/dev/tty`. */
const CONTROLLING_TERMINAL = 5 << 8;
const READ_CALLS: Partial<Record<NodeJS.Architecture, number[]>> = { x64: [0, 19], arm64: [63, 65] };
const EPOLLIN = 1;

function readsFrom(device: number, pid: number): boolean {
  const deviceOf = (fd: number) => attempt(() => statSync(`/proc/${pid}/fd/${fd}`).rdev);
  const isTerminal = (fd: number) => deviceOf(fd) === device || deviceOf(fd) === CONTROLLING_TERMINAL;
  const blockedInRead = (thread: number) => {
    const [call, fd] = readProc(`${pid}/task/${thread}/syscall`).split(" ");
    return fd !== undefined && READ_CALLS[process.arch]?.includes(Number(call)) && isTerminal(Number(fd));
  };
  const pollsForInput = (fd: number) =>
    [...readProc(`${pid}/fdinfo/${fd}`).matchAll(/^tfd:\s*(\d+) events:\s*(\w+)/gm)].some(
      ([, watched, events]) => Number(`0x${events}`) & EPOLLIN && isTerminal(Number(watched)),
    );
  return listProc(`${pid}/task`).some(blockedInRead) || listProc(`${pid}/fd`).some(pollsForInput);
}

async function isRawOrSilent(path: string): Promise<boolean> {
  const { execa } = await import("execa");
  const { stdout = "" } = await execa("stty", [process.platform === "linux" ? "-F" : "-f", path, "-a"], {
    reject: false,
  });
  return /(?:^|\s)-(?:icanon|echo)(?:\s|$)/.test(stdout);
}

async function loadPty(): Promise<typeof import("@lydell/node-pty")> {
  try {
    return await import("@lydell/node-pty");
  } catch (error) {
    const reason = messageOf(error).split("\n")[0];
    const message = `Cannot open a pseudo-terminal (${reason}). Reinstall anc with its optional dependencies.`;
    throw new AncError("runtime", "no-terminal", message);
  }
}

/** Starts a command as the foreground job of a new pseudo-terminal. */
export async function terminalStarter(): Promise<Start> {
  const { spawn } = await loadPty();
  return ([file, ...args], { cwd, env, receive }) => {
    const pty = spawn(file, args, { cwd, env, cols: SCREEN.columns, rows: SCREEN.rows, encoding: null });
    const { fd, ptsName } = pty as unknown as { fd: number; ptsName: string };
    // node-pty drops unread output once the last program has closed the terminal, so anc keeps it open too.
    const held = openSync(ptsName, constants.O_RDWR | constants.O_NOCTTY);
    const device = fstatSync(held).rdev;
    let open = true;
    const answer = queryAnswerer();
    const take = (chunk: Buffer) => {
      receive(chunk);
      const reply = answer(chunk);
      if (reply) attempt(() => writeSync(fd, reply));
    };
    pty.onData((chunk) => take(chunk as unknown as Buffer));
    return {
      pid: pty.pid,
      exited: new Promise((resolve) =>
        pty.onExit(({ exitCode, signal }) => {
          open = false;
          resolve(signal ? { exitCode: null, signal: signalName(signal) } : { exitCode, signal: null });
        }),
      ),
      terminal: {
        path: ptsName,
        drain: () => open && drain(fd, take),
        isAwaitedBy: async (pids) => pids.some((pid) => readsFrom(device, pid)) || isRawOrSilent(ptsName),
        release: () => closeSync(held),
      },
    };
  };
}
