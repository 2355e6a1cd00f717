import { nodeAt, reads } from "../../interpret/cases/roles.js";
import { endlessRuns } from "../../interpret/faults/endings.js";
import { slowWorkInHelp } from "../../interpret/tree/slow-work.js";
import { adviceOn } from "../from-runs/advice.js";
import { defineAdvice } from "./define.js";

const FIX =
  "Give the work a time limit and a bound on its size, and say on stderr what it waits for. If it is only slow, raise --timeout.";

export const neverEnds = defineAdvice({
  id: "never-ends",
  givenWhen:
    "a command that is not meant to keep running prints nothing and does not end, prints without end, or meets one of anc's caps",
  needs: ["tree"],
  reads: endlessRuns.kinds,
  advise(scope) {
    const { tree } = scope;
    // A build may be slow, and a client may try again and again for a server.
    const isQuickWork = (command: string | null): boolean =>
      !slowWorkInHelp(tree) && (command === null || reads(nodeAt(tree, command.split(" "))));
    return adviceOn(endlessRuns, scope, FIX).map((advice) => ({
      ...advice,
      findings: advice.findings?.map((found) => ({ ...found, harm: isQuickWork(found.command) ? "bug" : "gap" })),
    }));
  },
});
