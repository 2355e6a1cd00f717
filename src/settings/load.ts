import { lstatSync, statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { Values } from "./keys.js";
import { mergeLayers } from "./layer.js";
import { DEFAULT_SETTINGS, type Settings } from "./types.js";

export const PROJECT_CONFIG = ".anc.toml";

/** A link to nothing counts, so that it is reported and not passed over. */
function isPresent(path: string, look = lstatSync): boolean {
  try {
    return look(path) !== undefined;
  } catch {
    return false;
  }
}

function userConfigPath({ XDG_CONFIG_HOME, HOME, USERPROFILE }: NodeJS.ProcessEnv): string | null {
  const home = HOME || USERPROFILE;
  const folder = XDG_CONFIG_HOME && isAbsolute(XDG_CONFIG_HOME) ? XDG_CONFIG_HOME : home && join(home, ".config");
  return folder ? join(folder, "anc", "config.toml") : null;
}

/** `projectFolder` marks the file as that project's own, and so as not trusted. */
async function fileLayer(path: string, projectFolder?: string): Promise<Values> {
  const { readConfig } = await import("./config-file.js");
  return readConfig(path, projectFolder);
}

async function nearLayer(given: Values, readsProject: boolean): Promise<Values> {
  if (given.config) return fileLayer(given.config);
  if (!readsProject || given.command) return {};
  const folder = given.path ?? ".";
  const path = join(folder, PROJECT_CONFIG);
  return isPresent(path) ? fileLayer(path, folder) : {};
}

/** Puts the config files beneath what flags and variables have `given`. */
export async function withConfigFiles(given: Values, { readsProject }: { readsProject: boolean }): Promise<Values> {
  const userPath = userConfigPath(process.env);
  const near = await nearLayer(given, readsProject);
  const user = userPath && isPresent(userPath, statSync) ? await fileLayer(userPath) : {};
  return mergeLayers([given, near, user]);
}

export function settingsOf(values: Values): Settings {
  const defaults = DEFAULT_SETTINGS;
  return {
    path: values.path ?? defaults.path,
    command: values.command ?? defaults.command,
    run: values.run ?? defaults.run,
    bin: values.bin ?? defaults.bin,
    binary: values.binary ?? defaults.binary,
    source: values.source ?? defaults.source,
    principle: values.principle ?? defaults.principle,
    includeTests: values["include-tests"] ?? defaults.includeTests,
    exclude: values.exclude ?? defaults.exclude,
    auditProfile: values["audit-profile"] ?? defaults.auditProfile,
    probes: values.probe ?? defaults.probes,
    waivers: values.waiver ?? defaults.waivers,
    sandbox: values.sandbox ?? defaults.sandbox,
    timeout: values.timeout ?? defaults.timeout,
    jobs: values.jobs ?? defaults.jobs,
    passEnv: values["pass-env"] ?? defaults.passEnv,
    badgeBaseUrl: values["badge-base-url"] ?? defaults.badgeBaseUrl,
  };
}
