import { nodeAt, plays, reads } from "../../interpret/cases/roles.js";
import { retriedWrites } from "../../interpret/faults/server-requests.js";
import { NOT_DATA } from "../../interpret/output/changes.js";
import { endingOf, proofOf, succeeded } from "../../interpret/output/proof.js";
import { repeatsThatDiffer } from "../../interpret/variations/repeat.js";
import { defineCheck, type Given } from "../define.js";
import { exercisedRuns, exerciseOrDeclare, proofsOf, soundAmong, unlessRunsFault } from "../from-runs/findings.js";
import { pass, unmeasured, type Verdict } from "../verdict.js";

function judgeRepeats(scope: Given<"tree" | "exercise">): Verdict {
  const repeats = exercisedRuns(scope.runs, "repeat");
  const failed = repeats.find(({ origin, control }) => origin === "write" && control && !succeeded(control))?.control;
  if (failed) {
    const remedy = "Declare a write that works in an empty folder, or give it `files`.";
    return unmeasured(`the first run of \`${failed.command}\` ${endingOf(failed)}`, remedy, {
      proof: [proofOf(failed)],
    });
  }
  // A first run that wrote no data left the second nothing to repeat. A check for updates, say, writes only at times.
  const tested = repeats.filter(
    ({ origin, control, path }) =>
      origin === "write" ||
      (control &&
        succeeded(control) &&
        control.changes.some((change) => !NOT_DATA.test(change.path)) &&
        !reads(nodeAt(scope.tree, path))),
  );
  const sound = soundAmong(tested, repeatsThatDiffer, scope);
  if (sound.length > 0) return pass("high", { proof: proofsOf(sound, "This second run changed no data.") });
  return unmeasured(
    "no command that sets a state was seen to work",
    exerciseOrDeclare(scope.exercise, "write", ["init"], ", with a command that writes files"),
  );
}

export const idempotency = defineCheck({
  id: "p5-idempotency",
  label: "A repeated write changes nothing",
  layer: "behavioral",
  covers: ["p5-should-idempotency"],
  appliesWhen: "a command that sets a state (`init`, `set`, `enable`, `remove`) is run, or a `write` probe is declared",
  passesWhen:
    "run twice in one folder, the second run does not crash and changes no data. That of a declared probe must also succeed. No POST that creates is sent again after a 500 without an idempotency key",
  why: "An agent that is not sure whether a command worked runs it again.",
  fix: "When the result is already there, say so and exit 0 without writing it again.",
  needs: ["tree", "exercise"],
  reads: ["plain", "repeat", ...retriedWrites.kinds],
  sees: { by: "repeat", on: (node) => plays("sets", node) },
  judge: (scope) =>
    unlessRunsFault(judgeRepeats(scope), [repeatsThatDiffer, retriedWrites], scope, {
      fixes: {
        "retries-write": "Send an Idempotency-Key that is the same on each try, or do not retry a POST after a 500.",
      },
    }),
});
