import { AncError } from "../errors.js";
import type { CommandTree } from "../help/types.js";
import type { Settings } from "../settings/types.js";
import { resolveTarget } from "../target/resolve.js";
import type { Target } from "../target/types.js";
import { withFacts } from "./gather.js";
import type { RunHooks } from "./types.js";

/** For a command that cannot go on without a program to run. */
export function noProgramError({ programProblem }: Target): AncError {
  const { id, message, fix } = programProblem ?? {
    id: "no-program",
    message: "There is no program to run here.",
    fix: "Point at one with --run.",
  };
  return new AncError("runtime", id, `${message} ${fix}`);
}

export async function inspectProgram(settings: Settings, hooks: RunHooks = {}): Promise<CommandTree> {
  const target = await resolveTarget({ ...settings, source: false });
  if (!target.program) throw noProgramError(target);
  return withFacts(target, settings, hooks, (context) => context.fact("tree"));
}
