import { hasFlag, limitFlagFor } from "../cases/flags.js";
import { lists, reads } from "../cases/roles.js";
import { SEEDED_WORDS } from "../cases/values.js";
import { succeeded } from "../output/proof.js";
import { asksOtherwise } from "../output/requests.js";
import { countRows } from "../output/rows.js";
import type { Detector } from "./detector.js";
import { type Variation, varying, withOffer } from "./variation.js";

export const ignoredLimits: Detector = {
  id: "limit-ignored",
  kinds: ["limit"],
  find(run) {
    // The stand-in gives all its rows to a client that leaves the limit to the server.
    if (!succeeded(run) || !run.control || asksOtherwise(run, run.control)) return null;
    const rows = countRows(run.stdout, SEEDED_WORDS);
    if (rows < 2 || rows < countRows(run.control.stdout, SEEDED_WORDS)) return null;
    return { did: "prints as many rows as it does with no limit", excerpt: run.stdout, contradictsHelp: true };
  },
};

export const limit: Variation = {
  rank: "optional",
  kinds: ["limit"],
  piped: true,
  detectors: [ignoredLimits],
  *vary(plain, node, { tree }) {
    const offer = (lists(node) || reads(node) || node === tree.root) && succeeded(plain) && limitFlagFor(tree, node);
    if (offer && !hasFlag(plain.case.invocation, offer.flag) && countRows(plain.stdout, SEEDED_WORDS) > 1)
      yield* withOffer(varying(plain, "limit"), offer);
  },
};
