import type { Gatherers } from "../engine/facts.js";
import { SIGNALS } from "./signals.js";
import type { Source, SourceFacts } from "./types.js";

export const SOURCE_GATHERERS: Gatherers<SourceFacts> = {
  source: async () => ({
    files: [],
    unread: [],
    flags: [],
    commands: [],
    imports: [],
    sites: Object.fromEntries(Object.keys(SIGNALS).map((signal) => [signal, []])) as unknown as Source["sites"],
  }),
};
