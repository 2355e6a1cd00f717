import type { Case, StoredCase } from "../../model/case.js";
import type { Replayed } from "../../model/replay.js";
import type { RecordedRun, Run } from "../../model/run.js";
import { usesTerminal } from "../../model/streams.js";
import { invocationOf, isListedId, mapValues, valuesOf } from "../cases/argv.js";
import type { Series } from "../cases/reach.js";
import { wasReached } from "../cases/reached.js";
import { setUp } from "../cases/seed.js";
import { breakdownOf } from "../output/crash.js";
import { endingOf, succeeded } from "../output/proof.js";
import { firstIdIn } from "../output/rows.js";
import { without } from "../variations/churn.js";
import { crashIn } from "../variations/crash.js";
import type { Detector, Fault } from "../variations/detector.js";
import { refusedExamples } from "../variations/examples.js";
import { proofShowing } from "./found.js";
import { showsExample } from "./stored-case.js";

type Result = Pick<Replayed, "status" | "message" | "proof">;

function resultOf(status: Result["status"], run: Run, did: string, shown: Partial<Fault> = {}): Result {
  const { run: _run, ...proof } = proofShowing(run, shown);
  return { status, message: `\`${run.command}\` ${did}.`, proof };
}

/** A store that is made afresh has other ids. */
export function* withFreshIds(made: Case): Series<Case> {
  const listed = valuesOf(made.invocation).find(isListedId);
  if (!listed) return made;
  const listing = yield { kind: "control", origin: made.origin, invocation: listed.listedBy, world: made.world };
  const id = firstIdIn(listing.stdout) ?? listed.id;
  return { ...made, invocation: mapValues(made.invocation, (value) => (isListedId(value) ? { ...value, id } : value)) };
}

/** No fix ends like this. On a terminal a command may well wait for its answer. */
function hasBrokenDown(run: RecordedRun): boolean {
  const isEndless = run.ending !== "exited" && !usesTerminal(run.streams);
  return isEndless || run.ending === "not-started" || run.hindrance !== undefined || crashIn(run) !== null;
}

/** Runs the case with its set-up and its control, and says whether the detector still finds its fault. */
export function* replay({ id: _id, replay: how, ...stored }: StoredCase, detector: Detector): Series<Result> {
  const { working = [], page, ignored } = how ?? {};
  const failedStep = (yield* setUp(stored.world)) ?? (yield* setUp(stored.control?.world ?? {}));
  const control = stored.control && (yield* withFreshIds(stored.control));
  const run = yield { ...(yield* withFreshIds(stored)), control };
  const fault = detector.find(without(run, ignored));
  const stillThere = fault && resultOf("still-there", fault.shownBy ?? run, fault.did, fault);
  if (stillThere && (detector !== refusedExamples || !page)) return stillThere;

  if (failedStep) return resultOf("fails-now", failedStep, `${endingOf(failedStep)}, and it is part of the set-up`);
  const help = page && (yield { kind: "control", origin: "survey", invocation: invocationOf(page, []), world: {} });
  if (help && !succeeded(help)) return resultOf("fails-now", help, `${endingOf(help)}, and printed help before`);
  if (stillThere && help)
    return showsExample(help, run.args) ? stillThere : resultOf("gone", help, "no longer shows that example");
  const controlRun = { ...run, ...run.control };
  const stopped = working.map((role) => (role === "run" ? run : controlRun)).find((made) => !wasReached(made));
  if (stopped) return resultOf("fails-now", stopped, `${endingOf(stopped)}, and worked before`);
  const shown = detector.shows === "control" ? controlRun : run;
  if (!hasBrokenDown(shown)) return resultOf("gone", shown, endingOf(shown));
  const did = shown.hindrance ? "was hindered by the sandbox" : (breakdownOf(shown) ?? endingOf(shown));
  return resultOf("fails-now", shown, did);
}
