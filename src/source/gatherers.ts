import type { Gatherers } from "../engine/facts.js";
import type { SourceFacts } from "./types.js";

export const SOURCE_GATHERERS: Gatherers<SourceFacts> = {};
