import type { Limiter, Probe, Run } from "../../model/run.js";
import type { Source } from "../../model/server.js";
import type { SandboxMode } from "../../model/settings.js";
import type { Caps } from "./caps.js";
import type { Mechanism } from "./sandbox/mechanism.js";

/** A home and a working folder as some runs left them. Each run that starts from it gets a copy. */
export interface StartingPoint {
  readonly id: number;
}

/** What the home and the working folder hold before a run, laid down in this order. */
export interface Scene {
  from?: StartingPoint;
  /** The paths of files, and of folders whose contents are meant, to copy into the working folder. */
  files?: readonly string[];
  /** The same for the home. */
  home?: readonly string[];
  /** The content of files to write, by their path in the working folder. A path that ends in a slash is a folder. */
  samples?: Readonly<Record<string, string | Buffer>>;
}

export interface Prober {
  /** The name of the mechanism that was proven, or `none`. */
  readonly sandbox: string;
  /** Null once the sandbox is proven to hold. Otherwise why it is not, and what to do, in whole sentences. */
  whyUnproven(): Promise<string | null>;
  /** How many processes have been started. */
  readonly started: number;
  /** Runs the probe in a fresh home and working folder. An equal probe is run only once. */
  run(probe: Probe): Promise<Run>;
  /** Runs the probes one after another in one home and working folder. */
  runInOneFolder(probes: readonly Probe[], scene?: Scene): Promise<Run[]>;
  /** The same, and keeps the folders as they are left. */
  prepare(probes: readonly Probe[], scene?: Scene): Promise<{ runs: Run[]; point: StartingPoint }>;
  /** Ends every process and removes every temporary folder. */
  close(): Promise<void>;
}

export interface ProberOptions {
  sandbox: SandboxMode;
  /** Seconds for one probe. */
  timeout: number;
  passEnv: readonly string[];
  limiter: Limiter;
  /** The sandboxes to try, best first; all by default. */
  mechanisms?: readonly Mechanism[];
  caps?: Partial<Caps>;
  /** The project's own server, which answers in the stand-in's place, and the folder that it starts in. */
  mock?: { run: readonly string[]; folder: string };
  /** Gives the answers that the project's files have. */
  source?: () => Promise<Source | null>;
  onRun?: (run: Run) => void;
  onStart?: (command: string) => void;
}
