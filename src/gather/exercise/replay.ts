import { isAbsolute } from "node:path";
import { AncError } from "../../base/errors.js";
import { namesPlace, pathsIn } from "../../base/io/places.js";
import { oneLine } from "../../base/text/control.js";
import { isListedId, layersOf, samplesOf, stepsOf, toArgv, valuesOf } from "../../interpret/cases/argv.js";
import type { Series } from "../../interpret/cases/reach.js";
import { DETECTORS } from "../../interpret/faults/index.js";
import { replay } from "../../interpret/faults/replay.js";
import type { Detector } from "../../interpret/variations/detector.js";
import type { Case, Invocation, StoredCase } from "../../model/case.js";
import type { Listed, Replayed } from "../../model/replay.js";
import type { Finding } from "../../model/scorecard.js";
import type { GatherContext } from "../context.js";
import { DeclaredFiles } from "./declared-files.js";
import { caseRunner } from "./run-case.js";
import { Runner } from "./runner.js";

/** The case, its control, and the invocations of both. */
function invocationsIn(made: Case): Invocation[] {
  const listers = valuesOf(made.invocation)
    .filter(isListedId)
    .map(({ listedBy }) => listedBy);
  return [...stepsOf(made), ...listers, ...(made.control ? invocationsIn(made.control) : [])];
}

function variablesIn(made: Case): string[] {
  const own = [made, ...layersOf(made.world)].flatMap(({ env = {} }) => Object.values(env));
  return made.control ? [...own, ...variablesIn(made.control)] : own;
}

/** A scorecard may come from anywhere, and anc writes a sample outside the sandbox. */
function assertSamplesInside({ check, finding }: Listed): void {
  const paths = finding.case
    ? invocationsIn(finding.case)
        .flatMap((step) => samplesOf(step))
        .map(({ path }) => path)
    : [];
  const outside = paths.find((path) => isAbsolute(path) || path.split("/").includes(".."));
  if (outside === undefined) return;
  const message = `A case of ${oneLine(check)} has a file outside its own folder: ${oneLine(outside, 200)}. Make the scorecard again.`;
  throw new AncError("runtime", "invalid-scorecard", message);
}

/** The detector that can judge the finding, or else why there is none. */
function detectorFor({ case: made, ran }: Finding): Detector | string {
  if (ran === undefined) return "The scorecard is from an earlier release, or from the Rust tool, and has no cases.";
  if (!made?.replay) return "Such a finding rests on the help, the source or several runs.";
  const words = [...invocationsIn(made).flatMap(toArgv), ...(made.replay.page ?? []), ...variablesIn(made)];
  const place = pathsIn(words).find(namesPlace);
  if (place) return `A case names a place outside its own folders: ${oneLine(place, 200)}.`;
  return DETECTORS.find(({ id }) => id === made.replay?.detector) ?? "This release has no detector for it.";
}

/** Runs the findings' cases, in a proven sandbox and nowhere else. */
export async function replayFindings(context: GatherContext, findings: readonly Listed[]): Promise<Replayed[]> {
  findings.forEach(assertSamplesInside);
  const problem = await context.prober().whyUnproven();
  if (problem !== null)
    throw new AncError("runtime", "sandbox-unavailable", `A scorecard's cases are run only in a sandbox. ${problem}`);
  const replayed = new Map<Listed, Replayed>();
  function* replaying(listed: Listed): Series {
    const detector = detectorFor(listed.finding);
    const result =
      typeof detector === "string"
        ? { status: "not-replayed" as const, message: detector, proof: null }
        : yield* replay(listed.finding.case as StoredCase, detector);
    replayed.set(listed, { ...listed, ...result });
  }
  await new Runner(caseRunner(context.prober(), new DeclaredFiles(context))).run(findings.map(replaying));
  return findings.flatMap((listed) => replayed.get(listed) ?? []);
}
