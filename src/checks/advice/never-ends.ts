import { endlessRuns } from "../../interpret/faults/endings.js";
import { adviceOn } from "../from-runs/advice.js";
import { defineAdvice } from "./define.js";

export const neverEnds = defineAdvice({
  id: "never-ends",
  givenWhen:
    "a command that is not meant to keep running prints nothing and does not end, prints without end, or meets one of anc's caps",
  needs: ["tree"],
  reads: endlessRuns.kinds,
  advise: (scope) =>
    adviceOn(
      endlessRuns,
      scope,
      "Give the work a time limit and a bound on its size, and say on stderr what it waits for. If it is only slow, raise --timeout.",
    ),
});
