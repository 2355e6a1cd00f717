import { AncError } from "../../base/errors.js";
import { namesPlace, pathsIn } from "../../base/io/places.js";
import { layersOf } from "../../interpret/cases/argv.js";
import { invocationsIn, wordsIn } from "../../interpret/cases/contents.js";
import type { Series } from "../../interpret/cases/reach.js";
import { nodeAt } from "../../interpret/cases/roles.js";
import { mayRun } from "../../interpret/may-run.js";
import type { Case } from "../../model/case.js";
import type { Gap } from "../../model/compat.js";
import { skippedIn } from "../behavior/leeway.js";
import type { GatherContext } from "../context.js";
import { DeclaredFiles } from "../exercise/declared-files.js";
import { caseRunner, type RunCase, sharedCaseRunner } from "../exercise/run-case.js";

/** Takes a series to its end, and gives its result. */
export type Follow = <Result>(series: Series<Result>) => Promise<Result>;

/** The ways to run stored cases on one program. */
export interface Bench {
  /** A run that the check has made is not made again. */
  first: Follow;
  /** In worlds that are set up anew, so that ids and times differ. */
  again: Follow;
  whyNotRun(made: Case): Gap | null;
}

export function following(runCase: RunCase): Follow {
  return async (series) => {
    for (let step = series.next(); ; step = series.next(await runCase(step.value))) if (step.done) return step.value;
  };
}

/** Under `--exercise off` no case is run, and so no sandbox is needed. */
export async function assertSandboxed({ settings, prober }: GatherContext): Promise<void> {
  const problem = settings.exercise === "off" ? null : await prober().whyUnproven();
  if (problem === null) return;
  const message = `A snapshot's cases are run only in a sandbox. ${problem} With --exercise off, only the help is read.`;
  throw new AncError("runtime", "sandbox-unavailable", message);
}

/** `owner` is the release whose config declares the files that the cases name. */
export async function benchFor(context: GatherContext, owner = context): Promise<Bench> {
  const [tree, problem] = await Promise.all([context.fact("tree"), context.prober().whyUnproven()]);
  const leeway = { ...context.settings, skipCommands: skippedIn(tree, context), proven: true };
  const declared = new DeclaredFiles(owner);
  const afresh = caseRunner(context.prober(), declared);
  const isAllowed = (path: readonly string[]): boolean =>
    problem === null && mayRun({ kind: "exercise" }, { ...nodeAt(tree, path), path: [...path] }, leeway);
  return {
    first: following(owner === context ? sharedCaseRunner(context) : caseRunner(context.prober(), declared)),
    again: following((made) => afresh(made, made.kind !== "set-up")),
    whyNotRun(made) {
      if (!invocationsIn(made).every(({ command }) => isAllowed(command))) return "not-allowed";
      if (pathsIn(wordsIn(made)).some(namesPlace)) return "outside-path";
      const files = layersOf(made.world).flatMap(({ files = [], home = [] }) => [...files, ...home]);
      return files.every((name) => declared.has(name)) ? null : "undeclared-file";
    },
  };
}
