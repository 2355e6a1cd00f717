import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { spawn } from "@lydell/node-pty";

export function isInstalled(program) {
  return process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, program)));
}

/** Starts a program on a pseudo-terminal, types `keys`, and gives what it showed once that matches `until`. */
export function onTerminal([file, ...args], { keys = "", until, env = {}, cwd, cols = 80 }) {
  const terminal = spawn(file, args, { cols, rows: 50, cwd, env: { PATH: process.env.PATH, TERM: "xterm", ...env } });
  terminal.write(keys);
  return new Promise((resolve, reject) => {
    let screen = "";
    terminal.onData((data) => {
      screen += data;
      if (!until.test(screen)) return;
      terminal.kill();
      resolve(screen);
    });
    terminal.onExit(() => reject(new Error(`It ended before showing ${until}:\n${screen}`)));
  });
}
