import {
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, normalize } from "node:path";
import { deflateSync } from "node:zlib";
import { AncError, messageOf, systemCode } from "../../../base/errors.js";
import { shortageBehind } from "../../../base/io/shortage.js";

/*
 * anc writes here with the user's rights and outside any sandbox, among files that a program made. So nothing is ever
 * written through a link.
 */

function isRealFolder(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** Links are copied as they are written, so that a relative one does not lead back to the user's own files. */
function copyOver(source: string, copy: string): void {
  const stats = lstatSync(source);
  if (!(stats.isDirectory() && isRealFolder(copy))) rmSync(copy, { recursive: true, force: true });
  if (stats.isSymbolicLink()) symlinkSync(readlinkSync(source), copy);
  if (stats.isFile()) copyFileSync(source, copy, constants.COPYFILE_EXCL);
  if (!stats.isDirectory()) return;
  mkdirSync(copy, { recursive: true });
  for (const name of readdirSync(source)) copyOver(join(source, name), join(copy, name));
}

/** `files` is a file, or a folder whose contents are copied. They replace what is there. */
export function copyInto(folder: string, files: string): void {
  try {
    copyOver(realpathSync(files), statSync(files).isDirectory() ? folder : join(folder, basename(files)));
  } catch (error) {
    const message = `Cannot copy ${files} for a probe (${messageOf(error)}). Correct that path in the config.`;
    throw shortageBehind(error) ?? new AncError("config", "probe-files-unreadable", message);
  }
}

/** False where a file or a link is in the way. */
function makeFolders(work: string, path: string): boolean {
  if (path === ".") return true;
  if (!makeFolders(work, dirname(path))) return false;
  if (!lstatSync(join(work, path), { throwIfNoEntry: false })) mkdirSync(join(work, path));
  return isRealFolder(join(work, path));
}

/** Leaves out a sample that would lie outside the folder, and one whose place is taken by the program's own file. */
export function writeSamples(work: string, samples: Readonly<Record<string, string | Buffer>>): void {
  for (const [name, given] of Object.entries(samples)) {
    const path = normalize(name);
    // Git keeps its objects compressed.
    const content = path.startsWith(".git/objects/") ? deflateSync(given) : given;
    if (isAbsolute(path) || path.split("/")[0] === "..") continue;
    try {
      if (path.endsWith("/")) makeFolders(work, path.slice(0, -1));
      else if (makeFolders(work, dirname(path))) writeFileSync(join(work, path), content, { flag: "wx" });
    } catch (error) {
      if (systemCode(error) === undefined || shortageBehind(error)) throw error;
    }
  }
}
