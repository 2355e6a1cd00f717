import { ADVISERS } from "../../checks/advice/index.js";
import type { Check } from "../../checks/define.js";
import { CHECKS } from "../../checks/index.js";
import { reconcile } from "../../checks/reconcile.js";
import type { GatherContext } from "../../gather/context.js";
import { gatherFacts, withFacts } from "../../gather/facts.js";
import { resolveTarget } from "../../gather/target/resolve.js";
import type { CheckOutcome } from "../../model/outcome.js";
import type { RunHooks } from "../../model/run.js";
import { type Advice, NOT_EXERCISED } from "../../model/scorecard.js";
import type { Settings, Waiver } from "../../model/settings.js";
import type { Snapshot } from "../../model/snapshot.js";
import { EDITIONS, hasRequirements } from "../../model/spec/editions.js";
import type { Target } from "../../model/target.js";
import { buildScorecard } from "../../scorecard/build.js";
import { applyWaivers } from "../../scorecard/waivers.js";
import { advise, type Judged, judge } from "./judge.js";

function selectChecks(target: Target, settings: Settings): Check[] {
  return CHECKS.filter(
    (check) =>
      (settings.only.length > 0
        ? settings.only.includes(check.id)
        : hasRequirements(EDITIONS[settings.spec], check.covers)) &&
      (settings.principle === null || check.group === `P${settings.principle}`) &&
      (check.layer === "behavioral" ? target.program !== null : target.project !== null && !settings.binary),
  );
}

function sourceLinesOf(judged: readonly Judged[]): Map<string, string> {
  const places = judged.flatMap(({ verdict }) => verdict?.locations ?? []);
  return new Map(places.flatMap(({ file, line, text }) => (text === undefined ? [] : [[`${file}:${line}`, text]])));
}

function unusedWaiverAdvice({ check, paths }: Waiver): Advice {
  return {
    id: "unused-waiver",
    message: `The waiver for ${check}${paths ? ` (${paths.join(", ")})` : ""} no longer matches any miss.`,
    fix: "Remove that [[waiver]] from the config.",
  };
}

/** `invocation` is the arguments as typed, without `anc`. With a snapshot, the program is also held against that. */
export async function runCheck(
  settings: Settings,
  invocation: readonly string[],
  hooks: RunHooks = {},
  snapshot: Snapshot | null = null,
): Promise<CheckOutcome> {
  const startedAt = new Date();
  const target = await resolveTarget(settings);
  const { program, programProblem, project } = target;
  for (const notice of target.notices) hooks.onNotice?.(notice);
  if (programProblem) hooks.onNotice?.(`${programProblem.message} ${programProblem.fix}`);

  const checks = selectChecks(target, settings);
  const runsEverything = program !== null && settings.principle === null && settings.only.length === 0;
  const advisers = runsEverything ? ADVISERS : [];
  const wanted = [...checks, ...advisers].flatMap(({ reads = [] }) => reads);

  const work = async (context: GatherContext): Promise<CheckOutcome> => {
    const compare = snapshot && (await (await import("./against-snapshot.js")).comparerFor(snapshot, context));
    const [, outcomes, version, tree, advice, exercise, compat] = await Promise.all([
      // Most other probes wait for these two, so they go first.
      runsEverything ? gatherFacts(context, ["help", "version"]) : null,
      Promise.all(checks.map((check) => judge(check, context))),
      project?.version ?? (program ? context.fact("printedVersion") : null),
      runsEverything ? context.fact("tree") : null,
      Promise.all(advisers.map((adviser) => advise(adviser, context))),
      wanted.length > 0 ? context.fact("exercise") : null,
      compare?.(),
    ]);
    const judged = outcomes.filter((outcome) => outcome !== null);
    const { results, unused } = applyWaivers(reconcile(judged.map(({ result }) => result)), settings.waivers);
    const scorecard = buildScorecard({
      target,
      settings,
      results,
      advice: [...(programProblem ? [programProblem] : []), ...advice.flat(), ...unused.map(unusedWaiverAdvice)],
      version,
      invocation,
      startedAt,
      probes: program ? context.prober().started : 0,
      sandbox: program ? context.prober().sandbox : "none",
      exercise: exercise?.summary ?? NOT_EXERCISED,
      compat,
    });
    return { scorecard, sourceLines: sourceLinesOf(judged), tree, target, unreached: exercise?.unreached ?? [] };
  };
  return withFacts(target, settings, hooks, work, wanted);
}
