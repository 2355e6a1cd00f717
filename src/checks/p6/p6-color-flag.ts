import { unwantedColor } from "../../interpret/faults/display.js";
import { standingFaults } from "../../interpret/faults/found.js";
import { proofOfEscapes } from "../../interpret/output/proof.js";
import { colorIn } from "../../interpret/output/terminal.js";
import { findOffer } from "../../interpret/tree/offers.js";
import { findMention } from "../../interpret/tree/proof.js";
import { wording } from "../../interpret/vocabulary/wording.js";
import { proofOfFault, surveyRuns } from "../from-runs/findings.js";
import { rejectionIn } from "../from-runs/rejection.js";
import { defineTreeCheck, requireFlag } from "../from-tree/define.js";
import { notApplicable } from "../verdict.js";

export const SAYS_IT_COLORS = wording(
  /\bcolou?r(?:ed|i[sz]ed|ful)? (?:output|text|logs?)\b|\boutput is colou?r|\bin colou?r\b|\b(?:NO|FORCE)_COLOR\b/i,
  { matches: ["Coloured output is the default", "Honours NO_COLOR"], rejects: ["Set the colour of a label"] },
);

export const colorFlag = defineTreeCheck({
  id: "p6-color-flag",
  label: "A flag controls colour",
  covers: ["p6-may-color-flag"],
  appliesWhen: "it colours, or its help says that it does",
  passesWhen: "a flag controls colour",
  why: "A flag settles colour for one call, whatever the terminal and the environment say.",
  fix: "Add --color auto|always|never.",
  needs: ["help"],
  reads: ["terminal", ...unwantedColor.kinds],
  judge(scope) {
    const { tree, help, runs } = scope;
    const run = [
      ...surveyRuns(runs, "terminal").filter(({ args }) => args.length > 0),
      help.run,
      rejectionIn(runs),
    ].find((candidate) => colorIn(candidate));
    const seen = run ? proofOfEscapes(run, colorIn(run)) : standingFaults([unwantedColor], scope).map(proofOfFault)[0];
    const colors = seen ?? findMention(tree, SAYS_IT_COLORS.pattern);
    if (!colors && !findOffer(tree, "color")) return notApplicable("no colour was seen, and the help speaks of none");
    return requireFlag(
      tree,
      "color",
      `${seen ? "It prints colour" : "The help speaks of colour"}, and no flag controls that.`,
      colors ? [colors] : [],
    );
  },
});
