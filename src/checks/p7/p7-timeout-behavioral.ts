import { CONNECTION_FAILED } from "../../interpret/output/failures.js";
import { complaintOf, proofOf, succeeded } from "../../interpret/output/proof.js";
import { isNamed } from "../../interpret/tree/meanings.js";
import { leaves, summaryOf } from "../../interpret/tree/nodes.js";
import { findOffer } from "../../interpret/tree/offers.js";
import { SAYS_NETWORK, slowWorkInHelp } from "../../interpret/tree/slow-work.js";
import { exercisedRuns } from "../from-runs/findings.js";
import { defineTreeCheck, requireFlag } from "../from-tree/define.js";
import { unlessOnFew } from "../from-tree/tool-flag.js";
import { notApplicable } from "../verdict.js";

export const timeoutBehavioral = defineTreeCheck({
  id: "p7-timeout-behavioral",
  label: "Slow work takes a timeout",
  covers: ["p7-should-timeout"],
  appliesWhen: "by its help or by a run, it uses the network or runs long",
  passesWhen: "a flag that bounds the run is offered to the commands that need one",
  why: "With a timeout an agent gets an error that it can act on, where it would otherwise be killed while waiting.",
  fix: "Add --timeout SECONDS, with a default.",
  reads: ["plain"],
  judge({ tree, runs }) {
    const connecting = exercisedRuns(runs, "plain").filter(
      (run) => !succeeded(run) && CONNECTION_FAILED.test(complaintOf(run)),
    );
    const [seen] = connecting;
    const slow = seen ? proofOf(seen, CONNECTION_FAILED.lineIn(complaintOf(seen))) : slowWorkInHelp(tree);
    if (!slow && !findOffer(tree, "timeout"))
      return notApplicable("neither the help nor a run shows network use or a long run");
    const why = seen ? `\`${seen.command}\` uses the network` : "By its help it uses the network or runs long";
    const offered = requireFlag(tree, "timeout", `${why}, and no page offers a timeout flag.`, slow ? [slow] : []);
    const likely = leaves(tree).filter((node) => SAYS_NETWORK.test(summaryOf(node)));
    const verdict = unlessOnFew(offered, tree, "timeout", {
      seen: connecting,
      likely,
      because: "use the network",
    });
    if (verdict.outcome !== "miss") return verdict;
    const hasOtherTimeout = findOffer(tree, (flag) => isNamed("timeout", flag)) !== null;
    return { ...verdict, ...(hasOtherTimeout && { since: "0.2.0" }), ...(!seen && { confidence: "low" }) };
  },
});
