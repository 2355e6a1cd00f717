import { type Piece, piecesOf } from "../checks/fixes/code.js";
import { asTested, frameworkOfFix, joinFix } from "../checks/fixes/fix-text.js";
import type { TestedFramework } from "../checks/fixes/recipe.js";
import { RECIPES, type RecipeId } from "../checks/fixes/recipes.js";
import type { Badge, CheckResult, PlanStep, Scorecard } from "../model/scorecard.js";
import { editionOf } from "../model/spec/editions.js";
import { NARROWED, obstaclesTo } from "./badge.js";
import { type Change, openChanges, type Progress } from "./plan-changes.js";
import { titleOf, wordsOf } from "./plan-words.js";
import { scoreOf } from "./score.js";

/** All of a scorecard that a plan depends on. */
export type Planned = Pick<Scorecard, "schema_version" | "results"> & {
  tool: Pick<Scorecard["tool"], "name">;
  run: Pick<Scorecard["run"], "exercise">;
  badge: Pick<Badge, "reason">;
};

/** A step of the plan, with what `plan[]` leaves to the rest of the scorecard or holds as text. */
export interface Step extends PlanStep {
  /** The results that it mends. The rest of `checks` are skipped now. */
  misses: CheckResult[];
  words: string[];
  pieces: Piece[];
}

/** A scorecard names the framework only in its fixes. */
export function frameworkOf({ results }: Planned): TestedFramework | null {
  const named = results.flatMap(({ fix }) => frameworkOfFix(fix ?? "") ?? []);
  const times = (name: string): number => named.filter((other) => other === name).length;
  return asTested(named.toSorted((a, b) => times(b) - times(a))[0]);
}

export function lacksCommands({ results }: Planned): boolean {
  return results.some(({ id, status }) => id === "p6-standard-names" && status === "skip");
}

function resultsAfter(change: Change, results: readonly CheckResult[]): CheckResult[] {
  return results.map((result) => {
    const status = change.lapsed?.includes(result) ? "skip" : change.checks.includes(result) ? "pass" : null;
    return status ? { ...result, status, evidence: null, nuance: undefined } : result;
  });
}

/** Broken promises, then other bugs, gaps and polish; among equals, the most score for the work. */
export function stepsOf(scorecard: Planned, framework: TestedFramework | null = frameworkOf(scorecard)): Step[] {
  const edition = editionOf(scorecard);
  const fits = (id: RecipeId): boolean => !(RECIPES[id].addsCommand && lacksCommands(scorecard));
  const suffices = (results: readonly CheckResult[]): boolean =>
    !scorecard.badge.reason?.includes(NARROWED) &&
    obstaclesTo(scoreOf(results, edition), { results, edition, toolName: scorecard.tool.name }) === null;
  const steps: Step[] = [];
  let progress: Progress = { results: scorecard.results, done: [], exercise: scorecard.run.exercise };
  for (;;) {
    const { results, done } = progress;
    const before = scoreOf(results, edition);
    const [best] = openChanges(progress)
      .map((change) => ({ change, score: scoreOf(resultsAfter(change, results), edition) }))
      .sort(
        (a, b) =>
          b.change.urgency - a.change.urgency ||
          (b.score - before) / b.change.work - (a.score - before) / a.change.work ||
          b.change.checks.length / b.change.work - a.change.checks.length / a.change.work,
      );
    if (!best) return steps;
    const { change, score } = best;
    const words = wordsOf(change);
    const pieces = piecesOf(change.recipes.filter(fits), framework, scorecard.tool.name);
    const after = resultsAfter(change, results);
    const earnsBadge = !suffices(results) && suffices(after);
    steps.push({
      ...(earnsBadge && { earns_badge: true }),
      title: titleOf(change),
      checks: change.checks.map(({ id }) => id),
      score_after: score,
      fix: joinFix(words.join(" "), pieces, framework),
      misses: change.checks.filter(({ status }) => status !== "skip"),
      words,
      pieces,
    });
    progress = { ...progress, results: after, done: [...done, ...change.recipes] };
  }
}

export function planOf(scorecard: Planned, framework?: TestedFramework | null): PlanStep[] {
  return stepsOf(scorecard, framework).map(({ title, checks, score_after, fix, earns_badge }) => ({
    title,
    checks,
    score_after,
    fix,
    ...(earns_badge && { earns_badge }),
  }));
}
