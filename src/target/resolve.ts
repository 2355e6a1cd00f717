import { realpathSync, type Stats, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { AncError, messageOf, systemCode } from "../errors.js";
import type { Settings } from "../settings/types.js";
import { shellJoin } from "../text/shell.js";
import { assertRunnable } from "./executable.js";
import { programAt } from "./program.js";
import { filesNamed, findOnPath, hasRunBit, pathFolders, statOf } from "./search-path.js";
import type { Program, Target } from "./types.js";

function programTarget(program: Program, described: Target["described"]): Target {
  return { described, name: program.name, program, programProblem: null, project: null };
}

function commandTarget(name: string): Target {
  const found = name.includes("/") ? filesNamed(name, ["."]) : filesNamed(name, pathFolders());
  const file = found.find(hasRunBit) ?? found[0];
  if (!file) {
    const isHere = name !== "" && statOf(name) !== null;
    const next = isHere
      ? "A file or folder has that name: give it as a path, with no --command."
      : /\s/.test(name)
        ? "--command takes one name; for a command with arguments, use --run."
        : "Check the spelling, install it, or give the path of its file.";
    const hint = isHere ? ["anc", "check", name] : /\s/.test(name) ? ["anc", "check", "--run", name] : null;
    throw new AncError(
      "usage",
      "command-not-found",
      `Command '${name}' was not found on PATH. ${next}`,
      hint && shellJoin(hint),
    );
  }
  assertRunnable(file, name.includes("/") ? name : file);
  return programTarget(programAt(file), { kind: "command", path: null, command: basename(name) });
}

function statOfTarget(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    if (!["ENOENT", "ENOTDIR"].includes(systemCode(error) ?? "")) {
      throw new AncError(
        "usage",
        "path-unreadable",
        `Cannot read ${path}: ${messageOf(error)}. Check its permissions and links.`,
      );
    }
    const isCommand = !path.includes("/") && findOnPath(path) !== null;
    const next = isCommand
      ? "To check the command of that name on PATH, use --command."
      : "Give a project folder or an executable file, or name a command on PATH with --command.";
    const hint = isCommand ? shellJoin(["anc", "check", "--command", path]) : "anc check --help";
    throw new AncError("usage", "path-not-found", `Path '${path}' does not exist. ${next}`, hint);
  }
}

function fileTarget(path: string, settings: Settings): Target {
  if (settings.source) {
    const message = `--source reads a project folder, but ${path} is a file. Give the folder, or leave out --source to run the file.`;
    throw new AncError("usage", "not-a-project", message);
  }
  assertRunnable(resolve(path), path);
  return programTarget(programAt(resolve(path)), { kind: "binary", path: basename(path), command: null });
}

/** What was pointed at, and how to start it. */
export async function resolveTarget(settings: Settings): Promise<Target> {
  if (settings.command !== null) return commandTarget(settings.command);
  const path = settings.path ?? ".";
  const stats = statOfTarget(path);
  if (stats.isFile()) return fileTarget(path, settings);
  if (!stats.isDirectory()) {
    const message = `${path} is neither a folder nor a regular file. Give a project folder or an executable file.`;
    throw new AncError("usage", "not-executable", message);
  }
  const root = realpathSync(path);
  const name = basename(root);
  const described = { kind: "project", path: name, command: null } as const;
  return { described, name, program: null, programProblem: null, project: { root, version: null } };
}
