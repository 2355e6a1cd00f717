import { chmodSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AncError, messageOf } from "../../../base/errors.js";
import { attempt } from "../system/attempt.js";

/** With one more name, that is still within the 1,024 bytes that macOS allows a path. */
const LONG_PATH = 512;
const SLASH = Buffer.from("/");

/** Makes the folder that holds every workspace of one program. */
export function createRoot(parent = tmpdir()): string {
  try {
    return realpathSync(mkdtempSync(join(parent, "anc-")));
  } catch (error) {
    const message = `Cannot make a temporary folder (${messageOf(error)}). Set TMPDIR to a folder that you can write to.`;
    throw new AncError("runtime", "no-temp-folder", message);
  }
}

/** As bytes, since a name need not be text. */
function foldersIn(folder: Buffer): Buffer[] {
  const entries = attempt(() => readdirSync(folder, { withFileTypes: true, encoding: "buffer" })) ?? [];
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => Buffer.concat([folder, SLASH, name]));
}

/** Opens each folder to its owner, and moves to the top those that lie deeper than a path can reach. */
function loosen(top: string): void {
  const queue: Buffer[] = [Buffer.from(top)];
  for (const [index, folder] of queue.entries()) {
    attempt(() => chmodSync(folder, 0o700));
    const raised = Buffer.from(join(top, `.raised-${index}`));
    const isRaised = index > 0 && folder.length > LONG_PATH && attempt(() => renameSync(folder, raised)) !== null;
    for (const inner of foldersIn(isRaised ? raised : folder)) queue.push(inner);
  }
}

/** False if something stays. */
export function remove(path: string, maxRetries = 0): boolean {
  return attempt(() => rmSync(path, { recursive: true, force: true, maxRetries })) !== null;
}

/** Also removes folders that the program made read-only, as Go does with its module cache, or nested without end. */
export function removeFolder(folder: string): void {
  if (remove(folder)) return;
  loosen(folder);
  remove(folder, 3);
}
