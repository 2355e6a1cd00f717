import { copyFileSync, existsSync, lstatSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { attempt } from "./attempt.js";

const VERSION_FILES = [".tool-versions", ".python-version", ".node-version", ".ruby-version"];

/** Version managers look for their toolchains under the home, so a throw-away home has to point back at them. */
export function toolchainRoots(caller: NodeJS.ProcessEnv): Record<string, string> {
  const home = homedir();
  const data = caller.XDG_DATA_HOME || join(home, ".local/share");
  const config = caller.XDG_CONFIG_HOME || join(home, ".config");
  const defaults = {
    RUSTUP_HOME: join(home, ".rustup"),
    PYENV_ROOT: join(home, ".pyenv"),
    RBENV_ROOT: join(home, ".rbenv"),
    NODENV_ROOT: join(home, ".nodenv"),
    PYTHONUSERBASE: join(home, ".local"),
    ASDF_DATA_DIR: join(home, ".asdf"),
    MISE_DATA_DIR: join(data, "mise"),
    MISE_CONFIG_DIR: join(config, "mise"),
    VOLTA_HOME: join(home, ".volta"),
    NVM_DIR: join(home, ".nvm"),
    COREPACK_HOME: join(caller.XDG_CACHE_HOME || join(home, ".cache"), "node/corepack"),
  };
  const roots = Object.entries(defaults).map(([name, path]) => [name, caller[name] || path] as const);
  return Object.fromEntries(roots.filter(([, path]) => existsSync(path)));
}

/** A link is passed over, since a checked project could point one at a secret. */
function nearestFile(folder: string, name: string): string | null {
  const path = join(folder, name);
  if (attempt(() => lstatSync(path, { throwIfNoEntry: false }))?.isFile()) return path;
  return folder === dirname(folder) ? null : nearestFile(dirname(folder), name);
}

/**
 * A shim picks its version from the nearest such file above the working folder. Copies of the caller's, placed above
 * every probe's folder, make it pick the same. Returns the copies.
 */
export function copyVersionFiles(destination: string): string[] {
  const start = attempt(() => process.cwd()) ?? homedir();
  return VERSION_FILES.flatMap((name) => {
    const source = nearestFile(start, name) ?? join(homedir(), name);
    const copy = join(destination, name);
    return existsSync(source) && attempt(() => copyFileSync(source, copy)) !== null ? [copy] : [];
  });
}
