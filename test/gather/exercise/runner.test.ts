import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Runner } from "../../../src/gather/exercise/runner.js";

const ALLOWANCE = 4;

/** Series `index` has the cases `index.0`, `index.1` and so on. */
const seriesOf = (lengths) =>
  lengths.map(function* (length, index) {
    for (let at = 0; at < length; at++) yield { kind: `${index}.${at}`, index };
  });

const kindsOf = (cases) => cases.map(({ kind }) => kind);

async function spend(total, lengths, delays) {
  const runner = new Runner(async (next) => (delays[next.index % delays.length] ? sleep(1, next) : next), total);
  await runner.run(seriesOf(lengths), ALLOWANCE);
  return { run: kindsOf(runner.runs), notRun: kindsOf(runner.notRun).sort() };
}

test("the budget is never passed, and which cases are run does not depend on who is quick", async () => {
  const lengths = fc.array(fc.integer({ min: 0, max: ALLOWANCE + 1 }), { maxLength: 12 });
  const delays = fc.array(fc.boolean(), { minLength: 1 });
  const property = fc.asyncProperty(fc.nat(30), lengths, delays, async (total, wanted, slow) => {
    const outcome = await spend(total, wanted, slow);
    expect(outcome.run.length).toBeLessThanOrEqual(total);
    expect(outcome).toEqual(await spend(total, wanted, [false]));
  });
  await fc.assert(property, { seed: 7, numRuns: 40 });
});

test("a series that the budget stops is listed, and goes on where it stopped", async () => {
  const runner = new Runner(async (next) => next, 10);
  const series = seriesOf([3, 1, 2]);
  await runner.run(series, 2, 0.3);
  expect([kindsOf(runner.runs), kindsOf(runner.notRun)]).toEqual([
    ["0.0", "0.1", "1.0"],
    ["0.2", "2.0"],
  ]);
  await runner.run(series, 2);
  expect([kindsOf(runner.runs).slice(3), runner.notRun]).toEqual([["0.2", "2.0", "2.1"], []]);
});
