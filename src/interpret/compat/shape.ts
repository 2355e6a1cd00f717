import type { Shape } from "../../model/snapshot.js";
import { FRESH_WORD, SEEDED_WORDS } from "../cases/values.js";
import { isObject } from "../output/json.js";
import { MISSING_NAME } from "../output/rejection.js";
import { wordsOf } from "../vocabulary/names.js";
import { anyOf, wording } from "../vocabulary/wording.js";

export type Fields = { readonly [key: string]: Shape };

/** Stands for the keys of an object that are data. */
export const ANY_KEY = "*";

const DEEPEST = 10;
const MOST_FIELDS = 300;
/** So many members that are all alike are rows, whatever their keys. */
const FEWEST_ROWS = 3;

/** A key that no program would give a field: an id, a path, a version, or a word that anc typed. */
export const KEY_IS_DATA = wording(
  anyOf(
    [
      /^(?![$@_]*[A-Za-z][\w-]*$)/,
      /[-_]\d+$|\d{4}|^(?=.*\d)[\da-f]{6,}$|(?:\d[a-zA-Z]+){2}/,
      `(?:^|[-_])(?:${[...SEEDED_WORDS, FRESH_WORD, MISSING_NAME, "samples?"].join("|")})$`,
    ],
    "",
  ),
  {
    matches: ["17", "src/a.py", "book-3", "a3f9c2", "k3x9q", "alpha", "1.2.0", "Moby Dick", ""],
    rejects: ["title", "sha256", "utf8", "$schema", "line_1_text", "createdAt", "sample_rate", "facade"],
  },
);

/** The words of a field whose own keys are data. */
export const NAMES_A_MAP = wording(
  /\b(?:by|per) \w+$|\b(?:map|index|tags|labels|annotations|headers|env|environment|variables|vars|aliases|dependencies)$/,
  { matches: ["by tag", "counts per author", "dev dependencies", "labels"], rejects: ["created by", "summary"] },
);

/** A key or a value of a line that only says how far the work is. */
export const TELLS_PROGRESS = wording(/percent|progress|heartbeat|^eta$|remaining/i, {
  matches: ["percent_done", "progress", "secondsRemaining"],
  rejects: ["summary", "meta", "status"],
});

export function isList(shape: Shape): shape is readonly Shape[] {
  return Array.isArray(shape);
}

export function hasFields(shape: Shape): shape is Fields {
  return isObject(shape);
}

export function fieldOf(fields: Fields, key: string): Shape | undefined {
  return Object.hasOwn(fields, key) ? fields[key] : undefined;
}

export function namedKeysOf(fields: Fields): string[] {
  return Object.keys(fields).filter((key) => key !== ANY_KEY);
}

/** With the keys in order, and the shapes of each key merged. */
function fieldsFrom(entries: readonly (readonly [string, Shape])[]): Fields {
  const byKey = new Map<string, Shape>();
  for (const [key, shape] of entries) byKey.set(key, merged(byKey.get(key) ?? "null", shape));
  return Object.fromEntries([...byKey].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The shape that both fit. */
export function merged(one: Shape, other: Shape): Shape {
  if (one === "null" || other === "null") return one === "null" ? other : one;
  if (isList(one) && isList(other)) return listOf([...one, ...other]);
  if (hasFields(one) && hasFields(other)) return fieldsFrom([...Object.entries(one), ...Object.entries(other)]);
  if (typeof one !== "string" || typeof other !== "string" || one === "any" || other === "any") return "any";
  return [...new Set([...one.split("|"), ...other.split("|")])].sort().join("|");
}

function listOf(items: readonly Shape[]): Shape {
  return items.length > 0 ? [items.reduce(merged)] : [];
}

/** Rows under their ids: each holds its own key, or there are several with the same fields. */
function holdsRows(entries: readonly [string, unknown][]): boolean {
  const rows = entries.flatMap(([key, row]) => (isObject(row) && Object.keys(row).length > 0 ? { key, row } : []));
  if (rows.length < entries.length) return false;
  const layouts = new Set(rows.map(({ row }) => Object.keys(row).sort().join()));
  const areIds = rows.length >= FEWEST_ROWS || rows.every(({ key }) => /\d/.test(key));
  return (layouts.size === 1 && areIds) || rows.every(({ key, row }) => Object.values(row).includes(key));
}

function shapeAt(value: unknown, name: string, depth: number): Shape {
  if (value === null) return "null";
  if (typeof value !== "object") return typeof value;
  if (depth >= DEEPEST) return "any";
  if (Array.isArray(value)) return listOf(value.map((item) => shapeAt(item, "", depth + 1)));
  const entries = Object.entries(value);
  const isMap = entries.length > MOST_FIELDS || NAMES_A_MAP.test(wordsOf(name).join(" ")) || holdsRows(entries);
  return fieldsFrom(
    entries.map(([key, member]) =>
      isMap || KEY_IS_DATA.test(key)
        ? [ANY_KEY, shapeAt(member, "", depth + 1)]
        : [key, shapeAt(member, key, depth + 1)],
    ),
  );
}

/** Which of these a run prints depends on how long it takes. */
function isProgress(line: unknown): boolean {
  const words = isObject(line) ? Object.entries(line).flat() : [];
  return words.some((word) => typeof word === "string" && /^\w+$/.test(word) && TELLS_PROGRESS.test(word));
}

/** Of one document, or of the lines of JSON Lines. Undefined unless each is an object or a list, since `3` is also text. */
export function shapeOf(documents: readonly unknown[]): Shape | undefined {
  if (documents.length === 0 || documents.some((value) => typeof value !== "object" || value === null))
    return undefined;
  const results = documents.filter((line) => !isProgress(line));
  return (results.length > 0 ? results : documents).map((value) => shapeAt(value, "", 0)).reduce(merged);
}

/** What two runs of one case agree on. An object whose keys differ between them has data for keys. */
export function agreed(one: Shape, other: Shape): Shape {
  if (isList(one) && isList(other) && one[0] && other[0]) return [agreed(one[0], other[0])];
  if (!hasFields(one) || !hasFields(other)) return merged(one, other);
  const entries = [...Object.entries(one), ...Object.entries(other)].map(([key, shape]): [string, Shape] => {
    const [first, second] = [fieldOf(one, key), fieldOf(other, key)];
    return first && second ? [key, agreed(first, second)] : [ANY_KEY, shape];
  });
  return fieldsFrom(entries);
}
