import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onExit } from "signal-exit";
import { AncError, systemCode } from "../../base/errors.js";

const LOCK = ".anc-site.lock";

/** An empty lock is one whose owner is about to sign it. */
function isAbandoned(lock: string): boolean {
  try {
    const pid = Number(readFileSync(lock, "utf8"));
    if (pid > 0) process.kill(pid, 0);
    return pid === process.pid;
  } catch (error) {
    return systemCode(error) === "ESRCH";
  }
}

/** Two builds in one folder would each leave a ledger that disowns the other's files. */
export async function whileLocked<Result>(folder: string, build: () => Promise<Result>): Promise<Result> {
  const lock = join(folder, LOCK);
  const release = (): void => rmSync(lock, { force: true });
  mkdirSync(folder, { recursive: true });
  if (isAbandoned(lock)) release();
  try {
    writeFileSync(lock, String(process.pid), { flag: "wx" });
  } catch (error) {
    if (systemCode(error) !== "EEXIST") {
      release();
      throw error;
    }
    const message = `Another anc is building the site in ${folder}, so nothing was written. Wait for it to end; if none is running, remove ${lock}.`;
    throw new AncError("runtime", "site-busy", message);
  }
  const forgetExitHook = onExit(release);
  try {
    return await build();
  } finally {
    forgetExitHook();
    release();
  }
}
