import { dirname, isAbsolute, join, resolve } from "node:path";
import { AncError } from "../../base/errors.js";
import { landingOf } from "../../base/io/paths.js";
import { foldersUpToRepository } from "../../base/io/repository.js";
import { isFile, isFolder, isPresent, statOf } from "../../base/io/stat.js";
import { DEFAULT_SETTINGS, RUN_SETTINGS, type Settings } from "../../model/settings.js";
import { keyOf, type Values } from "./keys.js";
import { mergeLayers } from "./layer.js";

export const PROJECT_CONFIG = ".anc.toml";

// The parser and the validator are slow to load, and most runs have no config file.
const files = () => import("./config-file.js");

/** A project may ask for fewer runs than the user's own file does, never for more. */
async function projectLayer(path: string, project: string, user: Values): Promise<Values> {
  const { exercise, "max-runs": maxRuns, ...others } = await (await files()).readConfig(path, project);
  return {
    ...others,
    exercise: exercise === "off" ? exercise : undefined,
    "max-runs": maxRuns && Math.min(maxRuns, user["max-runs"] ?? maxRuns),
  };
}

/** The folder whose `.anc.toml` describes the target. */
function projectFolder({ repo, command, path = "." }: Values): string | null {
  if (repo === undefined) return command ? null : path;
  if (isFolder(repo)) return repo;
  throw new AncError("usage", "invalid-value", `--repo must be a folder, and '${repo}' is none.`);
}

async function nearLayer({ config }: Values, project: string | null, user: Values): Promise<Values> {
  if (project !== null) {
    const own = join(project, PROJECT_CONFIG);
    if (config ? resolve(own) === resolve(config) : isPresent(own)) return projectLayer(config ?? own, project, user);
  }
  return config ? (await files()).readConfig(config, null) : {};
}

async function userLayer({ XDG_CONFIG_HOME, HOME, USERPROFILE }: NodeJS.ProcessEnv): Promise<Values> {
  const home = HOME || USERPROFILE;
  const folder = XDG_CONFIG_HOME && isAbsolute(XDG_CONFIG_HOME) ? XDG_CONFIG_HOME : home && join(home, ".config");
  const path = folder && join(folder, "anc", "config.toml");
  return path && statOf(path) ? (await files()).readConfig(path, null) : {};
}

/** The Rust tool also reads its tables from each folder up to the repository's root. Nearest first. */
async function repositoryLayers(target: string): Promise<Values[]> {
  const isProgram = isFile(target);
  const folders = foldersUpToRepository(isProgram ? dirname(landingOf(target)) : target) ?? [];
  const layers: Values[] = [];
  for (const folder of folders.slice(isProgram ? 0 : 1)) {
    const path = join(folder, PROJECT_CONFIG);
    if (isPresent(path)) layers.push(await (await files()).readTables(path, folder));
  }
  // A program can lie in someone else's repository, which must not choose how it is run. `--repo` vouches for one.
  const { "p2.json_probe": _probe, "p2.schema_command": _schema, ...descriptions } = mergeLayers(layers);
  return isProgram ? [descriptions] : layers;
}

async function homeLayer({ AGENTNATIVE_HOME_CONFIG, HOME }: NodeJS.ProcessEnv): Promise<Values> {
  const path = AGENTNATIVE_HOME_CONFIG || (HOME && join(HOME, PROJECT_CONFIG));
  return path && isFile(path) ? (await files()).readTables(path, null) : {};
}

/** Puts the config files beneath what flags and variables have `given`. */
export async function withConfigFiles(given: Values, { readsProject }: { readsProject: boolean }): Promise<Values> {
  const user = await userLayer(process.env);
  const project = readsProject ? projectFolder(given) : null;
  const merged = mergeLayers([
    given,
    await nearLayer(given, project, user),
    ...(project !== null && !given.config ? await repositoryLayers(project) : []),
    readsProject ? await homeLayer(process.env) : {},
    user,
  ]);
  if (merged.only) merged.only = (await import("./check-ids.js")).knownCheckIds(merged.only);
  // What a file says about starting a project's program is not meant for an executable that the user points at.
  return given.path && isFile(given.path) ? { ...merged, run: given.run, bin: given.bin } : merged;
}

/** `given` is the part of the values that came from no file. */
export function settingsOf(values: Values, given: Values = {}): Settings {
  const set = Object.keys(RUN_SETTINGS).map((name) => [name, values[keyOf(name)]]);
  const path = values.path ?? null;
  const typedSkips = given["skip-commands"]?.length ? given["skip-commands"] : undefined;
  return {
    ...DEFAULT_SETTINGS,
    path,
    typedSkips,
    ...(values.config && { configFile: values.config }),
    ...Object.fromEntries(set.filter(([, value]) => value !== undefined)),
  };
}
