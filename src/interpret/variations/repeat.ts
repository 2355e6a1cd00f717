import { passesWordsOn, plays, reads } from "../cases/roles.js";
import { DATABASE_FILE, dataChanges, describeChanges, lastingChanges } from "../output/changes.js";
import { endingOf, succeeded } from "../output/proof.js";
import { churnOf } from "./churn.js";
import { crashIn } from "./crash.js";
import type { Detector } from "./detector.js";
import { type Variation, varying } from "./variation.js";

export const repeatsThatDiffer: Detector = {
  id: "repeat-writes",
  kinds: ["repeat"],
  find(run) {
    if (!run.control || !succeeded(run.control)) return null;
    const again = " when it is run a second time";
    const crash = crashIn(run);
    if (crash) return { ...crash, id: "repeat-crashes", did: crash.did + again };
    // The user vouches that a declared write can be repeated. Any other may say that there is nothing to do.
    const isVouchedFor = run.origin === "write";
    if (isVouchedFor && !succeeded(run)) return { id: "repeat-fails", did: endingOf(run) + again };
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
  kinds: ["repeat"],
  declared: ["write"],
  detectors: [repeatsThatDiffer],
  *vary(plain, node) {
    const isWorthIt = succeeded(plain) && (plays("sets", node) || (reads(node) && dataChanges(plain).length > 0));
    if (plain.origin === "write" || isWorthIt) yield varying(plain, "repeat", { twice: true, control: undefined });
  },
};
