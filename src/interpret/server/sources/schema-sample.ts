import { sample } from "openapi-sampler";
import { isObject } from "../../output/json.js";
import { normalizeName } from "../../vocabulary/names.js";
import { wording } from "../../vocabulary/wording.js";
import type { Resolve } from "./references.js";

const ROWS = 3;
/** Lists further down have one row, and below the second depth only what is required is given. */
const DEPTHS = { rows: 2, optional: 6, any: 14 };
/** A schema that names itself over and over could otherwise fill the memory. */
const MOST_VALUES = 20_000;
const LONGEST_STRING = 10_000;

export const LEADS_TO_NEXT_PAGE = wording(
  /^(?:has-(?:more|next\w*)(?:-\w+)?|more|is-truncated|next(?:-(?:page|cursor|token|url|link|offset|marker))*|(?:end-)?cursor|continuation-token)$/,
  { matches: ["next", "has-more", "next-page-token"], rejects: ["next-run-at", "name"] },
);

const LIKELY_FORMATS = {
  "date-time": /-at$|(?:^|-)(?:date|time|timestamp|created|updated|modified|expires)$/,
  uri: /(?:^|-)(?:url|uri|href)$/,
  email: /(?:^|-)email$/,
};

type Schema = Record<string, unknown> & { properties: Record<string, unknown>; required: unknown[] };

export interface Wanted {
  isMinimal: boolean;
  /** Its lists are empty, so that a client that asks until they are comes to an end. */
  isLaterPage: boolean;
}

