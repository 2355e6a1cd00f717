import { constants } from "node:os";
import { AncError } from "../../base/errors.js";
import type { Run } from "../../model/run.js";
import type { Streams } from "../../model/streams.js";
import { startWithNothingInherited } from "./descriptors.js";
import type { Environment } from "./environment.js";
import type { Enclosure } from "./sandbox/mechanism.js";
import { readProc } from "./system/proc.js";
import type { ProcessInfo } from "./system/process-table.js";

/*
 * A small shell script stands between execa and the program, for what execa cannot do: give it real pipes and a
 * controlling terminal, set its limits, and tell how it ended, since a sandbox turns a signal into an exit code. The
 * scripts are constants. The program's words pass through "$@", so the shell never interprets them.
 */

const SHELL = "/bin/sh";
const NAME = "anc-launcher";

/** The paths to which the launcher connects the program. A stream that is null is on the terminal. */
export interface Wiring {
  terminal: string | null;
  stdin: string | null;
  stdout: string | null;
  stderr: string | null;
  /** Takes the launcher's report. */
  report: string;
  /** The launcher, and so the sandbox, lasts until anc closes this pipe. */
  lifeline: string;
}

// A session leader that opens a terminal becomes its foreground job.
const CONNECT = `
[ -z "$1" ] || exec <>"$1" >&0 2>&0
[ -z "$2" ] || exec <"$2"
[ -z "$3" ] || exec >"$3"
[ -z "$4" ] || exec 2>"$4"
exec 3>"$5" 4<"$6"
ulimit -c 0
ulimit -f "$7" 2>&-
[ -z "$8" ] || ulimit -u "$8" 2>&- || ulimit -p "$8" 2>&-
shift 8
exec "$@"`;

// bubblewrap dies with anc only if it was fully set up by then, so the lifeline is watched too. The launcher is process 1
// only in a namespace of its own, where -1 means the probe's processes. The program may start after the first signal.
const WATCH = "if [ $$ = 1 ]; then (read -r _ <&4; while :; do kill -KILL -1; done) >&- 2>&- 3>&- & fi\n";

// Only the shell's notice on its own stderr tells a death by signal N from exit code 128+N, so that goes into the
// report. bash prints none in its POSIX mode.
const RUN = `
[ -z "$BASH_VERSION" ] || set +o posix
trap : HUP INT QUIT TERM USR1 USR2
exec 5>&2 2>&3
(while [ "$1" != -- ]; do export "$1"; shift; done; shift; exec "$@" 2>&5 3>&- 4<&- 5>&-)
echo "status $?" >&3
`;
// The loop ends by SIGPIPE, which proves that the reader is gone.
const RUN_WITHOUT_READER = `{ (while echo; do :; done) 2>&-; ${RUN} } | :\n`;
const LINGER = "read -r _ <&4";

export interface Launch {
  argv: readonly string[];
  streams: Streams;
  env: Environment;
  /** A project or a scorecard may choose these, so nothing outside the sandbox gets them: one could be LD_PRELOAD. */
  ownEnv?: Environment;
  stdin?: string;
  cwd: string;
  enclose(terminal: string | null): Enclosure;
}

/** What the kernel holds the program to. */
export interface Limits {
  fileBlocks: number;
  threads: number | null;
}

export interface Launcher {
  /** Leads a new session and process group. */
  pid: number;
  exited: Promise<Exit>;
}

/** macOS drops these whenever one of its own programs starts, as the shell is. So the last shell sets them. */
function isDropped([name]: [string, string]): boolean {
  return /^DYLD_\w+$/.test(name);
}

/** The script that starts the program, and the words that it takes before the variables. */
function scriptFor({ streams, stdin }: Launch, wiring: Wiring): string[] {
  const run = streams === "closed-stdout" ? RUN_WITHOUT_READER : RUN;
  if (stdin === undefined || wiring.stdin !== "/dev/null") return [WATCH + run + LINGER, NAME];
  return [`${WATCH}printf %s "$1" 2>&- | { shift; ${run} }\n${LINGER}`, NAME, stdin];
}

export function launch(plan: Launch, wiring: Wiring, limits: Limits): Launcher {
  const { argv, env, ownEnv = {}, cwd, enclose } = plan;
  const { terminal, stdin, stdout, stderr, report, lifeline } = wiring;
  const sandbox = enclose(terminal);
  const variables = Object.entries({ ...env, ...sandbox.env });
  const settings = [terminal, stdin, stdout, stderr, report, lifeline, limits.fileBlocks, limits.threads];
  const args = [
    ...["-c", CONNECT, NAME, ...settings.map((value) => String(value ?? ""))],
    ...sandbox.words,
    ...[SHELL, "-c", ...scriptFor(plan, wiring)],
    ...[...variables.filter(isDropped), ...Object.entries(ownEnv)].map(([name, value]) => `${name}=${value}`),
    ...["--", ...argv],
  ];
  const inherited = Object.fromEntries(variables.filter((variable) => !isDropped(variable)));
  const { pid, exited } = startWithNothingInherited(SHELL, args, { cwd, env: inherited, detached: true });
  if (pid === undefined) throw new LaunchError("the system refused to start a process");
  return { pid, exited };
}

export function isLauncher({ pid, listed }: ProcessInfo): boolean {
  return listed ? listed.commandAndVariables.includes(` ${NAME} `) : readProc(`${pid}/cmdline`).includes(`\0${NAME}\0`);
}

export type Exit = Pick<Run, "exitCode" | "signal">;

function signalName(number: number): string | null {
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
