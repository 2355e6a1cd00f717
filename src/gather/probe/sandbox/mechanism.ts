import type { View } from "./view.js";

/** A folder that the probe may write. */
export interface OwnFolder {
  path: string;
  /** Where the probe finds it. Differs from `path` only under a mechanism that `relocates`. */
  seenAs: string;
}

/** Put before a command, the words run it enclosed. They need the variables, and do not pass them on. */
export interface Enclosure {
  words: readonly string[];
  env?: Readonly<Record<string, string>>;
}

/** A network with no way out, which a probe shares with the stand-in server. */
export interface SharedNetwork {
  /** Put before a sandbox's words, these start it in that network. */
  entrance: readonly string[];
  /** anc's files, each with the path at which the probe finds it. */
  files: readonly OwnFolder[];
}

/** `terminal` is the path of the probe's own, if it has one. Only bubblewrap takes a `network`. */
export type Enclose = (probe: {
  own: readonly OwnFolder[];
  cwd: string;
  terminal: string | null;
  network?: SharedNetwork;
}) => Enclosure;

export interface Mechanism {
  /** As `run.sandbox` gives it. */
  name: string;
  platform: NodeJS.Platform;
  /** Whether it can show a folder under another path. */
  relocates: boolean;
  /** The program that it needs; null when that is not installed. */
  locate(): string | null;
  /** A clause that follows its name, for when `locate` finds nothing. */
  whyMissing: string;
  /** A sentence on how to make it work on this machine. `complaint` is what it said, or null if it is not installed. */
  advice(complaint: string | null): string;
  /** `blank` is an empty file, to stand in for a hidden one. */
  open(executable: string, view: View, blank: string): Enclose;
}
