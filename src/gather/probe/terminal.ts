import { createRequire } from "node:module";
import { SCREEN } from "./environment.js";
import { readProc } from "./system/proc.js";

/** Two non-blocking descriptors, and the path by which a program opens the terminal. */
export interface Terminal {
  master: number;
  slave: number;
  pty: string;
}

interface PtyBinding {
  open(columns: number, rows: number): Terminal;
}

/**
 * Only node-pty's native part is used, which is why its version is pinned. Its public `spawn` drops unread output at the
 * exit, and hands the program other probes' terminals and every descriptor that anc's caller left open. Its undeclared
 * `open` reads the program's input itself, and leaks a descriptor for each terminal.
 */
function loadBinding(): PtyBinding | string {
  // musl's loader may accept a library that was built for glibc, and then crash in it.
  if (readProc("self/maps").includes("/ld-musl-")) return "node-pty needs glibc, and this system has musl";
  try {
    return createRequire(import.meta.url)("@lydell/node-pty/requireBinary.js").requireBinary("pty.node");
  } catch {
    return "node-pty is not installed, or does not load";
  }
}

let binding: PtyBinding | string | undefined;

/** A clause; null where a pseudo-terminal can be opened. */
export function whyNoTerminal(): string | null {
  binding ??= loadBinding();
  return typeof binding === "string" ? binding : null;
}

export function openTerminal(): Terminal {
  binding ??= loadBinding();
  if (typeof binding === "string") throw new Error(binding);
  return binding.open(SCREEN.columns, SCREEN.rows);
}
