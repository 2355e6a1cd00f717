import {
  chmodSync,
  constants,
  copyFileSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Entry, LARGEST_READ, type Snapshot } from "./snapshot.js";

const NEW_CLONE = constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE;
const OPEN_TO_OWNER = 0o700;

/** Where a copy goes: the folder, and the path under which a program sees that folder. */
interface Destination {
  folder: string;
  seenAs: string;
}

/**
 * A workspace as some runs left it, moved to where no path that they recorded leads. Tools store the absolute paths of
 * their home and folder. So where a copy is seen under another path, its last two names, which are as long, replace the
 * first's in every file, link and file name. The second to last differs only for another program.
 */
export class KeptWorkspace {
  /** Whether each file holds the name, once that has been asked. */
  private readonly mentions = new Map<string, boolean>();
  private readonly entries: [string, Entry][];

  constructor(
    private readonly original: Destination,
    entries: Snapshot,
  ) {
    const isCopied = ([path, { kind }]: [string, Entry]): boolean =>
      /^(?:home|work)\//.test(path) && kind !== "special" && kind !== "unreadable";
    this.entries = [...entries].filter(isCopied);
  }

  /** Adds what the destination lacks. `present` holds only what an earlier copy left there. */
  copyTo(destination: Destination, present: Snapshot): void {
    const [from, to] = [this.original.seenAs, destination.seenAs];
    const rename = (text: string): string =>
      text.replaceAll(basename(from), basename(to)).replaceAll(basename(dirname(from)), basename(dirname(to)));
    const locked: [string, number][] = [];
    for (const [path, entry] of this.entries) {
      const copy = join(destination.folder, rename(path));
      const isPresent = present.has(rename(path));
      if (entry.kind === "folder") {
        if (!isPresent) mkdirSync(copy, entry.mode | OPEN_TO_OWNER);
        if ((entry.mode & OPEN_TO_OWNER) === OPEN_TO_OWNER) continue;
        chmodSync(copy, OPEN_TO_OWNER);
        locked.unshift([copy, entry.mode]);
      } else if (!isPresent) {
        if (entry.kind === "link") symlinkSync(rename(entry.content), copy);
        else this.copyFile(join(this.original.folder, path), copy, entry, rename);
      }
    }
    for (const [folder, mode] of locked) chmodSync(folder, mode);
  }

  private copyFile(file: string, copy: string, { mode, mtimeMs }: Entry, rename: (text: string) => string): void {
    const { seenAs } = this.original;
    if (rename(seenAs) !== seenAs && this.mentionsName(file)) {
      writeFileSync(copy, rename(readFileSync(file, "latin1")), { encoding: "latin1", flag: "wx", mode });
    } else {
      copyFileSync(file, copy, NEW_CLONE);
    }
    utimesSync(copy, mtimeMs / 1000, mtimeMs / 1000);
  }

  private mentionsName(file: string): boolean {
    const mentions =
      this.mentions.get(file) ??
      (statSync(file).size <= LARGEST_READ && readFileSync(file).includes(basename(this.original.seenAs)));
    this.mentions.set(file, mentions);
    return mentions;
  }
}
