import type { Series } from "../cases/reach.js";

/**
 * The fewest of `items` that `shows` is true of, given that it is true of all. It halves, so one item among n takes about
 * log n tries. `kept` are given in every try.
 */
export function* fewest<Item>(
  items: readonly Item[],
  shows: (some: readonly Item[]) => Series<boolean>,
  kept: readonly Item[] = [],
): Series<readonly Item[]> {
  if (items.length <= 1) return items;
  const middle = Math.ceil(items.length / 2);
  const [front, back] = [items.slice(0, middle), items.slice(middle)];
  for (const half of [front, back]) if (yield* shows([...kept, ...half])) return yield* fewest(half, shows, kept);
  const ofBack = yield* fewest(back, shows, [...kept, ...front]);
  return [...(yield* fewest(front, shows, [...kept, ...ofBack])), ...ofBack];
}
