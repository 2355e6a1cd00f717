import type { Scorecard } from "../model/scorecard.js";
import { documentOf } from "../scorecard/rows.js";

// JSON allows these unescaped, but a terminal acts on them.
const ACTIVE_IN_TERMINAL = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** The same JSON, which a terminal only shows. */
export function inert(json: string): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return json.replace(ACTIVE_IN_TERMINAL, escaped);
}

function serialise(document: object, indent: number): string {
  return `${inert(JSON.stringify(document, null, indent))}\n`;
}

export function renderJson(document: object): string {
  return serialise(document, 2);
}

export function renderJsonLine(document: object): string {
  return serialise(document, 0);
}

export function renderScorecard(scorecard: Scorecard): string {
  return renderJson(documentOf(scorecard));
}

/** One result a line, then the rest of the scorecard. */
export function renderJsonLines(scorecard: Scorecard): string {
  const { results, ...rest } = documentOf(scorecard);
  const { schema_version } = rest;
  return [...results.map((result) => ({ schema_version, ...result })), rest].map(renderJsonLine).join("");
}
