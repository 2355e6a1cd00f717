import type { AncError } from "../base/errors.js";

export const EXIT = {
  ok: 0,
  /** `check`: warnings only. Other commands: could not, or found a fault. */
  fault: 1,
  /** Bad usage, and for `check` also a failure or an error. */
  usage: 2,
  // The rest are what a shell reports for a program that the signal ended.
  hungUp: 129,
  interrupted: 130,
  closedPipe: 141,
  terminated: 143,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** `check` keeps 1 for warnings, and `compat` for a breaking change, so whatever stops them is a 2. */
export function exitCodeOf(error: AncError, commandName: string): ExitCode {
  return error.kind === "usage" || commandName === "check" || commandName === "compat" ? EXIT.usage : EXIT.fault;
}
