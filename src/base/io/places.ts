import { existsSync } from "node:fs";
import { isAbsolute, resolve, sep } from "node:path";

const STANDARD_STREAM = /^\/dev\/(?:null|stdin|stdout|stderr)$/;

/** A word, and the value of `--flag=value`. */
export function pathsIn(words: readonly string[]): string[] {
  return words.flatMap((word) => [word, ...(word.includes("=") ? [word.slice(word.indexOf("=") + 1)] : [])]);
}

/** `/api/users` and `/` are arguments like any other; `/etc/passwd` and `../x` name places on this machine. */
export function namesPlace(argument: string): boolean {
  if (!isAbsolute(argument)) return argument.split("/").includes("..");
  const top = resolve(argument).split(sep)[1];
  return Boolean(top) && existsSync(sep + top) && !STANDARD_STREAM.test(argument);
}
