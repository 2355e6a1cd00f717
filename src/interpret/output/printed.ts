import { oneLine } from "../../base/text/control.js";
import type { HelpAnswer } from "../../model/behavior.js";
import type { Run } from "../../model/run.js";
import { anyOf, wording } from "../vocabulary/wording.js";
import { EXCERPT_LENGTH } from "./excerpt.js";
import { isObject, jsonValuesIn } from "./json.js";
import { outputOf, succeeded } from "./proof.js";
import { PARSER_REFUSED } from "./refusal.js";

export const A_VERSION = wording(
  anyOf(
    [
      /\d+\.\d+|\bversion:? +(?:\S*\d|dev|devel|\(devel\)|unknown|HEAD|main|master)/,
      /\b(?:v\d+\b|r\d{2,}\b|\d{4}-?\d\d-?\d\d)|^(?:\S+ )?(?:\d+|dev|[\da-f]{7,40})$/,
    ],
    "im",
  ),
  { matches: ["shelf 1.4.2", "shelf version (devel)", "shelf 590"], rejects: ["shelf", "no version is set"] },
);

/** The line that gives the version. A help page that has one in its banner is no answer. */
export function versionIn({ run, page }: HelpAnswer): string | null {
  if (!succeeded(run) || (page && (page.usage.length > 0 || page.flags.length > 2))) return null;
  if (run.stdout.includes("\0")) return null;
  const lines = outputOf(run).split("\n").slice(0, 100);
  const line = lines.find(
    (text) => !/\ufffd|^\W*(?:error|fatal)\b/i.test(text) && A_VERSION.test(text.trim()) && !PARSER_REFUSED.test(text),
  );
  return line ? oneLine(line, EXCERPT_LENGTH) : null;
}

export const COMPLETION_HOOK = wording(
  anyOf(
    [
      /\bcomplete +(?:-[A-Za-z]\b|--\w)|#compdef\b|\bcompdef +\S|\bcompctl +-|\bCOMPREPLY\+?=/,
      /Register-ArgumentCompleter|edit:completion:arg-completer/,
    ],
    "m",
  ),
  { matches: ["complete -F _shelf shelf", "#compdef shelf"], rejects: ["The import is complete - 3 books"] },
);

export const LOADS_COMPLETIONS = wording(
  /^(?=.*complet)\s*(?:eval ["']?\$\(.+\)|(?:source|\.) +(?:<\(.+\)|\S*complet\S*)|.+\| *(?:source|Invoke-Expression)\b)/im,
  {
    matches: [
      'eval "$(SHELF_COMPLETE=bash shelf)"',
      "source <(SHELF_COMPLETE=zsh shelf)",
      "COMPLETE=fish shelf | source",
    ],
    rejects: ["Run source ~/.bashrc to finish", 'eval "$(shelf env)"'],
  },
);

/** The help of a completion command quotes a line that loads the script, among many others. */
const LONGEST_LOADER = 5;

/** The line with which a script hooks into a shell's completion, or that loads such a script. */
export function completionHookIn(run: Run): string | null {
  if (!succeeded(run)) return null;
  const isShort = run.stdout.trim().split("\n").length <= LONGEST_LOADER;
  const hook = COMPLETION_HOOK.lineIn(run.stdout) ?? (isShort ? LOADS_COMPLETIONS.lineIn(run.stdout) : null);
  return hook && oneLine(hook, EXCERPT_LENGTH);
}

export function isCompletionScript(run: Run): boolean {
  return completionHookIn(run) !== null;
}

/** What the run printed, if that claims to be JSON Schema. */
export function jsonSchemaIn(run: Run): Record<string, unknown> | null {
  const [value] = jsonValuesIn(run.stdout) ?? [];
  if (!isObject(value)) return null;
  return String(value.$schema).includes("json-schema.org") || ("type" in value && "properties" in value) ? value : null;
}

/** JSON with something in it, or text that sets out typed fields. */
export function isSchema(run: Run): boolean {
  if (!succeeded(run)) return false;
  const [value] = jsonValuesIn(run.stdout) ?? [];
  if (value !== undefined) return typeof value === "object" && value !== null && Object.keys(value).length > 0;
  return (
    !/^\s*usage\b/im.test(run.stdout) &&
    (run.stdout.match(/\b(?:string|integer|number|boolean|bool|object|array)\b/gi)?.length ?? 0) > 1
  );
}

/** The run that printed a schema, or else the last that was meant to. */
export function schemaRunIn<Tried extends Run>(runs: readonly Tried[]): Tried | undefined {
  return runs.find(isSchema) ?? runs.at(-1);
}
