import { runCheck } from "./engine/run-check.js";
import type { Scorecard } from "./scorecard/types.js";
import { settingsFromOptions } from "./settings/library.js";
import type { CheckOptions } from "./settings/types.js";

export type {
  Advice,
  Badge,
  CheckResult,
  Confidence,
  Group,
  Layer,
  Location,
  Proof,
  Scorecard,
  Status,
  Tier,
} from "./scorecard/types.js";
export type { CheckOptions };

/**
 * Checks a project or a program as `anc check` does, which runs that program. It prints and writes nothing.
 * Rejects with an error that has the `code`, `kind` and `hint` of the command's JSON errors.
 */
export async function check(options: CheckOptions = {}): Promise<Scorecard> {
  const settings = await settingsFromOptions(options);
  const target = settings.command === null ? [settings.path ?? "."] : ["--command", settings.command];
  return (await runCheck(settings, ["check", ...target])).scorecard;
}
