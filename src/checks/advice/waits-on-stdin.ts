import { listOf } from "../../base/text/phrases.js";
import { silentWaits } from "../../interpret/variations/open-stdin.js";
import { adviceOn } from "../from-runs/advice.js";
import { surveyRuns } from "../from-runs/findings.js";
import { defineAdvice } from "./define.js";

const FIX = "Parse the arguments first, and read stdin only in the commands whose help says that they do.";

export const waitsOnStdin = defineAdvice({
  id: "waits-on-stdin",
  givenWhen:
    "while stdin is an open, silent pipe, `--help` or `--version` does not end, or a command whose help names no stdin waits and says nothing",
  needs: ["tree"],
  reads: ["open-stdin"],
  advise(scope) {
    const waiting = surveyRuns(scope.runs, "open-stdin").filter(
      ({ ending, control }) => ending === "timed-out" && control?.ending === "exited",
    );
    if (waiting.length === 0) return adviceOn(silentWaits, scope, FIX);
    const commands = listOf(waiting.map(({ control }) => `\`${control?.command}\``));
    const message = `While stdin is an open pipe with nothing in it, as many agents leave it, ${commands} ${waiting.length > 1 ? "do" : "does"} not end.`;
    return [{ message, fix: FIX, harm: "bug" }];
  },
});
