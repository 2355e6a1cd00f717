import { foldersUnder, isSupportFolder } from "../folders.js";
import type { ProjectReader } from "../reader.js";
import type { Package } from "../types.js";
import { readCargo } from "./cargo.js";
import { readGo } from "./go.js";
import { readNpm } from "./npm.js";
import { readPython } from "./python/index.js";

/** Compiled languages come first: an npm or Python command of the same name is a wrapper around theirs. */
const READERS = [readCargo, readGo, readPython, readNpm];
const BUILD_OUTPUT = /^(target|dist|build|out|venv|env)$/;

function packagesAt(reader: ProjectReader, folder: string): Package[] {
  return READERS.flatMap((read) => read(reader, folder));
}

function declaresProgram(packages: readonly Package[]): boolean {
  return packages.some(({ programs }) => programs.length > 0);
}

/** The packages at the root and in its workspaces. Where those declare no program, also those a folder down that do. */
export function readPackages(reader: ProjectReader): Package[] {
  const atRoot = packagesAt(reader, ".");
  if (declaresProgram(atRoot)) return atRoot;
  const known = new Set(atRoot.map(({ manifest }) => manifest));
  const below = foldersUnder(reader, ".", 1, (folder) => !isSupportFolder(folder) && !BUILD_OUTPUT.test(folder))
    .slice(1)
    .map((folder) => packagesAt(reader, folder))
    .filter(declaresProgram)
    .flat();
  return [...atRoot, ...below.filter(({ manifest }) => !known.has(manifest))];
}
