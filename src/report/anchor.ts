import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import type { CheckResult, Location, Scorecard } from "../scorecard/types.js";

/** Where a code host should show findings. */
export interface Anchor {
  /** The target's folder within the checkout; empty when they are the same or there is no checkout. */
  folder: string;
  /** The file in that folder that stands for a finding with no line of its own. */
  file: string;
}

const STAND_INS = ["Cargo.toml", "pyproject.toml", "go.mod", "package.json", "setup.cfg", "setup.py", ".anc.toml"];

function folderWithin(checkout: string | undefined, folder: string): string {
  const segments = checkout ? relative(checkout, folder) : "";
  return isAbsolute(segments) || segments.split(sep)[0] === ".." ? "" : segments.replaceAll(sep, "/");
}

/** `path` is the project folder or the executable as the user gave it; null for a command. */
export function findAnchor({ target, tool }: Scorecard, path: string | null): Anchor {
  const programFile = tool.binary ?? tool.name;
  if (target.kind === "command") return { folder: "", file: programFile };
  const isProject = target.kind === "project";
  const folder = isProject || path === null ? resolve(path ?? ".") : dirname(resolve(path));
  const standIn = isProject ? STAND_INS.find((name) => existsSync(join(folder, name))) : undefined;
  // GitHub resolves paths from the root of the checkout, while a scorecard's are relative to the project.
  return { folder: folderWithin(process.env.GITHUB_WORKSPACE, folder), file: standIn ?? programFile };
}

/** The result's own locations or else the anchor's first line, each with its `path` within the checkout. */
export function placesOf(result: CheckResult, anchor: Anchor): (Location & { path: string })[] {
  const locations = result.locations.length > 0 ? result.locations : [{ file: anchor.file, line: 1, column: 1 }];
  return locations.map((location) => ({ ...location, path: posix.join(anchor.folder, location.file) }));
}
