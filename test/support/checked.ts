import { join } from "node:path";
import { vi } from "vitest";
import { runCheck } from "../../src/app/check/run-check.js";
import { settingsFromOptions } from "../../src/app/settings/library.js";
import { check } from "../../src/index.js";
import { repoRoot } from "./anc.js";

/**
 * The scorecard from the library, with none of the caller's settings. The program still runs for real, and this takes
 * half the time of starting anc, so it serves the tests of verdicts. Those of the command line use `scorecardOf`.
 */
export function checked(path, options = {}) {
  forgetSettings();
  return check({ path, ...options });
}

/** The same, with every run that was made. */
export async function watched(path, options = {}) {
  forgetSettings();
  const runs = [];
  const settings = await settingsFromOptions({ path, ...options });
  const { scorecard } = await runCheck(settings, ["check", path], { onRun: (run) => runs.push(run) });
  return { scorecard, runs };
}

function forgetSettings() {
  for (const name of Object.keys(process.env)) if (name.startsWith("AGENTNATIVE_")) vi.stubEnv(name, undefined);
  vi.stubEnv("XDG_CONFIG_HOME", join(repoRoot, "test/no-config"));
}
