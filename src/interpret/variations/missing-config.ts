import type { RecordedRun } from "../../model/run.js";
import { configFlagFor, hasFlag, offeredWith } from "../cases/flags.js";
import { plays } from "../cases/roles.js";
import { complaintOf, succeeded } from "../output/proof.js";
import { MISSING_NAME } from "../output/rejection.js";
import type { Detector } from "./detector.js";
import { madeIt } from "./missing.js";
import { type Variation, varying, withOffer } from "./variation.js";

export const ignoredMissingConfigs: Detector = {
  id: "missing-config-ignored",
  kinds: ["missing-config"],
  find: (run) =>
    succeeded(run) && !madeIt(run) ? { did: "is given a settings file that does not exist, and exits 0" } : null,
  unless(run, node, { tree, runs }) {
    // A flag that every command takes may matter to only some.
    if (node === tree.root || !configFlagFor(tree, tree.root)) return false;
    const needsSettings = (other: RecordedRun): boolean =>
      other.kind === "plain" && !succeeded(other) && /config|settings/i.test(complaintOf(other));
    const others = runs.filter(({ kind, path }) => kind === "missing-config" && path.length > 0);
    // Where none of them minds, that is one fault.
    return runs.some(needsSettings) || !others.every(succeeded) || (others[0] ?? run).path.join() !== run.path.join();
  },
  shows: "exit",
  failingMends: true,
};

export const missingConfig: Variation = {
  kinds: ["missing-config"],
  piped: true,
  detectors: [ignoredMissingConfigs],
  most: 4,
  *vary(plain, node, { tree }) {
    const mayMakeIt = plays("starts", node) || node.path.some((word) => /^(?:config|settings|init\b)/.test(word));
    const offer = succeeded(plain) && !mayMakeIt && !plays("printsAsIs", node) && configFlagFor(tree, node);
    if (offer && !hasFlag(plain.case.invocation, offer.flag))
      yield* withOffer(varying(plain, "missing-config"), offeredWith(offer, `${MISSING_NAME}.toml`));
  },
};
