import type { Gatherers } from "../engine/facts.js";
import type { BehaviorFacts } from "./types.js";

export const BEHAVIOR_GATHERERS: Gatherers<BehaviorFacts> = {
  async tree({ target, prober }) {
    const tool = target.program?.name ?? target.name;
    const run = await prober().run({ args: ["--help"] });
    return {
      tool,
      cut: null,
      root: { name: tool, path: [], summary: "", aliases: [], arguments: "", page: null, run, commands: [] },
    };
  },
  printedVersion: async ({ prober }) => (await prober().run({ args: ["--version"] })).stdout.split("\n")[0] || null,
  framework: async ({ target }) => target.program?.framework ?? null,
  jsonModeInHelp: async () => null,
};
