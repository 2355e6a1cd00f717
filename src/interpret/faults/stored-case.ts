import { hashOf } from "../../base/hash.js";
import type { StoredCase } from "../../model/case.js";
import type { RecordedRun, Run } from "../../model/run.js";
import type { Finding } from "../../model/scorecard.js";
import type { Pasted } from "../../model/target.js";
import { wasReached } from "../cases/reached.js";
import { toShell } from "../cases/to-shell.js";
import { pageText } from "../help/answer.js";
import { succeeded } from "../output/proof.js";
import { failedRequestOf } from "../output/requests.js";
import { toTryLine } from "../server/try-line.js";
import { without } from "../variations/churn.js";
import type { Detector } from "../variations/detector.js";
import { refusedExamples } from "../variations/examples.js";
import { EXPLORED_KINDS } from "./explored.js";
import type { Found } from "./found.js";
import { DETECTORS, EXPLORING_DETECTORS, SERVER_DETECTORS } from "./index.js";

/** Whether a line of the page has all the words. */
export function showsExample(page: Run, args: readonly string[]): boolean {
  const lines = pageText(page).replace(/\\\n/g, " ").split("\n");
  return lines.some((line) => args.every((word) => line.includes(word)));
}

function replayOf(
  run: RecordedRun,
  detector: Detector,
  ignored: readonly string[],
  pages: readonly Run[],
): StoredCase["replay"] {
  const controlWorked =
    run.control &&
    detector.shows !== "control" &&
    !failedRequestOf(run.control) &&
    wasReached({ ...run, ...run.control });
  const page =
    detector === refusedExamples
      ? pages.find((help) => succeeded(help) && showsExample(help, run.args))
      : pages.find((help) => !controlWorked && succeeded(help));
  return {
    detector: detector.id,
    working: [
      ...(wasReached(run) && !failedRequestOf(run) && !detector.failingMends ? ["run" as const] : []),
      ...(controlWorked ? ["control" as const] : []),
    ],
    page: page?.args,
    ignored: ignored.length > 0 ? ignored : undefined,
  };
}

/**
 * The case of a run that shows a fault of that kind, and the line that shows it again. `pages` are the runs that
 * printed help, that of the run's own command first.
 */
export function storedCaseOf(
  run: RecordedRun,
  { id, ignored = [] }: Pick<Found, "id"> & Partial<Found>,
  pages: readonly Run[],
  pasted: Pasted,
): Pick<Finding, "reproduce" | "case"> {
  // Most findings are on a help page, which may be megabytes long: only a detector of that very id is shown one.
  const candidates = pages.some((page) => page.command === run.command)
    ? DETECTORS.filter((each) => each.id === id)
    : [...(run.requests ? SERVER_DETECTORS : []), ...DETECTORS.filter((each) => !EXPLORING_DETECTORS.includes(each))];
  const isExplored = EXPLORED_KINDS.includes(run.kind);
  const detector = (isExplored ? EXPLORING_DETECTORS : candidates).find((candidate) => {
    const fault = candidate.find(without(run, ignored));
    return fault && (fault.id ?? candidate.id) === id;
  });
  return {
    reproduce: run.case.world.server ? toTryLine(run.case, pasted) : toShell(run.case, pasted, detector?.shows),
    case: { id: hashOf(run.case), ...run.case, replay: detector && replayOf(run, detector, ignored, pages) },
  };
}
