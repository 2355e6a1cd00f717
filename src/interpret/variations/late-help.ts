import { passesWordsOn } from "../cases/roles.js";
import { dataChanges, describeChanges } from "../output/changes.js";
import { outputOf, succeeded } from "../output/proof.js";
import { churnOf } from "./churn.js";
import type { Detector } from "./detector.js";
import { type Variation, varying } from "./variation.js";

export const helpThatWorks: Detector = {
  id: "help-side-effects",
  kinds: ["late-help"],
  find(run) {
    const changes = /\busage\b/i.test(outputOf(run)) ? [] : dataChanges(run);
    return changes.length > 0 ? { did: describeChanges(changes) } : null;
  },
  ignores: churnOf,
  shows: "changes",
  failingMends: true,
};

/** In the empty folder of the survey, a command that ignores `--help` often has nothing to work on. */
export const lateHelp: Variation = {
  rank: "optional",
  kinds: ["late-help"],
  detectors: [helpThatWorks],
  *vary(plain, node) {
    if (node.page || passesWordsOn(node) || !succeeded(plain) || dataChanges(plain).length === 0) return;
    const { invocation } = plain.case;
    const flags = [...invocation.flags, { name: "--help", after: plain.args.length }];
    yield varying(plain, "late-help", { invocation: { ...invocation, flags }, varied: "--help" });
  },
};
