import { homedir } from "node:os";
import { delimiter, dirname, isAbsolute, relative } from "node:path";
import { findOnPath } from "../../base/io/search-path.js";
import { pathWithin } from "../../base/io/stat.js";
import { forDoubleQuotes } from "../../base/text/shell.js";
import type { Pasted, Program } from "../../model/target.js";
import { FIXED, runtimeVariables } from "./environment.js";
import { toolchainRoots } from "./toolchains.js";

/** A version manager is pointed back at the real home only where PATH leads into its folder. */
function toolchainsInUse(): string[] {
  const searched = process.env.PATH?.split(delimiter) ?? [];
  return Object.entries(toolchainRoots(process.env)).flatMap(([name, root]) => {
    if (!searched.some((folder) => pathWithin(root, folder) !== null)) return [];
    return process.env[name]
      ? `${name}="$${name}"`
      : `${name}="$HOME/${forDoubleQuotes(pathWithin(homedir(), root) ?? "")}"`;
  });
}

/** The line names variables and relative paths, and so tells nothing of this machine. */
export function pastedFormOf({ argv, display }: Program, root = process.cwd(), target: string[] = []): Pasted {
  const words = display.map((word, index) => ({
    word,
    relative: word !== argv[index] && (index > 0 || word.includes("/")),
  }));
  // A program below this folder may be on no PATH, or only on a relative one.
  const folder = words[0]?.relative ? null : pathWithin(process.cwd(), dirname(argv[0] as string));
  const isSearched = process.env.PATH?.split(delimiter).includes(dirname(argv[0] as string));
  const first = folder === null || isSearched ? "" : `$PWD${folder === "." ? "" : `/${forDoubleQuotes(folder)}`}:`;
  const runtime = runtimeVariables().map((name) => `${name}="$${name}"`);
  const below = pathWithin(process.cwd(), root);
  return {
    project: below === "." ? null : below,
    words,
    target,
    variables: [`PATH="${first}$PATH"`, "TERM=xterm-256color", `LANG=${FIXED.LANG}`, ...runtime, ...toolchainsInUse()],
  };
}

/** Two releases share a name, so each file that PATH does not lead to is named by its path from this folder. */
export function pastedFromHere(program: Program, target: string[]): Pasted {
  const words = program.display.map((word, index) => {
    const file = program.argv[index] as string;
    const isNamedInFull = isAbsolute(file) && findOnPath(word) !== file;
    return { word: isNamedInFull ? relative(process.cwd(), file) : word, relative: isNamedInFull };
  });
  return { ...pastedFormOf(program, process.cwd(), target), words };
}
