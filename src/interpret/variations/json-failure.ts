import { listOf } from "../../base/text/phrases.js";
import type { CommandTree } from "../../model/help.js";
import type { RecordedRun } from "../../model/run.js";
import { jsonFlagFor } from "../cases/flags.js";
import { answersWithExitCode } from "../cases/reached.js";
import { passesWordsOn } from "../cases/roles.js";
import { NOTHING_TO_DO } from "../output/failures.js";
import { errorObjectIn, jsonValuesIn, lastObjectIn } from "../output/json.js";
import { outputOf, succeeded } from "../output/proof.js";
import { BAD_USAGE } from "../output/refusal.js";
import type { Detector } from "./detector.js";
import { asksForJson, JSON_KINDS } from "./json.js";
import { withMissingFile, withMissingThing } from "./missing.js";
import { type Variation, varying, withOffer } from "./variation.js";

/** A failure under the JSON mode that is neither bad usage nor an answer given by the exit code. */
export function failsUnderJson(tree: CommandTree, run: RecordedRun): boolean {
  if (run.ending !== "exited" || succeeded(run) || run.hindrance || !asksForJson(tree, run)) return false;
  if (errorObjectIn(run.stdout)) return true;
  const error = lastObjectIn(run.stderr);
  if (error) return error.kind !== "usage";
  const output = outputOf(run);
  const isAnswer = jsonValuesIn(run.stdout) !== null || answersWithExitCode(run) || NOTHING_TO_DO.test(output);
  return output.trim() !== "" && !isAnswer && !BAD_USAGE.test(output);
}

const ERROR_KEYS = ["error", "kind", "message"];

/** `"kind" and "message"`; null when it has all three. */
export function keysLackingIn(error: Record<string, unknown>): string | null {
  return listOf(ERROR_KEYS.filter((key) => !(key in error)).map((key) => `"${key}"`)) || null;
}

export const errorsThatAreNotJson: Detector = {
  id: "error-not-json",
  kinds: [...JSON_KINDS, "server-json"],
  find(run) {
    if (run.ending !== "exited" || succeeded(run)) return null;
    const error = lastObjectIn(run.stderr);
    const lacking = error && keysLackingIn(error);
    if (error)
      return lacking ? { id: "json-error-lacks-keys", did: `fails with an error object that lacks ${lacking}` } : null;
    if (errorObjectIn(run.stdout))
      return { id: "json-error-on-stdout", did: "puts its JSON error on stdout, not on stderr", excerpt: run.stdout };
    return jsonValuesIn(run.stdout) ? null : { did: "asks for JSON, and fails with plain text" };
  },
  unless: (run, node, { tree }) => !failsUnderJson(tree, run) || passesWordsOn(node),
};

export const jsonFailure: Variation = {
  kinds: ["json-failure"],
  piped: true,
  detectors: [errorsThatAreNotJson],
  *vary(plain, node, { tree }) {
    const offer = jsonFlagFor(tree, node);
    const missing = offer && (withMissingFile(plain, node) ?? withMissingThing(plain, node));
    if (missing) yield* withOffer(varying(plain, "json-failure", missing), offer);
  },
};
