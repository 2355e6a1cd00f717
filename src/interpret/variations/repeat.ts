import type { RecordedRun } from "../../model/run.js";
import { passesWordsOn, plays, reads } from "../cases/roles.js";
import { DATABASE_FILE, dataChanges, describeChanges, lastingChanges } from "../output/changes.js";
import { complaintOf, endingOf, outputOf, succeeded } from "../output/proof.js";
import { PARSER_REFUSED } from "../output/refusal.js";
import { wording } from "../vocabulary/wording.js";
import { churnOf } from "./churn.js";
import { crashIn } from "./crash.js";
import type { Detector } from "./detector.js";
import { type Variation, varying } from "./variation.js";

export const HAPPENS_ONCE = wording(
  /^(?:init|start|stop|begin|end|finish|done|close|cancel|kill|delete|del|remove|rm|drop|destroy|uninstall)\b/,
  { matches: ["start", "delete"], rejects: ["set", "create", "restart"] },
);

/** What has been started cannot be started, and what is gone cannot be deleted. To say so is in order. */
function isRightlyRefused(run: RecordedRun): boolean {
  const saysWhy = complaintOf(run).trim() !== "" && run.ending === "exited" && !PARSER_REFUSED.test(outputOf(run));
  return saysWhy && run.args.some((word) => HAPPENS_ONCE.test(word));
}

export const repeatsThatDiffer: Detector = {
  id: "repeat-writes",
  kinds: ["repeat"],
  find(run) {
    if (!run.control || !succeeded(run.control)) return null;
    const again = " when it is run a second time";
    const crash = crashIn(run);
    if (crash) return { ...crash, id: "repeat-crashes", did: crash.did + again };
    // The user vouches that a declared write can be repeated, unless it happens only once. Any other may say that there is nothing to do.
    const isVouchedFor = run.origin === "write";
    if (isVouchedFor && !succeeded(run) && !isRightlyRefused(run))
      return { id: "repeat-fails", did: endingOf(run) + again };
    const changes = isVouchedFor
      ? lastingChanges(run)
      : dataChanges(run).filter(({ path }) => !DATABASE_FILE.test(path));
    return changes.length > 0 ? { did: describeChanges(changes) + again } : null;
  },
  unless: (run, node, _scope, { excerpt }) =>
    (run.origin !== "write" && reads(node)) || (Boolean(excerpt) && passesWordsOn(node)),
  ignores: churnOf,
  shows: "changes",
  failingMends: true,
};

export const repeat: Variation = {
  rank: "optional",
  kinds: ["repeat"],
  declared: ["write"],
  detectors: [repeatsThatDiffer],
  *vary(plain, node) {
    const isWorthIt = succeeded(plain) && (plays("sets", node) || (reads(node) && dataChanges(plain).length > 0));
    if (plain.origin === "write" || isWorthIt) yield varying(plain, "repeat", { twice: true, control: undefined });
  },
};
