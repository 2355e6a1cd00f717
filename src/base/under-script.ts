/** `script` gives the command a terminal wherever the line is run. Linux has util-linux's, and macOS has BSD's. */
export function underScript(command: string, platform = process.platform): string[] {
  return platform === "darwin"
    ? ["script", "-q", "/dev/null", "sh", "-c", command]
    : ["script", "-qec", command, "/dev/null"];
}
