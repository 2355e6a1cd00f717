import { distinctBy } from "../../../../base/group-by.js";
import { samplesOf } from "../../../../interpret/cases/argv.js";
import type { Series } from "../../../../interpret/cases/reach.js";
import { wasReached } from "../../../../interpret/cases/reached.js";
import { worldAfter } from "../../../../interpret/cases/seed.js";
import { toSessionLines, typing } from "../../../../interpret/cases/to-shell.js";
import { withFreshIds } from "../../../../interpret/faults/replay.js";
import { succeeded } from "../../../../interpret/output/proof.js";
import type { Invocation, Sample, World } from "../../../../model/case.js";
import type { RecordedRun } from "../../../../model/run.js";
import { isQuotable } from "../text.js";

/** One command line that worked, after the lines that write its files and look up its id. */
export interface Step {
  lines: string[];
  run: RecordedRun;
}

/** How far a reader has come who typed some steps into one empty folder. */
export interface Place {
  tool: string;
  world: World;
  /** Samples that the reader wrote before the first step. */
  given: readonly Sample[];
  /** What the steps so far have made. A sample takes no file's place. */
  made: readonly string[];
}

function newSamples(invocation: Invocation, { world, given, made }: Place): Sample[] {
  const bare = (path: string): string => path.replace(/^\.\//, "");
  const isThere = ({ path }: Sample): boolean =>
    path === "." ||
    [...made, ...given.map((sample) => sample.path)].some((other) => `${bare(other)}/`.startsWith(`${bare(path)}/`));
  return distinctBy(samplesOf(invocation, world.setup), ({ path }) => bare(path)).filter((sample) => !isThere(sample));
}

/** Types the command lines in turn, and passes over each that does not work there. */
export function* walk(start: Place, invocations: readonly Invocation[]): Series<{ steps: Step[]; place: Place }> {
  const steps: Step[] = [];
  let place = start;
  for (const wanted of invocations) {
    const invocation = { ...wanted, project: [...place.given, ...(wanted.project ?? [])] };
    const lines = toSessionLines(invocation, place.tool);
    if (!lines?.every(isQuotable)) continue;
    const run = yield yield* withFreshIds({ kind: "set-up", origin: "synopsis", invocation, world: place.world });
    if (!succeeded(run) || !wasReached(run) || run.hindrance) continue;
    steps.push({ lines: [...newSamples(invocation, place).map(typing), ...lines], run });
    place = { ...place, world: worldAfter(run.case), made: [...place.made, ...run.changes.map(({ path }) => path)] };
  }
  return { steps, place };
}
