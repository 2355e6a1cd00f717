import { shellJoin } from "./text/shell.js";

/** `script` gives the command a terminal wherever the line is run. Linux has util-linux's, and macOS has BSD's. */
export function underScript(command: string, platform = process.platform): string {
  const words = platform === "darwin" ? ["-q", "/dev/null", "sh", "-c", command] : ["-qec", command, "/dev/null"];
  return shellJoin(["script", ...words]);
}
