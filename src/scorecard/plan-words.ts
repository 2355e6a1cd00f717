import { oneLine } from "../base/text/control.js";
import { listOf } from "../base/text/phrases.js";
import { wordsOfFix } from "../checks/fixes/fix-text.js";
import { familyOf, RECIPES, type RecipeId } from "../checks/fixes/recipes.js";
import { findCheck } from "../checks/index.js";
import type { CheckResult } from "../model/scorecard.js";
import type { Change } from "./plan-changes.js";
import { breaksPromise } from "./plan-urgency.js";

const COMMANDS_NAMED = 3;
const TITLE_PARTS = 3;

function checksOf(id: RecipeId, { checks }: Change): CheckResult[] {
  return checks.filter((result) => RECIPES[id].mends.includes(result.id));
}

function loneTitle(result: CheckResult): string {
  if (!breaksPromise(result)) return `Mend "${oneLine(result.label)}"`;
  const commands = result.findings.flatMap(({ command, contradicts_help }) => (contradicts_help && command) || []);
  const named = listOf([...new Set(commands.map((command) => `\`${oneLine(command)}\``))], COMMANDS_NAMED);
  return `Make ${named || "the program"} do what the help says (${oneLine(result.id)})`;
}

/** Where the feature is there and only a part of it is missing, the title names that part. */
function titlesOf(id: RecipeId, change: Change): string[] {
  const { title, parts } = RECIPES[id];
  const named = checksOf(id, change).map((result) => parts?.[result.id]);
  return named.every((part) => part !== undefined) ? named : [title];
}

export function titleOf(change: Change): string {
  const [first] = change.checks;
  if (first && change.family === null) return loneTitle(first);
  const named = change.recipes.filter((id) => familyOf(id) === change.family && checksOf(id, change).length > 0);
  const titles = named.flatMap((id) => titlesOf(id, change));
  const parts = titles.map((title, at) => (titles[at - 1]?.startsWith("add ") ? title.replace(/^add /, "") : title));
  const shown = parts.length > TITLE_PARTS + 1 ? [...parts.slice(0, TITLE_PARTS), "what goes with them"] : parts;
  return listOf(shown).replace(/^./, (letter) => letter.toUpperCase());
}

function declaredFix({ id }: CheckResult): string | undefined {
  return findCheck(id)?.fix;
}

/** What the scorecard says to do about this very miss, without its code. */
function storedFix({ fix }: CheckResult): string | undefined {
  return fix ? wordsOfFix(fix) : undefined;
}

/** The stored fix, where it says more than the check does of every miss. */
function exactFix(result: CheckResult): string | undefined {
  return storedFix(result) === declaredFix(result) ? undefined : storedFix(result);
}

function ownWords(result: CheckResult): string {
  return storedFix(result) ?? declaredFix(result) ?? "Make the check pass; its evidence says what is wrong.";
}

/** A check's own fix adds the feature, which is no help where the feature is there and broken. */
function loneWords(result: CheckResult): string[] {
  if (!breaksPromise(result)) return [ownWords(result)];
  const lacksElsewhere = result.findings.some(({ contradicts_help }) => !contradicts_help);
  return [
    "The help promises this and a run broke the promise. Reproduce each finding and correct that command.",
    exactFix(result),
    lacksElsewhere && `For the other findings: ${declaredFix(result) ?? "see their messages."}`,
  ].filter((words) => typeof words === "string");
}

/** What to do, in any framework: a sentence or two for each part of the change. */
export function wordsOf(change: Change): string[] {
  if (change.family === null) return change.checks.flatMap(loneWords);
  const words = change.recipes.flatMap((id) => {
    const checks = checksOf(id, change);
    const { words: general } = RECIPES[id];
    const isPart = checks.every((result) => RECIPES[id].parts?.[result.id]);
    if (!general || isPart) return checks.map(ownWords);
    const exact = checks.flatMap((result) => exactFix(result) ?? []);
    return checks.length > 0 ? [general, ...exact] : [];
  });
  return [...new Set(words)];
}
