import { statfsSync } from "node:fs";
import { AncError } from "../../../base/errors.js";
import { attempt } from "../system/attempt.js";

/** With less, a program's own small files begin to fail, and it would be blamed. */
const LEAST_BYTES = 1024 * 1024;
const LEAST_FILES = 256;

/** A file system that keeps no count gives a total of 0. */
function whatIsLeft(folder: string): string | null {
  const { blocks = 0, bavail = 0, bsize = 0, files = 0, ffree = 0 } = attempt(() => statfsSync(folder)) ?? {};
  if (blocks > 0 && bavail * bsize < LEAST_BYTES) return `${Math.floor((bavail * bsize) / 1024)} KB are free`;
  return files > 0 && ffree < LEAST_FILES ? `it has room for ${ffree} more files` : null;
}

/** The error to stop with where the disk of the temporary folder is full. */
export function fullDiskAt(temp: string): AncError | null {
  const left = whatIsLeft(temp);
  const message = `The disk that holds ${temp} is full: ${left}. Free some space, or set TMPDIR to a folder on another disk.`;
  return left === null ? null : new AncError("runtime", "disk-full", message);
}

export function assertRoom(temp: string): void {
  const full = fullDiskAt(temp);
  if (full) throw full;
}
