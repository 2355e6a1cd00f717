import { declareProbe, proofOf } from "../../interpret/output/proof.js";
import { takeoverIn, wasPaged } from "../../interpret/output/terminal.js";
import { findOffer } from "../../interpret/tree/offers.js";
import { findMention, proofOfFlag } from "../../interpret/tree/proof.js";
import type { Scope } from "../../interpret/variations/detector.js";
import { pagesInPipe } from "../../interpret/variations/terminal.js";
import { wording } from "../../interpret/vocabulary/wording.js";
import { proofsOf, surveyRuns, unlessRunsFault } from "../from-runs/findings.js";
import { defineTreeCheck } from "../from-tree/define.js";
import { miss, notApplicable, pass, unmeasured, type Verdict } from "../verdict.js";

export const SAYS_IT_PAGES = wording(
  /\b(?:through|in|into|with|uses?|using|starts?) (?:a|the|your) pager\b|\b[A-Z_]*PAGER\b/,
  {
    matches: ["Long output goes through a pager.", "SHELF_PAGER"],
    rejects: ["Send an alert to the on-call pager"],
  },
);

function judgePagings({ tree, runs }: Scope): Verdict {
  const offer = findOffer(tree, "no-pager");
  const flagProof = offer ? [proofOfFlag(tree, offer)] : [];
  const inPipe = surveyRuns(runs, "pager").find((run) => run.streams === "pipes" && wasPaged(run));
  if (inPipe)
    return miss("high", "It starts the pager although stdout is not a terminal.", {
      kind: "pager-in-pipe",
      proof: [proofOf(inPipe)],
    });
  const withEmptyPager = runs.filter(({ env }) => env.PAGER === "");
  const stuck = withEmptyPager.find((run) => run.ending !== "exited" || wasPaged(run) || takeoverIn(run));
  if (stuck && !offer) {
    const evidence = "It starts a pager on a terminal even when PAGER is empty, and no flag turns that off.";
    return miss("high", evidence, { kind: "pager-cannot-be-turned-off", proof: [proofOf(stuck)] });
  }
  if (withEmptyPager.length > 0) return pass("high", { proof: [...proofsOf(runs), ...flagProof] });
  if (offer) return pass("medium", { proof: flagProof });
  const said = findMention(tree, SAYS_IT_PAGES.pattern);
  if (!said) return notApplicable("no pager was seen, and the help speaks of none");
  const remedy = declareProbe("read", ["log"], ", with a command that pages");
  return unmeasured("the help speaks of a pager that no run started", remedy, { proof: [said] });
}

export const noPagerBehavioral = defineTreeCheck({
  id: "p6-no-pager-behavioral",
  label: "The pager can be avoided",
  covers: ["p6-must-no-pager"],
  appliesWhen: "it is seen to start a pager, or its help says that it does",
  passesWhen: "it pages only on a terminal, and a flag or an empty `PAGER` turns that off",
  why: "A pager waits for a key that an agent never presses.",
  fix: "Start a pager only when stdout is a terminal, and not under --no-pager or an empty PAGER.",
  reads: ["pager"],
  judge: (scope) => unlessRunsFault(judgePagings(scope), [pagesInPipe], scope),
});
