import { standingFaults } from "../../interpret/faults/found.js";
import { isObject, lastObjectIn } from "../../interpret/output/json.js";
import { errorsThatAreNotJson, failsUnderJson, keysLackingIn } from "../../interpret/variations/json-failure.js";
import { proofsOf, soundAmong, unlessRunsFault } from "../from-runs/findings.js";
import { judgeJsonRejection } from "../from-runs/json-error.js";
import { defineTreeCheck } from "../from-tree/define.js";
import { pass } from "../verdict.js";

export const jsonErrors = defineTreeCheck({
  id: "p2-json-errors",
  label: "Errors are JSON objects in JSON mode",
  covers: ["p2-must-json-errors"],
  passesWhen:
    "each failure under the JSON mode, other than bad usage, puts one JSON object on stderr, with `error`, `kind` and `message`. With no such failure seen, an unknown flag is judged",
  why: "An agent that asked for JSON can branch on an error's fields, and must guess at its prose.",
  fix: 'In JSON mode print each error, those of the argument parser too, as one object on stderr: {"error": "unknown-flag", "kind": "usage", "message": "..."}.',
  reads: [...errorsThatAreNotJson.kinds, "json-guess", "json-rejection"],
  judge(scope) {
    const { tree, runs } = scope;
    const failures = runs.filter((run) => failsUnderJson(tree, run));
    const sound = soundAmong(failures, errorsThatAreNotJson, scope).filter(({ stderr }) => lastObjectIn(stderr));
    if (sound.length > 0 || standingFaults([errorsThatAreNotJson], scope).length > 0) {
      return unlessRunsFault(pass("high", { proof: proofsOf(sound) }), [errorsThatAreNotJson], scope);
    }
    return judgeJsonRejection(tree, runs, ([value, ...more]) => {
      if (!isObject(value) || more.length > 0) return "In JSON mode, the error on stderr is JSON but not one object.";
      const lacking = keysLackingIn(value);
      return lacking && `In JSON mode, the error object lacks ${lacking}.`;
    });
  },
});
