import { basename, join } from "node:path";
import { attempt } from "../system/attempt.js";
import { entriesOf, foldersAbove } from "../system/paths.js";
import { credentialsAt } from "./credentials.js";

const NOT_THE_PROJECTS = new Set(["node_modules", "site-packages", "target", "vendor", "__pycache__", ".git"]);
const MOST_FOLDERS = { ofProgram: 1000, ofToolchain: 200 };

/** Git keeps the settings of a submodule, with the token in its URL, below the project's own. */
function settingsOfSubmodules(gitFolder: string): string[] {
  const below = (folder: string): string[] => {
    const entries = entriesOf(folder);
    if (entries.some(({ name }) => name === "HEAD")) return [join(folder, "config"), ...settingsOfSubmodules(folder)];
    return entries.flatMap((entry) => (entry.isDirectory() ? below(join(folder, entry.name)) : []));
  };
  return below(join(gitFolder, "modules"));
}

/**
 * Credentials and named pipes, which even a read-only mount lets a program write to. They are looked for in and below
 * the folders of the program and its toolchain, nearest first, and in and above those and the working folder.
 */
export function privateFilesAround(ofProgram: readonly string[], ofToolchain: readonly string[]): string[] {
  const found: string[] = [];
  const foldersIn = new Map<string, string[]>();
  const search = (folder: string): string[] => {
    const known = foldersIn.get(folder);
    if (known) return known;
    const below: string[] = [];
    for (const entry of entriesOf(folder)) {
      const { name } = entry;
      found.push(...(entry.isFIFO() ? [join(folder, name)] : credentialsAt(folder, name)));
      if (name === ".git") found.push(...settingsOfSubmodules(join(folder, name)));
      if (entry.isDirectory() && !NOT_THE_PROJECTS.has(name)) below.push(join(folder, name));
    }
    foldersIn.set(folder, below);
    return below;
  };
  const searchBelow = (folders: readonly string[], most: number): void => {
    const queue = new Set(folders.filter((folder) => basename(folder) !== "node_modules"));
    for (const folder of queue) for (const next of search(folder)) if (queue.size < most) queue.add(next);
  };

  searchBelow(ofProgram, MOST_FOLDERS.ofProgram);
  searchBelow(ofToolchain, MOST_FOLDERS.ofToolchain);
  const cwd = attempt(() => process.cwd()) ?? "/";
  for (const folder of [cwd, ...[cwd, ...ofProgram].flatMap(foldersAbove)]) search(folder);
  return found;
}
