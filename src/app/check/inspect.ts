import { AncError } from "../../base/errors.js";
import { withFacts } from "../../gather/facts.js";
import { resolveTarget } from "../../gather/target/resolve.js";
import type { CommandTree } from "../../model/help.js";
import type { RunHooks } from "../../model/run.js";
import type { Settings } from "../../model/settings.js";
import type { Target } from "../../model/target.js";

/** For a command that cannot go on without a program to run. */
export function noProgramError({ programProblem }: Target): AncError {
  const { id, message, fix } = programProblem ?? {
    id: "no-program",
    message: "There is no program to run here.",
    fix: "Point at one with --run.",
  };
  return new AncError("runtime", id, `${message} ${fix}`);
}

/** The target, which has a program to run. */
export async function resolveRunnable(settings: Settings): Promise<Target> {
  const target = await resolveTarget({ ...settings, source: false });
  if (!target.program) throw noProgramError(target);
  return target;
}

export async function inspectProgram(settings: Settings, hooks: RunHooks = {}): Promise<CommandTree> {
  return withFacts(await resolveRunnable(settings), settings, hooks, (context) => context.fact("tree"));
}
