/** Pairs, in either order. */
export class Pairs<Item> {
  private readonly partners = new Map<Item, Set<Item>>();

  has(one: Item, other: Item): boolean {
    return this.partners.get(one)?.has(other) ?? false;
  }

  /** Adds every pair of them. */
  addAll(items: readonly Item[]): void {
    for (const item of items) {
      const partners = this.partners.get(item) ?? new Set();
      for (const other of items) if (other !== item) partners.add(other);
      this.partners.set(item, partners);
    }
  }

  /** How many there are among the items. */
  countAmong(items: ReadonlySet<Item>): number {
    const ends = [...this.partners].flatMap(([item, partners]) => (items.has(item) ? [...partners] : []));
    return ends.filter((item) => items.has(item)).length / 2;
  }
}

/**
 * Items to try together, so that many open pairs are closed; empty when none is open. Its first two are such a pair.
 * Rows are made one at a time, since each run may show that two items clash.
 */
export function rowOf<Item>(
  items: readonly Item[],
  most: number,
  isOpen: (one: Item, other: Item) => boolean,
  clash: (one: Item, other: Item) => boolean,
): Item[] {
  const isWanted = (one: Item, other: Item): boolean => one !== other && !clash(one, other) && isOpen(one, other);
  let next = items.find((item) => items.some((other) => isWanted(item, other)));
  const row: Item[] = [];
  const gains = new Map(items.map((item) => [item, 0]));
  while (next !== undefined && row.length < most) {
    const added: Item = next;
    row.push(added);
    next = undefined;
    let best = 0;
    for (const [item, gain] of gains) {
      if (item === added || clash(item, added)) gains.delete(item);
      else gains.set(item, gain + Number(isOpen(item, added)));
      if ((gains.get(item) ?? 0) > best) [next, best] = [item, gains.get(item) ?? 0];
    }
  }
  return row;
}
