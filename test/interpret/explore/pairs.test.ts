import fc from "fast-check";
import { expect, test } from "vitest";
import { fewest } from "../../../src/interpret/explore/fewest.js";
import { Pairs, rowOf } from "../../../src/interpret/explore/pairs.js";

const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const SEEDED = { seed: 20, numRuns: 100 };

function rowsFor(items, most, clash = () => false) {
  const [met, rows] = [new Pairs(), []];
  const next = () => rowOf(items, most, (one, other) => !met.has(one, other), clash);
  for (let row = next(); row.length > 0; row = next()) {
    rows.push(row);
    met.addAll(row);
  }
  return { met, rows };
}

test("rows close every pair that does not clash, and hold none that does", () => {
  const clashing = fc.array(fc.tuple(fc.nat(19), fc.nat(19)));
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 20 }), fc.integer({ min: 2, max: 8 }), clashing, (count, most, pairs) => {
      const clashes = new Pairs();
      for (const pair of pairs) clashes.addAll(pair);
      const { met, rows } = rowsFor(upTo(count), most, (one, other) => clashes.has(one, other));
      for (const one of upTo(count))
        for (const other of upTo(one)) expect(met.has(one, other)).toBe(!clashes.has(one, other));
      expect(rows.every(({ length }) => length <= most)).toBe(true);
    }),
    SEEDED,
  );
});

test("the 780 pairs of 40 switches fit in a few rows", () => {
  const { met, rows } = rowsFor(upTo(40), 16);
  expect(met.countAmong(new Set(upTo(40)))).toBe(780);
  expect(rows.length).toBeLessThanOrEqual(14);
});

test("the fewest items are exactly those that a fault needs", () => {
  fc.assert(
    fc.property(fc.subarray(upTo(16), { minLength: 1, maxLength: 3 }), (needed) => {
      const search = fewest(upTo(16), function* (some) {
        yield some;
        return needed.every((item) => some.includes(item));
      });
      let step = search.next();
      while (!step.done) step = search.next();
      expect(step.value).toEqual(needed);
    }),
    SEEDED,
  );
});
