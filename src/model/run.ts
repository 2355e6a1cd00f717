import type { ProbeKind } from "./setting-tables.js";

/**
 * What the program's standard streams are.
 * - `pipes`: no controlling terminal; stdin at end of file; stdout and stderr are real pipes.
 * - `terminal`: a controlling pseudo-terminal, in the foreground, takes stdout and stderr (both land in `stdout`); stdin is at end of file.
 * - `full-terminal`: as `terminal`, but stdin is the terminal too, and nothing is typed.
 * - `closed-stdout`: as `pipes`, but the reader of stdout is gone before the program starts.
 * - `open-stdin`: as `pipes`, but stdin is a pipe that stays open and silent.
 * - `file-stdout`: as `pipes`, but stdout is a regular file.
 * - `late-reader`: as `pipes`, but stdout is not read until the program has ended or a second has passed.
 */
export type Streams =
  "pipes" | "terminal" | "full-terminal" | "closed-stdout" | "open-stdin" | "file-stdout" | "late-reader";

export function usesTerminal(streams: Streams): boolean {
  return streams === "terminal" || streams === "full-terminal";
}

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
 */
export type Hindrance = "memory" | "processes" | "written-bytes" | "refusal" | "no-terminal";

export interface FileChange {
  /** Relative to the working folder; a file in the throw-away home starts with `~/`, one in its temp folder with `$TMPDIR/`. */
  path: string;
  /** `modified` means other content, not another time stamp. */
  change: "created" | "modified" | "removed";
}

/** What one probe showed. Plain data; output keeps its escape sequences, but names no throw-away folder. */
export interface Run {
  args: readonly string[];
  streams: Streams;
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
}

/** Why a run was made. docs/exercise.md says what each shows. */
export const RUN_KINDS = [
  "help",
  "version",
  "completions",
  "schema",
  "bad-value",
  "global-flag",
  "set-up",
  /** An invocation as it stands, piped and with stdin at its end. On the root, the bare run is one. */
  "plain",
  "example",
  "no-state",
  "unknown-flag",
  "unknown-word",
  "missing-file",
  "missing-config",
  "missing-thing",
  "malformed-file",
  /** `--help` on an invocation that works, where the command gave no page of its own. */
  "late-help",
  "json",
  "json-rejection",
  "json-failure",
  "narrow",
  "terminal",
  "no-color",
  "keyboard",
  "no-prompt",
  "pager",
  "closed-stdout",
  "late-reader",
  "open-stdin",
  "large",
  "quiet",
  "limit",
  "dry-run",
  "repeat",
  "sigterm",
] as const;

export type RunKind = (typeof RUN_KINDS)[number];

/**
 * Where an invocation came from.
 * - `survey`: the small fixed set that anc makes of any program, with or without a sandbox.
 * - `example`: a help page. `docs`: the project's README or skill. `synopsis`: a synopsis, filled in.
 * - A kind of declared probe: the user listed it.
 */
export type Origin = "survey" | "example" | "docs" | "synopsis" | ProbeKind;

/** A run in the list that every check can read. */
export interface RecordedRun extends Run {
  kind: RunKind;
  /** The command's path; empty for the root. */
  path: readonly string[];
  origin: Origin;
  env: Readonly<Record<string, string>>;
  /** The shell commands that make an empty folder into the one that it ran in. */
  setUp: readonly string[];
  /** An id among its words that another store would not have. Its set-up leaves that store's in `$id`. */
  randomId: string | null;
  /** The files that anc put in its working folder. */
  samples: readonly string[];
  /** The one word that sets it apart from its control, such as the flag that was added. */
  varied: string | null;
  /** The same invocation without the one thing that was changed. For a run made twice in one folder, the first. */
  control: Run | null;
  /** The same run made afresh, because it looked like a fault. */
  again: RecordedRun | null;
}

/** Runs a task when a slot is free. One limiter can be shared by the probers of several programs. */
export type Limiter = <T>(task: () => Promise<T>) => Promise<T>;

export interface RunHooks {
  /** Shares one limit on probes between several runs. */
  limiter?: Limiter;
  onRun?: (run: Run) => void;
  /** Called as a probe starts, with its command line. */
  onStart?: (command: string) => void;
  /** Called for what the user should know but is no verdict. */
  onNotice?: (message: string) => void;
}
