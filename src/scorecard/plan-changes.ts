import { groupBy } from "../base/group-by.js";
import { familyOf, RECIPES, type RecipeId, recipeFor, withUsed } from "../checks/fixes/recipes.js";
import type { CheckResult, ExerciseSummary, Harm } from "../model/scorecard.js";
import { harmOf, worstOf } from "./harm.js";
import { breaksPromise } from "./plan-urgency.js";
import { isMiss } from "./score.js";

/** A scorecard as it will be after the steps planned so far. */
export interface Progress {
  results: readonly CheckResult[];
  done: readonly RecipeId[];
  exercise: ExerciseSummary;
}

/** What could be the next step. */
export interface Change {
  /** The results that it turns into passes, as they are before it. */
  checks: CheckResult[];
  /** Those of them that go with their cause, and are then skipped rather than passed. */
  lapsed?: CheckResult[];
  /** The recipes to apply; none for the repair of a command, or for a check that is unknown here. */
  recipes: RecipeId[];
  /** The family of the recipes that it is for, and is named after. The others only serve those. */
  family: string | null;
  work: number;
  /** 3 for a broken promise, 2 for another bug, 1 for a gap, else 0. */
  urgency: number;
}

const URGENCY: Record<Harm, number> = { bug: 2, gap: 1, polish: 0 };
const REPAIR_WORK = 2;
const UNKNOWN_WORK = 4;

interface Outlook {
  passes(id: string): boolean;
  isJudged(id: string): boolean;
  exercise: ExerciseSummary;
}

const hasCommands = ({ isJudged }: Outlook): boolean => isJudged("p6-standard-names");

/** What else must hold for a recipe to bring a check into play. */
const CONDITIONS: Readonly<Record<string, (outlook: Outlook) => boolean>> = {
  "p2-consistent-envelope": ({ exercise }) => exercise.reached >= 2,
  "p3-help-is-true": ({ exercise }) => exercise.reached > 0 && exercise.flags?.of === 0,
  "p3-paired-examples": ({ passes }) => passes("p3-help") && passes("p2-json-output"),
  "p3-subcommand-examples": hasCommands,
  // That check is judged only where there is more than one source file.
  "p4-error-module": ({ isJudged }) => isJudged("p7-naked-println"),
  // It needs three commands, and the other check passes with two.
  "p6-consistent-naming": (outlook) => hasCommands(outlook) && outlook.passes("p6-subcommand-operations"),
  "p6-global-flags": hasCommands,
  "p6-global-flags-behavioral": hasCommands,
};

/** A waived miss was accepted by its owner, and is no work to plan. */
function isOpen({ status, waiver }: CheckResult): boolean {
  return isMiss(status) && waiver === null;
}

function canWake({ status, evidence }: CheckResult): boolean {
  return status === "skip" && !evidence?.startsWith("suppressed by");
}

function urgencyOf(checks: readonly CheckResult[]): number {
  const open = checks.filter(isOpen);
  return open.some(breaksPromise) ? 3 : URGENCY[worstOf(open.map(harmOf)) ?? "polish"];
}

/** The recipes, with all that they use and all that mends what they wake, until nothing more is drawn in. */
function grow(seeds: readonly RecipeId[], { results, done, exercise }: Progress): Omit<Change, "family" | "urgency"> {
  const recipes = withUsed(seeds).filter((id) => !done.includes(id));
  const listed = (key: "mends" | "alsoMends" | "wakes" | "brings"): string[] =>
    recipes.flatMap((id) => RECIPES[id][key] ?? []);
  const [mends, wakes] = [[...listed("mends"), ...listed("alsoMends")], listed("wakes")];
  const brings = [...listed("brings"), ...(recipes.some((id) => RECIPES[id].addsFlag) ? ["p3-help-is-true"] : [])];
  const mended = results.filter((result) => isOpen(result) && !breaksPromise(result) && mends.includes(result.id));
  const outlook: Outlook = {
    passes: (id) => results.some((result) => result.id === id && (result.status === "pass" || mended.includes(result))),
    isJudged: (id) => results.some((result) => result.id === id && result.status !== "skip"),
    exercise,
  };
  const woken = results.filter(
    (result) =>
      canWake(result) && [...wakes, ...brings].includes(result.id) && (CONDITIONS[result.id]?.(outlook) ?? true),
  );
  const drawn = woken
    .flatMap(({ id }) => (brings.includes(id) ? [] : (recipeFor(id) ?? [])))
    .filter((id) => !recipes.includes(id) && !done.includes(id));
  if (drawn.length > 0) return grow([...recipes, ...drawn], { results, done, exercise });
  const lapsed = mended.filter(({ id, caused_by }) => caused_by && CONDITIONS[id]?.(outlook) === false);
  const checks = results.filter((result) => mended.includes(result) || woken.includes(result));
  return { checks, lapsed, recipes, work: recipes.reduce((sum, id) => sum + RECIPES[id].work, 0) };
}

/** Every open miss is in at least one of them. */
export function openChanges(progress: Progress): Change[] {
  const open = progress.results.filter(isOpen);
  // A promise is kept by repairing the command that broke it, never by the recipe that adds the flag.
  const alone = open.filter((result) => breaksPromise(result) || !recipeFor(result.id));
  const wanted = open.flatMap((result) => (alone.includes(result) ? [] : (recipeFor(result.id) ?? [])));
  return [
    ...alone.map((result) => ({
      checks: [result],
      recipes: [],
      family: null,
      work: breaksPromise(result) ? REPAIR_WORK : UNKNOWN_WORK,
      urgency: urgencyOf([result]),
    })),
    ...[...groupBy(wanted, familyOf)].map(([family, seeds]) => ({
      family,
      ...grow(seeds, progress),
      // What it only draws in has a step of its own to be urgent.
      urgency: urgencyOf(
        open.filter((result) => !alone.includes(result) && seeds.some((id) => RECIPES[id].mends.includes(result.id))),
      ),
    })),
  ];
}
