import { AncError } from "../../base/errors.js";
import { namesPlace, pathsIn } from "../../base/io/places.js";
import { oneLine } from "../../base/text/control.js";
import { sampleOutside, wordsIn } from "../../interpret/cases/contents.js";
import type { Series } from "../../interpret/cases/reach.js";
import { DETECTORS } from "../../interpret/faults/index.js";
import { replay } from "../../interpret/faults/replay.js";
import type { Detector } from "../../interpret/variations/detector.js";
import type { StoredCase } from "../../model/case.js";
import type { Listed, Replayed } from "../../model/replay.js";
import type { Finding } from "../../model/scorecard.js";
import type { GatherContext } from "../context.js";
import { DeclaredFiles } from "./declared-files.js";
import { caseRunner } from "./run-case.js";
import { Runner } from "./runner.js";

function assertSamplesInside({ check, finding }: Listed): void {
  const outside = finding.case ? sampleOutside(finding.case) : undefined;
  if (outside === undefined) return;
  const message = `A case of ${oneLine(check)} has a file outside its own folder: ${oneLine(outside, 200)}. Make the scorecard again.`;
  throw new AncError("runtime", "invalid-scorecard", message);
}

/** The detector that can judge the finding, or else why there is none. */
function detectorFor({ case: made, ran }: Finding): Detector | string {
  if (ran === undefined) return "The scorecard is from an earlier release, or from the Rust tool, and has no cases.";
  if (!made?.replay) return "Such a finding rests on the help, the source or several runs.";
  const words = [...wordsIn(made), ...(made.replay.page ?? [])];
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
