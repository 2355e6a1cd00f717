import { closeSync, openSync, readSync } from "node:fs";
import { basename } from "node:path";
import { AncError } from "../errors.js";
import { oneLine } from "../text/control.js";
import { shellJoin } from "../text/shell.js";
import { nativeFault, type StartProblem } from "./native-format.js";
import { findOnPath, hasRunBit } from "./search-path.js";
import { isFile } from "./stat.js";

const HEAD_BYTES = 4096;

/** Null for a file that may be run but not read. */
export function readHead(path: string): Buffer | null {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const head = Buffer.alloc(HEAD_BYTES);
    return head.subarray(0, readSync(descriptor, head));
  } catch {
    return null;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function shebangLine(head: Buffer | null): string | null {
  return /^#!([^\n]*)/.exec(head?.toString("utf8") ?? "")?.[1] ?? null;
}

/** The words of a `#!` line from the interpreter on, past `env` and its own options. */
function interpreterWords(line: string): string[] {
  const words = line.trim().split(/\s+/);
  if (basename(words[0] ?? "") !== "env") return words;
  const start = words.findIndex(
    (word, index) => index > 0 && !/^-|^\w+=/.test(word) && !/^(-u|--unset|-C|-P)$/.test(words[index - 1] ?? ""),
  );
  return start < 0 ? [] : words.slice(start);
}

/** The interpreter that a script names, and its arguments; empty for any other file. */
export function interpreterOf(path: string): string[] {
  const line = shebangLine(readHead(path));
  return line === null ? [] : interpreterWords(line).filter((word) => word !== "");
}

export function locateInterpreter(name: string): string | null {
  if (!name.includes("/")) return findOnPath(name);
  return isFile(name) && hasRunBit(name) ? name : null;
}

function scriptFault(line: string): StartProblem | null {
  if (line.endsWith("\r")) {
    return { cause: "its #! line ends in a carriage return", remedy: "Save it with Unix (LF) line endings." };
  }
  const [interpreter] = interpreterWords(line);
  if (!interpreter) return { cause: "its #! line names no interpreter", remedy: "Name one, as in #!/bin/sh." };
  const [starter = ""] = line.trim().split(/\s+/);
  const missing = [starter, interpreter].find((name) => !/["'$]/.test(name) && !locateInterpreter(name));
  if (missing === undefined) return null;
  return {
    cause: `its interpreter, ${oneLine(missing, 200)}, is not ${missing.includes("/") ? "installed" : "on PATH"}`,
    remedy: "Install it, or say how to start the program with --run.",
  };
}

function formatFault(head: Buffer): StartProblem | null {
  const line = shebangLine(head);
  if (line !== null) return scriptFault(line);
  if (head.length === 0) return { cause: "it is empty", remedy: "Build or install it again." };
  if (head.toString("utf8").startsWith("\uFEFF#!")) {
    return { cause: "a byte-order mark comes before its #! line", remedy: "Save it as UTF-8 with no mark." };
  }
  return nativeFault(head);
}

/** Null when the system can start the file. `shown` is its name as the user knows it. */
export function faultOf(path: string, shown: string): StartProblem | null {
  const head = readHead(path);
  const fault = head && formatFault(head);
  if (fault || hasRunBit(path)) return fault;
  return {
    cause: "it is not executable",
    remedy: "Set its run bit, or say how to start it with --run.",
    hint: shellJoin(["chmod", "+x", shown]),
  };
}

export function assertRunnable(path: string, shown: string): void {
  const fault = faultOf(path, shown);
  if (fault)
    throw new AncError("runtime", "not-executable", `Cannot run ${shown}: ${fault.cause}. ${fault.remedy}`, fault.hint);
}
