import type { Framework, Language } from "../../model/language.js";
import { languageOf, type Piece, piecesOf } from "./code.js";
import { TESTED_FRAMEWORKS, type TestedFramework } from "./recipe.js";
import { recipeFor, withUsed } from "./recipes.js";

/** Regular-expression source. The words of a fix may end in a quotation. */
export const SENTENCE_END = "[.?!][\"'`)]?";
/** Scorecards of earlier releases also have "In Rust:" and the like, before code that was never tested. */
const LEAD_IN = new RegExp(String.raw`(?<=${SENTENCE_END}) (?:With ([\w/]+|Go's flag)|In (?:Rust|Python|Go|Node)):\s`);

function piecesText(pieces: readonly Piece[]): string {
  const comment = pieces.some(({ syntax }) => syntax === "python") ? "#" : "//";
  return pieces.map(({ where, code }) => `${comment} ${where}:\n${code}`).join("\n\n");
}

/** A fix as a scorecard holds it: one line of words, then any code. */
export function joinFix(words: string, pieces: readonly Piece[], framework: TestedFramework | null): string {
  return pieces.length === 0 ? words : `${words}${framework ? ` With ${framework}:` : ""}\n${piecesText(pieces)}`;
}

export function wordsOfFix(fix: string): string {
  return fix.split(LEAD_IN, 1)[0]?.split("\n", 1)[0] ?? "";
}

/** The framework that a scorecard's fix was written for. */
export function frameworkOfFix(fix: string): string | undefined {
  return LEAD_IN.exec(fix)?.[1];
}

export function asTested(name: string | null | undefined): TestedFramework | null {
  return TESTED_FRAMEWORKS.find((framework) => framework === name) ?? null;
}

function piecesFor(checkId: string, framework: TestedFramework | null, tool?: string): Piece[] {
  const recipe = recipeFor(checkId);
  return recipe && piecesOf([recipe], framework).length > 0 ? piecesOf(withUsed([recipe]), framework, tool) : [];
}

interface Setting {
  /** What the finding shows to be in use. */
  inUse?: Framework | Language | undefined;
  /** What the program as a whole uses. */
  framework: Framework | null;
  tool: string;
}

/** The fix for a miss: the check's words, and the code of its recipe if the framework has any. */
export function fixText(checkId: string, words: string, { inUse, framework, tool }: Setting): string {
  const ofProgram = asTested(framework);
  const fitsFinding = ofProgram !== null && (inUse === undefined || inUse === languageOf(ofProgram));
  const chosen = fitsFinding ? ofProgram : asTested(inUse);
  return chosen ? joinFix(words, piecesFor(checkId, chosen, tool), chosen) : words;
}

/** The code that mends a check, by framework. */
export function codeByFramework(checkId: string): Record<string, string> {
  const shared = piecesFor(checkId, null);
  if (shared.length > 0) return { any: piecesText(shared) };
  const entries = TESTED_FRAMEWORKS.map((framework) => [framework, piecesText(piecesFor(checkId, framework))]);
  return Object.fromEntries(entries.filter(([, code]) => code));
}
