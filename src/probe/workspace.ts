import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmdirSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { AncError, messageOf } from "../errors.js";
import { attempt } from "./attempt.js";

/** The folders of one probe. `folder` holds the other three. */
export interface Workspace {
  folder: string;
  home: string;
  work: string;
  temp: string;
}

/** Makes the folder that holds every workspace of one program. */
export function createRoot(): string {
  try {
    return realpathSync(mkdtempSync(join(tmpdir(), "anc-")));
  } catch (error) {
    const message = `Cannot make a temporary folder (${messageOf(error)}). Set TMPDIR to a folder that you can write to.`;
    throw new AncError("runtime", "no-temp-folder", message);
  }
}

function workspaceAt(folder: string): Workspace {
  return { folder, home: join(folder, "home"), work: join(folder, "work"), temp: join(folder, "tmp") };
}

export function createWorkspace(folder: string): Workspace {
  const workspace = workspaceAt(folder);
  for (const path of Object.values(workspace)) mkdirSync(path);
  return workspace;
}

/** Links are copied as they are written, so that a relative one does not lead back to the user's own files. */
export function copyInto({ work }: Workspace, files: string): void {
  try {
    const destination = statSync(files).isDirectory() ? work : join(work, basename(files));
    cpSync(realpathSync(files), destination, { recursive: true, verbatimSymlinks: true });
  } catch (error) {
    const message = `Cannot copy ${files} for a probe (${messageOf(error)}). Correct "files" in that [[probe]].`;
    throw new AncError("config", "probe-files-unreadable", message);
  }
}

/** Puts the same short names in place of folders that differ on every run. */
export function withoutFolders(text: string, { folder, home, work, temp }: Workspace): string {
  if (!text.includes(folder)) return text;
  return text.replaceAll(home, "~").replaceAll(work, ".").replaceAll(temp, "$TMPDIR").replaceAll(folder, "..");
}

function unlock(folder: string): void {
  attempt(() => chmodSync(folder, 0o700));
  for (const entry of attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
    if (entry.isDirectory()) unlock(join(folder, entry.name));
  }
}

/** Also removes folders that the program made read-only, as Go does with its module cache. */
export function removeFolder(folder: string): void {
  const remove = (maxRetries: number) => attempt(() => rmSync(folder, { recursive: true, force: true, maxRetries }));
  if (remove(0) !== null) return;
  unlock(folder);
  remove(3);
}

/** Most probes leave their folders empty, and those go much faster one by one. */
export function removeWorkspace({ folder, home, work, temp }: Workspace): void {
  const isRemoved = (path: string) => attempt(() => rmdirSync(path)) !== null;
  if (![home, work, temp, folder].every(isRemoved)) removeFolder(folder);
}
