import type { Gatherers } from "../engine/facts.js";
import type { ProjectFacts } from "./types.js";

export const PROJECT_GATHERERS: Gatherers<ProjectFacts> = { shippedSkills: async () => [] };
