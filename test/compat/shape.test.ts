import fc from "fast-check";
import { expect, test } from "vitest";
import { agreed, shapeOf } from "../../src/interpret/compat/shape.js";
import { shapeChanges } from "../../src/interpret/compat/shape-changes.js";

const SEEDED = { seed: 22, numRuns: 200 };
const key = fc.oneof(fc.constantFrom("id", "title", "tags", "rows", "__proto__", "constructor", "*"), fc.string());
const { value: data } = fc.letrec((self) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.jsonValue({ maxDepth: 0 }),
    fc.array(self("value"), { maxLength: 3 }),
    fc.dictionary(key, self("value"), { maxKeys: 4 }),
  ),
}));
const changesOf = (before, after) => shapeChanges(shapeOf([before]), shapeOf([after]));

function reversed(value) {
  if (Array.isArray(value)) return value.map(reversed).reverse();
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(reversed(Object.keys(value)).map((name) => [name, reversed(value[name])]));
}

test("the order of keys and rows leaves a shape as it is, byte for byte", () => {
  const property = fc.property(data, (value) => {
    expect(JSON.stringify(shapeOf([[reversed(value)]]))).toBe(JSON.stringify(shapeOf([[value]])));
  });
  fc.assert(property, SEEDED);
});

test("what two runs agree on is no change from either", () => {
  const property = fc.property(data, (value) => {
    const shape = shapeOf([[value]]);
    expect(shapeChanges(JSON.parse(JSON.stringify(agreed(shape, shape))), shape)).toEqual([]);
  });
  fc.assert(property, SEEDED);
});

test.each([
  [{ a: { size: 1 } }, { a: { size: "1" } }, [{ path: ".a.size", before: "number", after: "string" }]],
  [[{ size: 1 }], { size: 1 }, [{ path: ".", before: "array", after: "object" }]],
  [{ a: { b: { c: 1 } }, n: 1 }, { n: 1 }, [{ path: ".a", before: "object", after: null }]],
  [{ 17: { size: 1, n: 1 } }, { 18: { n: 1 } }, [{ path: ".*.size", before: "number", after: null }]],
  [[{ size: 1, note: "x" }, { size: 2 }], [{ size: 2 }, { size: 1, note: "y" }], []],
])("from %j to %j", (before, after, due) => expect(changesOf(before, after)).toEqual(due));

test("lines of progress, which a quick run never prints, are no part of a shape", () => {
  const summary = { type: "summary", files: 2 };
  expect(shapeOf([{ type: "status", percent_done: 0.5 }, { type: "progress", at: 1 }, summary])).toEqual(
    shapeOf([summary]),
  );
  expect(shapeOf([{ title: "alpha", percent_read: 10 }])).toEqual({ percent_read: "number", title: "string" });
});
