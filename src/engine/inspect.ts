import { AncError } from "../errors.js";
import type { CommandTree } from "../help/types.js";
import type { Settings } from "../settings/types.js";
import { resolveTarget } from "../target/resolve.js";
import { withFacts } from "./gather.js";
import type { RunHooks } from "./types.js";

export async function inspectProgram(settings: Settings, hooks: RunHooks = {}): Promise<CommandTree> {
  const target = await resolveTarget({ ...settings, source: false });
  if (!target.program) {
    const { id, message, fix } = target.programProblem ?? {
      id: "no-program",
      message: "There is no program to run here.",
      fix: "Point at one with --run.",
    };
    throw new AncError("runtime", id, `${message} ${fix}`);
  }
  return withFacts(target, settings, hooks, (context) => context.fact("tree"));
}
