import { offered, withFlag } from "../cases/flags.js";
import { isBadUsage } from "../cases/reached.js";
import { reads } from "../cases/roles.js";
import { dataChanges } from "../output/changes.js";
import { succeeded } from "../output/proof.js";
import { acceptanceIn, globalFlagsOf } from "../survey/global-flags.js";
import { longName, means } from "../tree/meanings.js";
import type { Detector } from "./detector.js";
import { type Variation, varying } from "./variation.js";

/** Its check also reads the survey, and so judges these runs itself. This tells a replay whether the fault is there. */
const refusedGlobalFlags: Detector = {
  id: "global-flag-refused",
  kinds: [],
  find: (run) => (acceptanceIn(run) === false ? { did: `does not accept ${run.varied} after its name` } : null),
};

export const globalFlags: Variation = {
  kinds: ["global-flag"],
  detectors: [refusedGlobalFlags],
  most: 1,
  *vary(plain, node, { tree, proven }) {
    if (!succeeded(plain) || isBadUsage(plain) || !reads(node) || dataChanges(plain).length > 0) return;
    for (const { flag, words } of globalFlagsOf(tree)) {
      if (!proven && (means("confirm", flag) || means("no-prompt", flag))) continue;
      const invocation = withFlag(plain.case.invocation, offered({ node, flag }, words).given);
      yield varying(plain, "global-flag", { invocation, varied: longName(flag) });
    }
  },
};
