import { readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";

const MOST_LINKS = 40;

/** Whether `path` is `folder` or lies in it, going by their names alone. */
export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return !isAbsolute(steps) && steps.split(sep)[0] !== "..";
}

function linkTarget(path: string): string | null {
  try {
    return readlinkSync(path);
  } catch {
    return null;
  }
}

/** Where a read or a write of `path` would land, also when that file does not exist yet. */
export function landingOf(path: string, linksLeft = MOST_LINKS): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return resolve(path);
    const folder = landingOf(dirname(path), linksLeft);
    const place = join(folder, basename(path));
    const target = linksLeft > 0 ? linkTarget(place) : null;
    if (target === null) return place;
    // Not joined with `join`, which would cancel a `..` against a link before it.
    return landingOf(isAbsolute(target) ? target : folder + sep + target, linksLeft - 1);
  }
}

/** The number of this process's own descriptor, where `path` is or leads to a name such as /dev/stdout or /dev/fd/3. */
export function descriptorNamedBy(path: string, linksLeft = MOST_LINKS): number | null {
  const folder = landingOf(dirname(path));
  if (folder === landingOf("/dev/fd") && /^\d+$/.test(basename(path))) return Number(basename(path));
  const target = linksLeft > 0 ? linkTarget(path) : null;
  return target === null ? null : descriptorNamedBy(resolve(folder, target), linksLeft - 1);
}

export function withExtension(path: string, extension: string): string {
  return path.slice(0, path.length - extname(path).length) + extension;
}
