import { hashOf } from "../../base/hash.js";
import type { Case } from "../../model/case.js";
import type { Gap } from "../../model/compat.js";
import type { RecordedRun } from "../../model/run.js";
import type { Outcome } from "../../model/snapshot.js";
import { isListedId, mapValues, samplesOf, toArgv, valuesOf } from "../cases/argv.js";
import type { Series } from "../cases/reach.js";
import { isBadUsage, wasReached } from "../cases/reached.js";
import { setUp } from "../cases/seed.js";
import { withFreshIds } from "../faults/replay.js";
import { breakdownOf } from "../output/crash.js";
import { NOT_THERE } from "../output/failures.js";
import { jsonDocumentsIn, lastObjectIn } from "../output/json.js";
import { complaintOf, messagesOf, succeeded } from "../output/proof.js";
import { PARSER_REFUSED } from "../output/refusal.js";
import { promptsWithNoInput, seemsToAsk, withKeyboard } from "../variations/prompts.js";
import { agreed, shapeOf } from "./shape.js";
import { SAYS_DEPRECATED } from "./surface.js";

/** Stands in a snapshot for an id that a list gives. */
const ANY_ID = "ID";

/** How a case ended, or why that says nothing of the program. With a gap, `run` is the step that failed, if one did. */
export type Observation = { outcome: Outcome; run: RecordedRun } | { gap: Gap; run?: RecordedRun };

function failureOf(run: RecordedRun): Outcome["failure"] {
  if (succeeded(run)) return undefined;
  if (breakdownOf(run)) return "crash";
  if (PARSER_REFUSED.test(messagesOf(run)) && !wasReached(run)) return "refused";
  if (wasReached(run)) return undefined;
  return isBadUsage(run) ? "usage" : NOT_THERE.test(complaintOf(run)) ? "missing" : "error";
}

export function outcomeOf(run: RecordedRun): Outcome {
  const failure = failureOf(run);
  const result = run.stdout.trim() ? "stdout" : run.stderr.trim() ? "stderr" : undefined;
  // Beside a result, JSON on stderr is a log.
  const isReport = failure ? failure !== "crash" : result === "stderr" && run.kind === "json";
  const report = isReport ? (jsonDocumentsIn(run.stderr)?.at(-1) ?? lastObjectIn(run.stderr)) : null;
  return {
    exit: run.ending === "exited" ? run.exitCode : null,
    failure,
    result,
    stdout_json: shapeOf(jsonDocumentsIn(run.stdout) ?? []),
    stderr_json: shapeOf([report]),
    deprecation: (!failure && SAYS_DEPRECATED.test(run.stderr)) || undefined,
  };
}

/** The case as a snapshot keeps it: what makes the run, and no id. */
export function storable({ kind, origin, invocation, world, stdin, env, answer, after, varied }: Case): Case {
  const withoutIds = mapValues(invocation, (value) => (isListedId(value) ? { ...value, id: ANY_ID } : value));
  return { kind, origin, invocation: withoutIds, world, stdin, env, answer, after, varied };
}

/** The same for two cases that make the same run, whatever their kinds. */
export function identityOf({ invocation, world, stdin, env, answer, after }: Case): string {
  return `${toArgv(invocation).join(" ")}\0${hashOf([samplesOf(invocation), world, stdin, env, answer, after])}`;
}

export function usesListedId({ invocation }: Pick<Case, "invocation">): boolean {
  return valuesOf(invocation).some(isListedId);
}

/** Sets the case up and runs it. A run that seems to ask something is made again with a keyboard, which tells for sure. */
export function* observe(stored: Case): Series<Observation> {
  const failedStep = yield* setUp(stored.world);
  if (failedStep) return failedStep.hindrance ? { gap: "hindered" } : { gap: "set-up-failed", run: failedStep };
  const made = yield* withFreshIds(stored);
  if (valuesOf(made.invocation).some((value) => isListedId(value) && value.id === ANY_ID)) return { gap: "no-id" };
  const run = yield made;
  if (run.hindrance) return { gap: "hindered" };
  const prompts = seemsToAsk(run) && promptsWithNoInput.find(yield withKeyboard(run)) !== null;
  return { run, outcome: { ...outcomeOf(run), prompts: prompts || undefined } };
}

/** What two runs of one case both showed; null where they ended in different ways. */
export function repeated(one: Outcome, other: Outcome): Outcome | null {
  const gist = ({ stdout_json, stderr_json, ...rest }: Outcome): string =>
    JSON.stringify([rest, Boolean(stdout_json), Boolean(stderr_json)]);
  if (gist(one) !== gist(other)) return null;
  return {
    ...one,
    stdout_json: one.stdout_json && agreed(one.stdout_json, other.stdout_json ?? "null"),
    stderr_json: one.stderr_json && agreed(one.stderr_json, other.stderr_json ?? "null"),
  };
}
