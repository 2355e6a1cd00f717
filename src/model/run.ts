import type { Case } from "./case.js";
import type { Request, Serving } from "./server.js";
import type { Streams } from "./streams.js";

export interface Probe {
  args: readonly string[];
  /** `pipes` unless given. */
  streams?: Streams;
  /** Set on top of the allow-listed environment. */
  env?: Readonly<Record<string, string>>;
  /** Piped to it, where its streams would have stdin at its end. */
  stdin?: string;
  /** Send SIGTERM after the first output or one second, then allow five seconds to exit. */
  terminate?: boolean;
  /** Stop a run that is still going shortly after this returns true of its output so far. */
  stopWhen?: (output: string) => boolean;
  /** How many times the usual time limit it may take. */
  patience?: number;
  /** An equal probe is run only once; another number here has it run again. */
  attempt?: number;
  /** Every host name leads it to the stand-in server. Without this it has no network. */
  server?: Serving;
}

/**
 * - `exited`: by itself, or by a signal that anc did not send to stop it (a crash, SIGPIPE, a `terminate` probe's SIGTERM).
 * - `timed-out`, `flooded`, `stopped`: anc killed it, for the time limit, the output cap or `stopWhen`.
 * - `capped`: anc killed it for its memory, its processes or the bytes that it wrote.
 * - `not-started`: it could not be started; `stderr` says why.
 */
export type Ending = "exited" | "timed-out" | "flooded" | "stopped" | "capped" | "not-started";

/**
 * What anc put in a run's way. `refusal`: it ran in a sandbox, and reports a refused file, call or port.
 * `no-terminal`: it needs a pseudo-terminal, which anc cannot open on this machine, and so it was not started.
 * `no-server`: the same for the stand-in server. `certificate`: it did not trust the stand-in.
 * `no-answer`: the project's sources or its own server had no answer to a request.
 */
export type Hindrance =
  "memory" | "processes" | "written-bytes" | "refusal" | "no-terminal" | "no-server" | "certificate" | "no-answer";

export interface FileChange {
  /** Relative to the working folder; a file in the throw-away home starts with `~/`, one in its temp folder with `$TMPDIR/`. */
  path: string;
  /** `modified` means other content, not another time stamp. */
  change: "created" | "modified" | "removed";
  /** Set on a text file that now holds the escape codes of a colour. */
  colored?: true;
}

/** What one probe showed. Plain data; output keeps its escape sequences, but names no throw-away folder. */
export interface Run {
  args: readonly string[];
  streams: Streams;
  /** The variables that the probe set, where it set any. */
  env?: Readonly<Record<string, string>>;
  /** As one could paste it, with any variables set, and no absolute path. */
  command: string;
  ending: Ending;
  /** The same with and without the sandbox: a death by signal has `signal` set and a null `exitCode`. */
  exitCode: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
  /** Files that this run changed, and empty folders that it made, whose paths end in a slash. */
  changes: FileChange[];
  /** For a `terminate` probe: whether it was still running when SIGTERM was due, and so was sent it. */
  terminated: boolean;
  /** For a terminal run that anc had to kill: whether it was waiting on the terminal (reading it, or had set raw or no-echo mode). */
  waitedOnTerminal: boolean;
  /** Set when a cap or the sandbox got in the run's way, so that its failure is not the tool's. */
  hindrance?: Hindrance;
  /** Set where the kernel counted a packet that had nowhere to go. Only bubblewrap can tell. */
  triedNetwork?: true;
  /** The first that it made, where it had the stand-in server. */
  requests?: Request[];
}

/** A run in the list that every check can read. */
export interface RecordedRun extends Run, Pick<Case, "kind" | "origin"> {
  /** What was run. */
  case: Case;
  /** The command's path; empty for the root. */
  path: readonly string[];
  env: Readonly<Record<string, string>>;
  varied: string | null;
  /** The run of its case's control. For a case that is run twice in one folder, the first. */
  control: Run | null;
  /** The same run made afresh, because it looked like a fault. */
  again: RecordedRun | null;
  /** How its stdout breaks the schema that its case declares, or that the tool prints for it. */
  schemaError?: string | null;
}

/** Runs a task when a slot is free. One limiter can be shared by the probers of several programs. */
export type Limiter = <T>(task: () => Promise<T>) => Promise<T>;

export interface RunHooks {
  /** Shares one limit on probes between several runs. */
  limiter?: Limiter;
  onRun?: (run: Run) => void;
  /** Called as a probe starts, with its command line. */
  onStart?: (command: string) => void;
  /** Called as the exercise goes on, with what it is doing and the most runs that are left for that. */
  onStage?: (stage: string, runsLeft: number) => void;
  /** Called for what the user should know but is no verdict. */
  onNotice?: (message: string) => void;
}
