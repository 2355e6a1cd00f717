import { standingFaults } from "../../interpret/faults/found.js";
import { attendedInteractions } from "../../interpret/output/prompts.js";
import { takeoverIn } from "../../interpret/output/terminal.js";
import { VISIT_KINDS, visitsIn } from "../../interpret/survey/visits.js";
import { promptsInHelp } from "../../interpret/tree/interaction.js";
import { gist } from "../../interpret/tree/meanings.js";
import { flagsOn } from "../../interpret/tree/nodes.js";
import { findOffer } from "../../interpret/tree/offers.js";
import { proofOfFlag } from "../../interpret/tree/proof.js";
import { promptsWithNoInput } from "../../interpret/variations/prompts.js";
import { FLAG_SAYS } from "../../interpret/vocabulary/flag-descriptions.js";
import { proofOfFault } from "../from-runs/findings.js";
import { defineTreeCheck, requireFlag } from "../from-tree/define.js";
import { causedBy, notApplicable, pass } from "../verdict.js";

export const flagExistence = defineTreeCheck({
  id: "p1-flag-existence",
  label: "A flag turns prompts off",
  covers: ["p1-must-no-interactive"],
  appliesWhen: "it prompts, or its help says that it does",
  passesWhen:
    "a flag such as `--no-interactive`, `--no-input`, `--batch` or `--yes` turns prompts off, or a shell takes one line by a flag",
  why: "An agent that runs under a pseudo-terminal looks like a person, and needs a way to say that it is not.",
  fix: "Add --no-input, and under it fail with a message wherever you would have prompted.",
  reads: VISIT_KINDS,
  judge({ tree, runs }) {
    const [visited] = visitsIn(tree, runs).flatMap(attendedInteractions);
    const [exercised] = standingFaults([promptsWithNoInput], { tree, runs });
    const seen = visited ?? (exercised && { did: "showed a prompt", proof: proofOfFault(exercised) });
    const prompts = seen?.proof ?? promptsInHelp(tree);
    if (!prompts) return notApplicable("no prompt was seen, and the help speaks of none");
    const oneLiner = flagsOn(tree.root).find((flag) => FLAG_SAYS.runsOneLine.test(gist(flag)));
    if (oneLiner && !exercised)
      return pass("medium", { proof: [proofOfFlag(tree, { node: tree.root, flag: oneLiner })] });
    const how = seen ? `It ${seen.did}` : "The help says that it prompts";
    const yieldsToForce = /\bunless\b.*\bforced?\b/i.test(prompts.excerpt) && !findOffer(tree, "no-prompt");
    const verdict = requireFlag(
      tree,
      yieldsToForce ? "confirm" : "no-prompt",
      `${how}, and no flag turns prompts off.`,
      [prompts],
    );
    if (visited && takeoverIn(visited.run) && visited.run.streams === "pipes")
      return causedBy("p1-non-interactive", verdict);
    return verdict.outcome === "miss" && !seen ? { ...verdict, confidence: "low" } : verdict;
  },
});
