import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  fstatSync,
  mkdirSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { appendFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { AncError, messageOf } from "../errors.js";
import { descriptorNamedBy, landingOf } from "./paths.js";
import { statOf } from "./stat.js";

function cannotWrite(path: string, problem: string): AncError {
  return new AncError("runtime", "write-failed", `Cannot write ${path}: ${problem}. Choose another path.`);
}

/** A pipe, a device, or a descriptor that the caller opened: moving a new file over it would destroy it. */
function isStream(path: string): boolean {
  const stats = statOf(path);
  return stats !== null && !stats.isDirectory() && (!stats.isFile() || descriptorNamedBy(path) !== null);
}

/** Throws what `writeWhole` is bound to throw, before work is spent on the content. */
export function assertWritable(path: string): void {
  if (isStream(path)) return;
  if (path.endsWith("/") || (existsSync(path) && statSync(path).isDirectory()))
    throw cannotWrite(path, "it is a folder");
  let folder = dirname(resolve(path));
  while (!existsSync(folder)) folder = dirname(folder);
  if (!statSync(folder).isDirectory()) throw cannotWrite(path, `${folder} is not a folder`);
  try {
    accessSync(folder, constants.W_OK);
  } catch {
    throw cannotWrite(path, `${folder} is not writable`);
  }
}

/** A file that is open already is written through its descriptor, so that what is printed next comes after. */
async function append(path: string, content: string | Buffer): Promise<void> {
  const descriptor = descriptorNamedBy(path);
  if (descriptor !== null && fstatSync(descriptor).isFile()) writeFileSync(descriptor, content);
  else await appendFile(path, content);
}

function passOnRights({ mode, uid, gid }: Stats, file: string): void {
  chmodSync(file, mode);
  try {
    chownSync(file, uid, gid);
  } catch {
    // Only root may give a file away.
  }
}

/**
 * It is synchronous so that no signal handler can leave the draft behind. write-file-atomic takes a short write for a
 * whole one, whereas `writeFileSync` goes on until the system says what is wrong.
 */
function replace(file: string, content: string | Buffer): void {
  mkdirSync(dirname(file), { recursive: true });
  const old = statOf(file);
  const draft = join(dirname(file), `.anc-${process.pid}-${Math.random().toString(36).slice(2)}`);
  try {
    writeFileSync(draft, content, { flag: "wx", mode: old?.mode });
    if (old) passOnRights(old, draft);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Writes the file whole or not at all, making its folder first. What is no file of its own is appended to. */
export async function writeWhole(path: string, content: string | Buffer): Promise<void> {
  try {
    if (isStream(path)) await append(path, content);
    else replace(landingOf(path), content);
  } catch (error) {
    throw cannotWrite(path, messageOf(error));
  }
}
