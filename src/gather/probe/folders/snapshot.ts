import { lstatSync, readFileSync, readlinkSync, type Stats } from "node:fs";
import { createRequire } from "node:module";
import { colorInText } from "../../../interpret/output/terminal.js";
import type { FileChange } from "../../../model/run.js";
import { attempt } from "../system/attempt.js";
import { entriesOf } from "../system/paths.js";

export const MOST_ENTRIES = 50_000;
export const LARGEST_READ = 32 * 1024 * 1024;
const SEARCHED_FOR_COLOR = 64 * 1024;
/** The clock that stamps files is coarse: a file this young can be written again and keep its time. */
const SETTLING_MS = 20;

/** How `FileChange` names each of a workspace's folders. */
const PREFIXES: Record<string, string> = { work: "", home: "~/", tmp: "$TMPDIR/" };

export interface Entry {
  kind: "folder" | "file" | "link" | "special" | "unreadable";
  /** A file's hash, or a link's target. */
  content: string;
  colored?: boolean;
  mode: number;
  mtimeMs: number;
  /** What the file system says of it; a write changes it. */
  stamp: string;
  /** Whether an equal stamp proves equal content. */
  settled: boolean;
}

/** Entries by their path from one folder, each folder before what it holds. */
export type Snapshot = ReadonlyMap<string, Entry>;

const UNREADABLE: Entry = { kind: "unreadable", content: "", mode: 0, mtimeMs: 0, stamp: "", settled: false };

function isColoredText(bytes: Buffer): boolean {
  const start = bytes.subarray(0, SEARCHED_FOR_COLOR);
  return start.includes("\x1b[") && !start.includes(0) && colorInText(start.toString()) !== null;
}

function contentOf(path: string, { size, mtimeMs }: Stats): Pick<Entry, "content" | "colored"> {
  if (size > LARGEST_READ) return { content: `${size} bytes at ${mtimeMs}` };
  // Most probes leave no file, and loading this takes as long as running several of them.
  const { createHash }: typeof import("node:crypto") = createRequire(import.meta.url)("node:crypto");
  const bytes = readFileSync(path);
  return { content: createHash("sha256").update(bytes).digest("hex"), colored: isColoredText(bytes) };
}

function entryAt(path: string, known: Entry | undefined): Entry {
  const stats = lstatSync(path);
  const { mode, mtimeMs } = stats;
  const stamp = (
    stats.isDirectory() ? [stats.ino, mode] : [stats.ino, mode, stats.size, mtimeMs, stats.ctimeMs]
  ).join();
  if (known?.settled && known.stamp === stamp) return known;
  const facts = { mode, mtimeMs, stamp, settled: Date.now() - mtimeMs > SETTLING_MS };
  if (stats.isFile()) return { ...facts, kind: "file", ...contentOf(path, stats) };
  if (stats.isSymbolicLink()) return { ...facts, kind: "link", content: readlinkSync(path) };
  return { ...facts, kind: stats.isDirectory() ? "folder" : "special", content: "" };
}

/** Calls `visit` for each path below `folder`. Follows no link: a program may have pointed one anywhere. */
function walk(folder: string, visit: (path: string) => void): void {
  let visited = 0;
  const enter = (prefix: string) => {
    for (const entry of entriesOf(`${folder}/${prefix}`)) {
      if (visited++ >= MOST_ENTRIES) return;
      visit(prefix + entry.name);
      if (entry.isDirectory()) enter(`${prefix}${entry.name}/`);
    }
  };
  enter("");
}

/** Reads only the files that have changed since `earlier`. */
export function snapshot(folder: string, earlier?: Snapshot): Snapshot {
  const entries = new Map<string, Entry>();
  walk(folder, (path) =>
    entries.set(path, attempt(() => entryAt(`${folder}/${path}`, earlier?.get(path))) ?? UNREADABLE),
  );
  return entries;
}

/** The space that the folder's files take on the disk. */
export function bytesIn(folder: string): number {
  let blocks = 0;
  walk(folder, (path) => {
    blocks += attempt(() => lstatSync(`${folder}/${path}`).blocks) ?? 0;
  });
  return blocks * 512;
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** Between two snapshots of a workspace. A folder counts only when it is new and empty. */
export function changesBetween(before: Snapshot, after: Snapshot): FileChange[] {
  const changes: FileChange[] = [];
  const note = (path: string, change: FileChange["change"]) => {
    const [, top = "", rest] = /^([^/]+)\/(.+)$/s.exec(path) ?? [];
    if (Object.hasOwn(PREFIXES, top))
      changes.push({ path: `${PREFIXES[top]}${rest}`, change, ...(after.get(path)?.colored && { colored: true }) });
  };
  const filled = new Set([...after.keys()].map(parentOf));
  for (const [path, now] of after) {
    const was = before.get(path);
    if (now.kind === "folder") {
      if (was?.kind !== "folder" && !filled.has(path)) note(`${path}/`, "created");
    } else if (!was || was.kind === "folder") note(path, "created");
    else if (was.kind !== now.kind || was.content !== now.content) note(path, "modified");
  }
  for (const [path, was] of before) {
    if (was.kind !== "folder" && (after.get(path)?.kind ?? "folder") === "folder") note(path, "removed");
  }
  return changes.sort((a, b) => (a.path < b.path ? -1 : 1));
}