function listIn(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function typeOf({ type, properties, items }: Schema): unknown {
  const named = Array.isArray(type) ? (type.find((one) => one !== "null") ?? "null") : type;
  if (Object.keys(properties).length > 0) return named ?? "object";
  return named ?? (items ? "array" : undefined);
}

/**
 * Cuts a schema down to one with no `$ref`, no choice and a bounded size. The sampler would leave out a field that
 * another part of an `allOf` requires, and give an empty object for one that holds itself.
 */
class Trimmer {
  private left = MOST_VALUES;

  constructor(
    private readonly resolve: Resolve,
    private readonly wanted: Wanted,
  ) {}

  /** Null where no value fits within the bounds. `copies` is how often the value will be repeated. */
  trim(given: unknown, above: readonly unknown[], copies = 1): Record<string, unknown> | null {
    const own = this.resolve(given);
    if (above.includes(own) || above.length > DEPTHS.any || this.left <= 0) return null;
    const schema = this.merged(given, 0);
    const [type, trail] = [typeOf(schema), [...above, own]];
    this.left -= copies;
    if (type === "array") return this.list(schema, trail, copies);
    if (type === "object" && Object.keys(schema.properties).length > 0) return this.object(schema, trail, copies);
    const { properties: _none, additionalProperties: _any, if: _condition, ...leaf } = schema;
    if (Number(leaf.minLength) > LONGEST_STRING) return null;
    // An id of 0 reads as none.
    const isUnbounded = type === "integer" && !Object.keys(leaf).some((key) => /imum$|^multipleOf$/.test(key));
    return { ...leaf, type, ...(isUnbounded && { minimum: 1 }) };
  }

  /** With all of its `allOf`, and the first of its choices that is not null. */
  private merged(given: unknown, depth: number): Schema {
    const found = this.resolve(given);
    if (!isObject(found) || depth > DEPTHS.any || this.left-- <= 0) return { properties: {}, required: [] };
    const { allOf, oneOf, anyOf, $ref: _loop, ...own } = found;
    const choices = listIn(oneOf ?? anyOf);
    const isNull = (choice: unknown): boolean => isObject(choice) && choice.type === "null";
    const chosen = choices.filter((choice) => !isNull(choice)).slice(0, 1);
    const parts = [...listIn(allOf), ...chosen].map((part) => this.merged(part, depth + 1));
    const all = [...parts, own];
    const properties: Record<string, unknown> = {};
    for (const [name, field] of all.flatMap((part) =>
      isObject(part.properties) ? Object.entries(part.properties) : [],
    ))
      properties[name] = Object.hasOwn(properties, name) ? { allOf: [properties[name], field] } : field;
    const required = all.flatMap((part) => listIn(part.required));
    return Object.assign({}, ...all, { properties, required }, choices.some(isNull) && { nullable: true });
  }

  private list(schema: Schema, trail: readonly unknown[], copies: number): Record<string, unknown> | null {
    const isOuter = trail.length <= DEPTHS.rows + 1;
    const usual = this.wanted.isLaterPage && isOuter ? 0 : isOuter && !schema.uniqueItems ? ROWS : 1;
    const least = Number(schema.minItems ?? 0);
    const rows = Math.max(least, Math.min(usual, Number(schema.maxItems ?? usual)));
    const tuple = listIn(schema.prefixItems).map((item) => this.trim(item, trail, copies));
    if (tuple.length > 0) return tuple.includes(null) ? null : { type: "array", prefixItems: tuple };
    const items =
      rows > 0 && schema.items && rows * copies < this.left && this.trim(schema.items, trail, rows * copies);
    return items ? { type: "array", items, minItems: rows } : least > 0 ? null : { const: [] };
  }

  private object(schema: Schema, trail: readonly unknown[], copies: number): Record<string, unknown> | null {
    const givesOptional = !this.wanted.isMinimal && trail.length <= DEPTHS.optional;
    const isRequired = (name: string): boolean => schema.required.includes(name);
    const names = Object.keys(schema.properties);
    const fields = new Map<string, unknown>();
    // What is required comes first, in case the bound is met.
    for (const name of [...names.filter(isRequired), ...names.filter((one) => givesOptional && !isRequired(one))]) {
      const field = schema.properties[name];
      const about = this.merged(field, 0);
      if (about.writeOnly) continue;
      const isNullable = about.nullable === true || listIn(about.type).includes("null");
      const isPaging = LEADS_TO_NEXT_PAGE.test(normalizeName(name));
      const made = isPaging
        ? lastPage(typeOf(about), isNullable, isRequired(name))
        : withLikelyFormat(this.trim(field, trail, copies), name);
      if (made ?? (isNullable && isRequired(name))) fields.set(name, made ?? { const: null });
      else if (isRequired(name)) return null;
    }
    const properties = Object.fromEntries(
      names.flatMap((name) => (fields.has(name) ? [[name, fields.get(name)]] : [])),
    );
    return { type: "object", properties };
  }
}

/** A description often leaves out what a field's name makes plain, and its author would not call "string" a date. */
function withLikelyFormat(schema: Record<string, unknown> | null, name: string): Record<string, unknown> | null {
  const format = Object.entries(LIKELY_FORMATS).find(([, names]) => names.test(normalizeName(name)))?.[0];
  return format && schema?.type === "string" && !schema.pattern && !schema.maxLength ? { format, ...schema } : schema;
}

/** The value by which a field says that no page follows. */
function lastPage(type: unknown, isNullable: boolean, isRequired: boolean): Record<string, unknown> | null {
  if (type === "boolean") return { const: false };
  if (isNullable) return { const: null };
  return isRequired ? { const: type === "string" ? "" : type === "object" ? {} : 0 } : null;
}

/** The sampler makes every row alike. */
function withOwnIds(value: unknown, row = 0): unknown {
  if (Array.isArray(value)) return value.map(withOwnIds);
  if (!isObject(value)) return value;
  const entries = Object.entries(value).map(([name, field]) => [
    name,
    name === "id" && typeof field === "number" ? field + row : withOwnIds(field),
  ]);
  return Object.fromEntries(entries);
}

/** A value that the schema allows. Null where the schema says nothing of it, so that any value would be invented. */
export function sampleOfSchema(schema: unknown, resolve: Resolve, wanted: Wanted): { value: unknown } | null {
  const trimmed = new Trimmer(resolve, wanted).trim(schema, []);
  const isOpen = !trimmed?.properties && (trimmed?.type ?? "object") === "object" && !(trimmed && "const" in trimmed);
  if (!trimmed || (isOpen && trimmed.example === undefined)) return null;
  return { value: withOwnIds(sample(trimmed, { quiet: true, maxSampleDepth: 2 * DEPTHS.any })) };
}
