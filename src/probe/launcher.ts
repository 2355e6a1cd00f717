import { constants } from "node:os";
import { AncError } from "../errors.js";
import { readProc } from "./processes.js";
import type { Run, Streams } from "./types.js";

/*
 * A small shell script stands between anc and the program. It connects the streams, and reports how the program ended:
 * bubblewrap alone turns a signal into an exit code. The scripts are constants. The program's words pass through "$@",
 * so the shell never interprets them.
 */

const SHELL = "/bin/sh";
const NAME = "anc-launcher";

/** Where the launcher connects the program; a stream that is null stays on the terminal. */
export interface Wiring {
  stdin: string | null;
  stdout: string | null;
  stderr: string | null;
  /** Takes the launcher's report. */
  report: string;
  /** The launcher, and so the sandbox, lasts until anc closes this pipe. */
  lifeline: string;
}

const CONNECT = `
[ -z "$1" ] || exec <"$1"
[ -z "$2" ] || exec >"$2"
[ -z "$3" ] || exec 2>"$3"
exec 3>"$4" 4<"$5"
ulimit -c 0
ulimit -S -f "$6" 2>&-
shift 6
exec "$@"`;

// The shell's own stderr goes into the report, because only its notice tells a death by signal N from exit code 128+N.
const RUN = `trap : HUP INT QUIT TERM USR1 USR2; exec 5>&2 2>&3; (exec "$@" 2>&5 3>&- 4<&- 5>&-); echo "status $?" >&3`;
// The loop ends by SIGPIPE, which proves that the reader is gone.
const RUN_WITHOUT_READER = `{ (while echo; do :; done) 2>&-; ${RUN}; } | :`;

export function launchCommand(
  argv: readonly string[],
  streams: Streams,
  { stdin, stdout, stderr, report, lifeline }: Wiring,
  familyMark: number,
  sandbox: readonly string[],
): [string, ...string[]] {
  const supervise = `${streams === "closed-stdout" ? RUN_WITHOUT_READER : RUN}; read -r _ <&4`;
  const paths = [stdin ?? "", stdout ?? "", stderr ?? "", report, lifeline];
  return [SHELL, "-c", CONNECT, NAME, ...paths, String(familyMark), ...sandbox, SHELL, "-c", supervise, NAME, ...argv];
}

export function isLauncher(pid: number): boolean {
  return readProc(`${pid}/cmdline`).includes(`\0${NAME}\0`);
}

export type Exit = Pick<Run, "exitCode" | "signal">;

export function signalName(number: number): string | null {
  return Object.entries(constants.signals).find(([, value]) => value === number)?.[0] ?? null;
}

/** Shells give no notice of these two, so their codes always count as the signal. */
const UNANNOUNCED = ["SIGINT", "SIGPIPE"];

/** Null until the report is complete. */
export function parseReport(report: string): Exit | null {
  const match = /status (\d+)\n/.exec(report);
  if (!match) return null;
  const status = Number(match[1]);
  const signal = signalName(status - 128);
  const killed = signal !== null && (match.index > 0 || UNANNOUNCED.includes(signal));
  return killed ? { exitCode: null, signal } : { exitCode: status, signal: null };
}

/** Why the program could not be started, if `output` is the launcher's complaint. */
export function startFailure({ exitCode }: Exit, output: string): string | null {
  if ((exitCode !== 126 && exitCode !== 127) || !output.startsWith(`${NAME}: `)) return null;
  const reason = output.replace(new RegExp(`^${NAME}: (?:(?:line )?\\d+: )?(?:exec: )?`, "gm"), "").trim();
  return reason.endsWith("not found") ? `${reason} (the file, or the interpreter that it names)` : reason;
}

/** The launcher or the sandbox failed before the program's turn came. That is no fault of the program's. */
export class LaunchError extends AncError {
  constructor(reason: string) {
    super("runtime", "launch-failed", `Cannot set up a probe (${reason}). Run again, or try --sandbox off.`);
  }
}
