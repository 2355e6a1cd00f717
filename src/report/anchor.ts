import { basename, dirname, join, posix, resolve } from "node:path";
import { isFile, pathWithin } from "../base/io/stat.js";
import type { Scorecard } from "../model/scorecard.js";

/** Where a code host should show findings. */
export interface Anchor {
  /** The target's folder within the checkout; `.` when they are the same or there is no checkout. */
  folder: string;
  /** The file in that folder that stands for a finding with no line of its own. */
  file: string;
}

/** A place in the checkout. */
export interface Spot {
  path: string;
  line: number;
  column: number;
}

const STAND_INS = ["Cargo.toml", "pyproject.toml", "go.mod", "package.json", "setup.cfg", "setup.py", ".anc.toml"];

/** GitHub resolves paths from the root of the checkout, while a scorecard's are relative to the project. */
function inCheckout(folder: string): string {
  const checkout = process.env.GITHUB_WORKSPACE;
  return (checkout && pathWithin(checkout, folder)) || ".";
}

export function anchorAt(file: string): Anchor {
  return { folder: inCheckout(dirname(resolve(file))), file: basename(file) };
}

export function topOf({ folder, file }: Anchor): Spot {
  return { path: posix.join(folder, file), line: 1, column: 1 };
}

/** `path` is the project folder or the executable as the user gave it; null for a command. */
export function findAnchor(
  { target, tool }: Pick<Scorecard, "target"> & { tool: Omit<Scorecard["tool"], "version"> },
  path: string | null,
): Anchor {
  const programFile = tool.binary ?? tool.name;
  if (target.kind === "command") return { folder: ".", file: programFile };
  const isProject = target.kind === "project";
  const folder = isProject || path === null ? resolve(path ?? ".") : dirname(resolve(path));
  const standIn = isProject ? STAND_INS.find((name) => isFile(join(folder, name))) : undefined;
  return { folder: inCheckout(folder), file: standIn ?? programFile };
}
