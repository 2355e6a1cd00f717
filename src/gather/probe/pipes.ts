import { constants, openSync, readSync } from "node:fs";
import { Socket } from "node:net";
import { join } from "node:path";
import { isatty, ReadStream } from "node:tty";
import { execaSync } from "execa";
import { AncError, messageOf } from "../../base/errors.js";
import { attempt } from "./system/attempt.js";

const BATCH = 64;
/** More than a pipe holds, yet an end to reading from a writer that never stops. */
const DRAIN_BYTES = 1024 * 1024;
/** macOS wakes no reader of a named pipe for a write that fills its 8 KB, so a long output would crawl. */
const MAC_POLL_MS = 2;
const scratch = Buffer.allocUnsafe(64 * 1024);

/** Gives the path of a new named pipe, which the caller removes. */
export type MakePipe = () => string;

/**
 * What Node calls a pipe is a socket, on which `> /dev/stdout` fails. It cannot make a real one without starting
 * `mkfifo`, so they are made in batches.
 */
export function pipeMaker(folder: string): MakePipe {
  let spare: string[] = [];
  let made = 0;
  return () => {
    if (spare.length === 0) {
      spare = Array.from({ length: BATCH }, () => `pipe${made++}`);
      try {
        const env = { PATH: `/usr/bin:/bin:${process.env.PATH}` };
        execaSync("mkfifo", spare, { cwd: folder, env, extendEnv: false });
      } catch (error) {
        const reason = messageOf(error).trim().split("\n").at(-1);
        const message = `Cannot make named pipes in ${folder} (${reason}). Install mkfifo, or set TMPDIR to a local folder.`;
        throw new AncError("runtime", "no-named-pipes", message);
      }
    }
    return join(folder, String(spare.pop()));
  };
}

/** Holds both ends, so that the other side neither blocks when it opens the pipe nor sees it end. */
export function holdPipe(path: string): number {
  return openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
}

/** Passes on what can be read right now from a file or a non-blocking descriptor. */
export function drain(fd: number, receive: (chunk: Buffer) => void, mostBytes = DRAIN_BYTES): void {
  for (let total = 0; total < mostBytes; ) {
    const length = attempt(() => readSync(fd, scratch));
    if (!length) return;
    receive(scratch.subarray(0, length));
    total += length;
  }
}

/** Reads as data arrives, until the result is called to close `fd`. `receive` must copy what it keeps. */
export function follow(fd: number, receive: (chunk: Buffer) => void): () => void {
  const callback = (length: number) => {
    receive(scratch.subarray(0, length));
    return true;
  };
  const options = { fd, readable: true, writable: false, onread: { buffer: scratch, callback } };
  const socket = (isatty(fd) ? new ReadStream(fd, options) : new Socket(options)).resume();
  // A terminal that the program has hung up fails to read; that only ends its output.
  socket.on("error", () => socket.pause());
  const poll = process.platform === "darwin" ? setInterval(() => drain(fd, receive), MAC_POLL_MS) : undefined;
  return () => {
    clearInterval(poll);
    socket.destroy();
  };
}
