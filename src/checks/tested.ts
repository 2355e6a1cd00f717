import { workingCommands } from "../interpret/cases/roles.js";
import { SERVER_KINDS } from "../interpret/server/trials.js";
import type { Exercise } from "../model/behavior.js";
import type { Case } from "../model/case.js";
import type { CommandTree } from "../model/help.js";
import type { CheckResult } from "../model/scorecard.js";
import type { Check } from "./define.js";
import { isUnmeasured, unmeasured } from "./verdict.js";

type Tested = NonNullable<CheckResult["tested"]>;

/** How many of the commands that a check is about did their work, with none of its runs left out. */
export function testedBy({ reads = [], sees }: Check, tree: CommandTree, exercise: Exercise): Tested {
  if (sees === "program") return { commands: 1, of: 1 };
  const pathsOf = (cases: readonly Case[]): Set<string> =>
    new Set(cases.map(({ invocation }) => invocation.command.join(" ")));
  const waiting = pathsOf(exercise.leftOut.filter(({ kind }) => kind !== "plain" && reads.includes(kind)));
  const varied = pathsOf(exercise.runs.filter(({ kind }) => kind === sees?.by).map((run) => run.case));
  const paths = workingCommands(tree)
    .filter((node) => !sees || varied.has(node.path.join(" ")) || sees.on(node, tree))
    .map(({ path }) => path.join(" "));
  // To see a command fail, a request is enough.
  const seenAtWork =
    sees && SERVER_KINDS.includes(sees.by) ? [...exercise.reached, ...exercise.contacted] : exercise.reached;
  const seen = paths.filter((path) => seenAtWork.includes(path) && !waiting.has(path) && (!sees || varied.has(path)));
  return { commands: seen.length, of: paths.length };
}

/** A check that could not be measured may have lacked only its turn. */
export function withLeftOut(result: CheckResult, { sees }: Check, { leftOut }: Exercise): CheckResult {
  const isWaiting = typeof sees === "object" && leftOut.some(({ kind }) => kind === sees.by);
  if (!isWaiting || !isUnmeasured(result)) return result;
  const { evidence } = unmeasured("the limit of runs left out some that it needs", "Raise --max-runs.");
  return { ...result, evidence };
}

/** A pass is sure only if it saw them all. One run is enough to be sure of a miss. */
export function withTested(result: CheckResult, tested: Tested): CheckResult {
  const isPartial = result.status === "pass" && result.confidence === "high" && tested.commands < tested.of;
  return { ...result, tested, ...(isPartial && { confidence: "medium" }) };
}
