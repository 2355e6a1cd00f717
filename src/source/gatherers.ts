import type { Gatherers } from "../engine/facts.js";
import { emptySource } from "./empty.js";
import type { SourceFacts } from "./types.js";

export const SOURCE_GATHERERS: Gatherers<SourceFacts> = {
  async source({ target: { project }, settings: { exclude, includeTests, bin }, notify }) {
    if (!project) return emptySource();
    const { readProjectSource } = await import("./read-source.js");
    return readProjectSource({ ...project, exclude, includeTests, bin }, notify);
  },
};
