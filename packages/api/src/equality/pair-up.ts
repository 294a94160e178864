/** What is left over after pairing, as indexes into each list. */
interface Leftovers {
  readonly missing: number[];
  readonly extra: number[];
}

/**
 * Pairs as many expected items with actual ones as can be. Taking the first that fits is not enough, as a matcher may
 * take the only item that fits another, so this finds a maximum bipartite matching by augmenting paths.
 */
export function pairUp(
  expected: readonly unknown[],
  actual: readonly unknown[],
  fits: (expected: unknown, actual: unknown) => boolean,
): Leftovers {
  const holderOf: (number | undefined)[] = [];
  const heldBy: (number | undefined)[] = [];
  const free = new Set(actual.keys());
  const pair = (wanted: number, found: number): void => {
    holderOf[found] = wanted;
    heldBy[wanted] = found;
    free.delete(found);
  };

  // Identical items first, which takes linear time and is nearly always most of them.
  const places = new Map<unknown, number[]>();
  for (let found = actual.length - 1; found >= 0; found--) {
    const same = places.get(actual[found]);
    if (same) same.push(found);
    else places.set(actual[found], [found]);
  }
  for (const [wanted, item] of expected.entries()) {
    const found = places.get(item)?.pop();
    if (found !== undefined && fits(item, actual[found])) pair(wanted, found);
  }

  // Items that a failed search has reached can never lead to a free one, so they stay closed.
  const closed = new Set<number>();
  const augment = (start: number): boolean => {
    const reachedFrom = new Map<number, number>();
    const queue = [start];
    for (const wanted of queue) {
      for (const found of free) {
        if (!fits(expected[wanted], actual[found])) continue;
        for (let taker: number | undefined = wanted, item = found; taker !== undefined; ) {
          const released = heldBy[taker] as number;
          pair(taker, item);
          item = released;
          taker = reachedFrom.get(released);
        }
        return true;
      }
      for (const [found, holder] of holderOf.entries()) {
        if (holder === undefined || closed.has(found) || reachedFrom.has(found)) continue;
        if (!fits(expected[wanted], actual[found])) continue;
        reachedFrom.set(found, wanted);
        queue.push(holder);
      }
    }
    for (const found of reachedFrom.keys()) closed.add(found);
    return false;
  };

  const missing = [...expected.keys()].filter((wanted) => heldBy[wanted] === undefined && !augment(wanted));
  return { missing, extra: [...free] };
}
