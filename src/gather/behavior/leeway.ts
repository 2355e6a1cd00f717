import { AncError } from "../../base/errors.js";
import type { Leeway } from "../../interpret/may-run.js";
import { commandMeantBy, whyUnmatched } from "../../interpret/tree/skips.js";
import type { CommandTree } from "../../model/help.js";
import type { GatherContext } from "../context.js";

export function skippedIn(tree: CommandTree, { settings }: GatherContext): string[] {
  return settings.skipCommands.map((name) => commandMeantBy(tree, name));
}

/** The survey is the same small set of runs on every machine, so it takes no liberty from a sandbox. */
export function surveyLeeway(tree: CommandTree, context: GatherContext): Leeway {
  return { exercise: "off", skipCommands: skippedIn(tree, context), proven: false };
}

/** A misspelt name would let the command run. One in a file may be meant for other tools, or for an older release. */
export function reportUnmatchedSkips(tree: CommandTree, { settings, notify }: GatherContext): void {
  for (const name of settings.skipCommands) {
    const problem = whyUnmatched(tree, name);
    if (problem && settings.typedSkips?.includes(name)) throw new AncError("usage", "invalid-value", problem);
    if (problem) notify(problem);
  }
}
