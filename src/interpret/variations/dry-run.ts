import type { FileChange } from "../../model/run.js";
import { hasFlag, switchFor } from "../cases/flags.js";
import { reads } from "../cases/roles.js";
import { DATABASE_FILE, dataChanges, describeChanges, lastingChanges } from "../output/changes.js";
import { succeeded } from "../output/proof.js";
import { churnOf, readRunsIn } from "./churn.js";
import type { Detector } from "./detector.js";
import { type Variation, varying, withOffer } from "./variation.js";

export const dryRunsThatWrite: Detector = {
  id: "dry-run-writes",
  kinds: ["dry-run"],
  find(run) {
    const isWritten = ({ path }: FileChange): boolean =>
      run.control !== null && succeeded(run.control) && run.control.changes.some((real) => real.path === path);
    // Opening a database makes its file, and may touch it.
    const isData = (change: FileChange): boolean =>
      DATABASE_FILE.test(change.path)
        ? change.change !== "created" && isWritten(change)
        : change.change !== "created" || isWritten(change);
    const changes = run.origin === "write" ? lastingChanges(run) : dataChanges(run).filter(isData);
    return changes.length > 0
      ? { did: `is a dry run, but it ${describeChanges(changes)}`, contradictsHelp: true }
      : null;
  },
  ignores(run, scope) {
    // Only a read that leaves a database alone shows that this run did more than open it.
    const isInDoubt = run.origin !== "write" && run.changes.length > 0 && readRunsIn(scope).length === 0;
    const databases = run.changes.map(({ path }) => path).filter((path) => isInDoubt && DATABASE_FILE.test(path));
    return [...churnOf(run, scope), ...databases];
  },
  shows: "changes",
};

export const dryRun: Variation = {
  rank: "promise",
  kinds: ["dry-run"],
  piped: true,
  declared: ["write"],
  detectors: [dryRunsThatWrite],
  needsNoReach: true,
  *vary(plain, node, { tree }) {
    const offer = switchFor(tree, node, "dry-run");
    const isRead = plain.origin !== "write" && reads(node) && dataChanges(plain).length === 0;
    if (offer && !isRead && !hasFlag(plain.case.invocation, offer.flag))
      yield* withOffer(varying(plain, "dry-run"), offer);
  },
};
