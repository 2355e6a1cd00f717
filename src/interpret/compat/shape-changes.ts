import type { Shape } from "../../model/snapshot.js";
import { mentions } from "../output/rejection.js";
import { ANY_KEY, type Fields, fieldOf, hasFields, isList, merged, namedKeysOf } from "./shape.js";

export interface FieldChange {
  /** As jq writes it: `.books[].title`. */
  path: string;
  /** Its type; null on the side that lacks it. */
  before: string | null;
  after: string | null;
}

function typeOf(shape: Shape): string {
  return isList(shape) ? "array" : hasFields(shape) ? "object" : shape;
}

/** Several keys gave way to others, and all hold the same. Keys that are only spelt anew are renamed fields. */
function hasOtherData(before: Fields, after: Fields): boolean {
  const [old, now] = [namedKeysOf(before), namedKeysOf(after)];
  const shapes = new Set([...Object.values(before), ...Object.values(after)].map((shape) => JSON.stringify(shape)));
  const isRespelt = old.some((key) => now.some((other) => mentions(other, key) || mentions(key, other)));
  return old.length > 1 && now.length > 1 && shapes.size === 1 && !isRespelt;
}

function changesInFields(before: Fields, after: Fields, path: string): FieldChange[] {
  const isMap = (fields: Fields): boolean => ANY_KEY in fields && namedKeysOf(fields).length === 0;
  if (isMap(before) || isMap(after) || hasOtherData(before, after)) {
    const [old, now] = [before, after].map((fields) => Object.values(fields).reduce(merged, "null")) as [Shape, Shape];
    return shapeChanges(old, now, `${path}.${ANY_KEY}`);
  }
  return [...new Set([...namedKeysOf(before), ...namedKeysOf(after)])].flatMap((key) => {
    const [old, now] = [fieldOf(before, key), fieldOf(after, key)];
    if (old && now) return shapeChanges(old, now, `${path}.${key}`);
    return { path: `${path}.${key}`, before: old ? typeOf(old) : null, after: now ? typeOf(now) : null };
  });
}

/** The fields that are gone, new or of another type. What lies below such a field is not listed again. */
export function shapeChanges(before: Shape, after: Shape, path = ""): FieldChange[] {
  const [old, now] = [typeOf(before), typeOf(after)];
  if ([old, now].some((type) => type === "null" || type === "any")) return [];
  if (hasFields(before) && hasFields(after)) return changesInFields(before, after, path);
  if (isList(before) && isList(after))
    return before[0] && after[0] ? shapeChanges(before[0], after[0], `${path || "."}[]`) : [];
  // Which of several types show depends on the values.
  const shareAType = now.split("|").some((type) => old.split("|").includes(type));
  return shareAType ? [] : [{ path: path || ".", before: old, after: now }];
}
