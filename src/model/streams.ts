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
export const STREAMS = [
  "pipes",
  "terminal",
  "full-terminal",
  "closed-stdout",
  "open-stdin",
  "file-stdout",
  "late-reader",
] as const;

export type Streams = (typeof STREAMS)[number];

export function usesTerminal(streams: Streams): boolean {
  return streams === "terminal" || streams === "full-terminal";
}
