import { join } from "shlex";

/** The words as one could paste them into a POSIX shell. */
export function shellJoin(words: readonly string[]): string {
  return join([...words]);
}

/** The text as it has to stand between double quotes in a POSIX shell. */
export function forDoubleQuotes(text: string): string {
  return text.replace(/["$`\\]/g, "\\$&");
}
