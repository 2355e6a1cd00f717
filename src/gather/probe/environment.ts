import { delimiter, resolve } from "node:path";
import { toolchainRoots } from "./toolchains.js";

export type Environment = Readonly<Record<string, string>>;

export const SCREEN = { columns: 120, rows: 24 };

export const FIXED: Environment = {
  TERM: "xterm-256color",
  COLUMNS: String(SCREEN.columns),
  LINES: String(SCREEN.rows),
  LANG: process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
  TZ: "UTC",
  SHELL: "/bin/sh",
  // Else a program that prints a set lists it in another order on each run.
  PYTHONHASHSEED: "0",
  PERL_HASH_SEED: "0",
  // Else .NET maps its code through a huge sparse file, which the cap on a file's size refuses.
  DOTNET_EnableWriteXorExecute: "0",
};

/** These say where a runtime and its libraries are, or which version to use. None holds a secret. */
const INHERITED = [
  /^(?:VIRTUAL_ENV|CONDA_PREFIX|PYTHONHOME|PYTHONPATH|NODE_PATH|NVM_BIN|ASDF_DIR)$/,
  /^(?:GOROOT|JAVA_HOME|DOTNET_ROOT|GEM_HOME|GEM_PATH|PERL5LIB)$/,
  /^(?:LD_LIBRARY|DYLD_(?:FALLBACK_)?(?:LIBRARY|FRAMEWORK))_PATH$/,
  /^(?:RUSTUP_TOOLCHAIN|(?:PY|RB|NOD)ENV_VERSION|(?:ASDF|MISE)_[A-Z0-9]+_VERSION)$/,
];

/** Those of them that are set. */
export function runtimeVariables(caller: NodeJS.ProcessEnv = process.env): string[] {
  return Object.keys(caller)
    .filter((name) => INHERITED.some((names) => names.test(name)))
    .sort();
}

/** A relative entry would mean another folder once the probe has changed to its own. */
function absoluteSearchPath(path = "/usr/local/bin:/usr/bin:/bin"): string {
  return [...new Set(path.split(delimiter).flatMap((entry) => (entry ? [resolve(entry)] : [])))].join(delimiter);
}

/** What every probe gets, apart from its own folders. */
export function allowedEnvironment(passEnv: readonly string[], caller: NodeJS.ProcessEnv = process.env): Environment {
  const names = ["USER", "LOGNAME", ...runtimeVariables(caller), ...passEnv];
  const passed = Object.entries(caller).filter(([name, value]) => value !== undefined && names.includes(name));
  return {
    ...FIXED,
    ...toolchainRoots(caller),
    ...(Object.fromEntries(passed) as Environment),
    PATH: absoluteSearchPath(caller.PATH),
  };
}
