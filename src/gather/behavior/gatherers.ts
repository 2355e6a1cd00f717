import { frameworkOfHelp } from "../../interpret/help/framework.js";
import { jsonModes, proofOfMode } from "../../interpret/tree/json-mode.js";
import type { BehaviorFacts } from "../../model/behavior.js";
import type { Gatherers } from "../context.js";
import { gatherPrintedVersion, gatherSchemaOffer } from "./printings.js";
import { askRoot, askWithOpenStdin, gatherSlowStart } from "./root-help.js";
import { gatherShortVersions } from "./short-version.js";

export const BEHAVIOR_GATHERERS: Gatherers<Omit<BehaviorFacts, "tree">> = {
  help: (context) => askWithOpenStdin(context, ["--help"]),
  slowStart: gatherSlowStart,
  shortHelp: (context) => askRoot(context, ["-h"]),
  version: (context) => askWithOpenStdin(context, ["--version"]),
  shortVersions: gatherShortVersions,
  printedVersion: gatherPrintedVersion,
  async framework({ target: { program }, fact }) {
    if (!program) return null;
    return program.framework ?? frameworkOfHelp((await fact("help")).page?.text ?? "");
  },
  async jsonModeInHelp({ target, fact }) {
    if (!target.program) return null;
    const tree = await fact("tree");
    const [mode] = jsonModes(tree);
    return mode ? proofOfMode(tree, mode) : null;
  },
  bundles: async ({ target, fact }) => (target.project ? fact("shippedSkills") : []),
  declared: async ({ settings }) => settings,
  schemaOffer: gatherSchemaOffer,
};
