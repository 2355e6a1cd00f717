import { mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import type { FileChange } from "../../../model/run.js";
import { KeptWorkspace } from "./kept.js";
import { remove, removeFolder } from "./root.js";
import { changesBetween, type Entry, MOST_ENTRIES, parentOf, type Snapshot, snapshot } from "./snapshot.js";

const PARTS = ["home", "work", "tmp"];
const MOST_SPARE = 16;

/** The folders of one probe. */
export class Workspace {
  /** How it looks with only its starting point in it. */
  private pristine: Snapshot;
  private latest: Snapshot;

  constructor(
    readonly folder: string,
    /** The path of `folder` as the probe sees it. */
    readonly seenAs: string,
    readonly origin: KeptWorkspace | undefined,
  ) {
    for (const part of PARTS) mkdirSync(join(folder, part), { recursive: true });
    this.pristine = snapshot(folder);
    this.latest = this.pristine;
  }

  get own(): { path: string; seenAs: string }[] {
    return PARTS.map((part) => ({ path: join(this.folder, part), seenAs: join(this.seenAs, part) }));
  }

  get work(): string {
    return join(this.folder, "work");
  }

  get home(): string {
    return join(this.folder, "home");
  }

  get seen(): { home: string; work: string; temp: string } {
    return { home: join(this.seenAs, "home"), work: join(this.seenAs, "work"), temp: join(this.seenAs, "tmp") };
  }

  /** Puts the same short names in place of folders that differ on every run. */
  withoutFolders(text: string): string {
    if (!text.includes(this.seenAs)) return text;
    const { home, work, temp } = this.seen;
    return text.replaceAll(home, "~").replaceAll(work, ".").replaceAll(temp, "$TMPDIR").replaceAll(this.seenAs, "..");
  }

  /** What has changed since this was last asked. */
  takeChanges(): FileChange[] {
    const before = this.latest;
    this.latest = snapshot(this.folder, before);
    return changesBetween(before, this.latest);
  }

  /** Adds what is missing of the starting point. */
  fill(): void {
    if (!this.origin) return;
    this.origin.copyTo({ folder: this.folder, seenAs: this.seenAs }, this.latest);
    this.latest = snapshot(this.folder, this.latest);
    this.pristine = this.latest;
  }

  /** Removes all that differs from the starting point. False if that cannot be made sure of. */
  undo(): boolean {
    if (this.latest.size >= MOST_ENTRIES) return false;
    const intact = new Map<string, Entry>();
    for (const [path, entry] of this.latest) {
      if (entry.kind === "unreadable") return false;
      if (path.includes("/") && !intact.has(parentOf(path))) continue;
      const was = this.pristine.get(path);
      if (was?.stamp === entry.stamp && was.content === entry.content) intact.set(path, entry);
      else if (!remove(join(this.folder, path))) return false;
    }
    this.latest = intact;
    return PARTS.every((part) => intact.has(part));
  }

  keep(): KeptWorkspace {
    const folder = `${this.folder}-kept`;
    renameSync(this.folder, folder);
    return new KeptWorkspace({ folder, seenAs: this.seenAs }, this.latest);
  }
}

/** Making and removing files takes longer than a quick probe, so a workspace serves again once its changes are undone. */
export class Workspaces {
  private readonly spare: Workspace[] = [];
  private made = 0;

  constructor(
    private readonly root: string,
    /** Whether the sandbox shows every workspace under one path. */
    private readonly relocated: boolean,
  ) {}

  take(origin?: KeptWorkspace): Workspace {
    const index = this.spare.findLastIndex((spare) => spare.origin === origin);
    const [workspace = this.create(origin)] = index < 0 ? [] : this.spare.splice(index, 1);
    workspace.fill();
    return workspace;
  }

  release(workspace: Workspace): void {
    if (workspace.undo()) this.spare.push(workspace);
    else removeFolder(workspace.folder);
    for (const { folder } of this.spare.splice(0, this.spare.length - MOST_SPARE)) removeFolder(folder);
  }

  private create(origin: KeptWorkspace | undefined): Workspace {
    const folder = this.pathOf(++this.made);
    return new Workspace(folder, this.relocated ? this.pathOf(0) : folder, origin);
  }

  /** The names are equally long, and hold the root's random letters so that no file has one by chance. */
  private pathOf(index: number): string {
    return join(this.root, this.root.slice(-6).toLowerCase() + index.toString(36).padStart(3, "0"));
  }
}
