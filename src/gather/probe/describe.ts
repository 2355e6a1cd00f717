import { shellJoin } from "../../base/text/shell.js";
import type { Probe } from "../../model/run.js";
import type { Streams } from "../../model/streams.js";

/** The shell's way to give a command those streams; a terminal is what a pasted command has anyway. */
const AS_TYPED: Record<Streams, (command: string) => string> = {
  pipes: (command) => command,
  terminal: (command) => `${command} </dev/null`,
  "full-terminal": (command) => command,
  "closed-stdout": (command) => `${command} | true`,
  "open-stdin": (command) => `sleep 60 | ${command}`,
  "file-stdout": (command) => `${command} >out.txt`,
  "late-reader": (command) => `${command} | (sleep 1; cat)`,
};

export function describeProbe(display: readonly string[], { args, env = {}, streams = "pipes", stdin }: Probe): string {
  const assignments = Object.entries(env).map(([name, value]) => `${name}=${value && shellJoin([value])}`);
  const command = [...assignments, shellJoin([...display, ...args])].join(" ");
  if (stdin === undefined) return AS_TYPED[streams](command);
  const fed = `printf %s ${shellJoin([stdin])} | ${command}`;
  return streams === "terminal" ? fed : AS_TYPED[streams](fed);
}
