import { ignoredTimeouts } from "../../interpret/faults/server-requests.js";
import { CONNECTION_FAILED } from "../../interpret/output/failures.js";
import { complaintOf, proofOf, succeeded } from "../../interpret/output/proof.js";
import { madeContact } from "../../interpret/server/contact.js";
import { isNamed } from "../../interpret/tree/meanings.js";
import { leaves, summaryOf } from "../../interpret/tree/nodes.js";
import { findOffer } from "../../interpret/tree/offers.js";
import { SAYS_NETWORK, slowWorkInHelp } from "../../interpret/tree/slow-work.js";
import type { Scope } from "../../interpret/variations/detector.js";
import { exercisedRuns, unlessRunsFault } from "../from-runs/findings.js";
import { defineTreeCheck, requireFlag } from "../from-tree/define.js";
import { unlessOnFew } from "../from-tree/tool-flag.js";
import { notApplicable, type Verdict } from "../verdict.js";

function judgeOffers({ tree, runs }: Scope): Verdict {
  const connecting = exercisedRuns(runs, "plain").filter(
    (run) => !succeeded(run) && CONNECTION_FAILED.test(complaintOf(run)),
  );
  const requesting = runs.filter((run) => run.kind !== "server-timeout" && madeContact(run));
  const [seen] = [...connecting, ...requesting];
  const slow = seen ? proofOf(seen, CONNECTION_FAILED.lineIn(complaintOf(seen))) : slowWorkInHelp(tree);
  if (!slow && !findOffer(tree, "timeout"))
    return notApplicable("neither the help nor a run shows network use or a long run");
  const why = seen ? `\`${seen.command}\` uses the network` : "By its help it uses the network or runs long";
  const offered = requireFlag(tree, "timeout", `${why}, and no page offers a timeout flag.`, slow ? [slow] : []);
  const likely = leaves(tree).filter((node) => SAYS_NETWORK.test(summaryOf(node)));
  const verdict = unlessOnFew(offered, tree, "timeout", {
    seen: [...connecting, ...requesting],
    likely,
    because: "use the network",
  });
  if (verdict.outcome !== "miss") return verdict;
  const hasOtherTimeout = findOffer(tree, (flag) => isNamed("timeout", flag)) !== null;
  return {
    ...verdict,
    ...(hasOtherTimeout && { since: "0.2.0" }),
    ...(requesting.length > 0 && { since: "0.4.0" }),
    ...(!seen && { confidence: "low" }),
  };
}

export const timeoutBehavioral = defineTreeCheck({
  id: "p7-timeout-behavioral",
  label: "Slow work takes a timeout",
  covers: ["p7-should-timeout"],
  appliesWhen: "by its help or by a run, it uses the network or runs long",
  passesWhen:
    "a flag that bounds the run is offered to the commands that need one, and ends the wait for a silent server",
  why: "With a timeout an agent gets an error that it can act on, where it would otherwise be killed while waiting.",
  fix: "Add --timeout SECONDS, with a default.",
  reads: ["plain", "contact", ...ignoredTimeouts.kinds],
  judge: (scope) =>
    unlessRunsFault(judgeOffers(scope), [ignoredTimeouts], scope, {
      fixes: { "timeout-ignored": "Hand the flag's value to every request, as a limit on the whole answer." },
    }),
});
