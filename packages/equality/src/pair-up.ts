/** One of two lists. Two items that both have a hash can fit only if it is the same. */
export interface Side {
  readonly items: readonly unknown[];
  readonly hashes: readonly (number | undefined)[];
}

/** What is left over after pairing, as indexes into each list. */
interface Leftovers {
  readonly missing: number[];
  readonly extra: number[];
}

function indexesByKey<Key>(keys: readonly Key[]): Map<Key, number[]> {
  const indexes = new Map<Key, number[]>();
  for (let index = keys.length - 1; index >= 0; index--) {
    const same = indexes.get(keys[index] as Key);
    if (same) same.push(index);
    else indexes.set(keys[index] as Key, [index]);
  }
  return indexes;
}

type Test<Item = unknown> = (expected: Item, actual: Item) => boolean;

const MAX_MEMOIZED_PAIRS = 2 ** 16;

/** The search asks about a pair several times, which would take exponential time in nested lists. */
function memoizeTest(expected: readonly unknown[], actual: readonly unknown[], test: Test): Test<number> {
  const answers = new Map<number, boolean>();
  return (wanted: number, found: number): boolean => {
    const key = wanted * actual.length + found;
    const answer = answers.get(key) ?? test(expected[wanted], actual[found]);
    if (answers.size < MAX_MEMOIZED_PAIRS) answers.set(key, answer);
    return answer;
  };
}

/**
 * Pairs as many expected items with actual ones as can be. Taking the first that fits is not enough, as a matcher may
 * take the only item that fits another, so this finds a maximum bipartite matching by augmenting paths.
 */
export function pairUp(expected: Side, actual: Side, test: Test): Leftovers {
  const holderOf: (number | undefined)[] = [];
  const heldBy: (number | undefined)[] = [];
  const free = new Set(actual.items.keys());
  const fits = memoizeTest(expected.items, actual.items, test);
  const pair = (wanted: number, found: number): void => {
    holderOf[found] = wanted;
    heldBy[wanted] = found;
    free.delete(found);
  };

  // Identical items first, then those of one hash. That takes linear time, and is nearly always all of them.
  const pairAlike = (keysOf: (side: Side) => readonly unknown[]): void => {
    const indexes = indexesByKey(keysOf(actual));
    for (const [wanted, key] of keysOf(expected).entries()) {
      const alike = heldBy[wanted] === undefined ? (indexes.get(key) ?? []) : [];
      while (alike.length > 0 && !free.has(alike.at(-1) as number)) alike.pop();
      const found = alike.at(-1);
      if (found !== undefined && fits(wanted, found)) pair(wanted, found);
    }
  };
  pairAlike(({ items }) => items);
  pairAlike(({ hashes }) => hashes);

  const byHash = indexesByKey(actual.hashes);
  const all = [...actual.items.keys()];
  const candidatesOf = (wanted: number): readonly number[] => {
    const hash = expected.hashes[wanted];
    return hash === undefined ? all : (byHash.get(hash) ?? []).concat(byHash.get(undefined) ?? []);
  };
  const hasUnhashable = byHash.has(undefined) || expected.hashes.includes(undefined);
  // With no unhashable item, a search stays among the items of one hash, and needs a free one there.
  const freeHashes = new Set([...free].map((found) => actual.hashes[found]));

  // Items that a failed search has reached can never lead to a free one, so they stay closed.
  const closed = new Set<number>();
  const augment = (start: number): boolean => {
    if (free.size === 0 || (!hasUnhashable && !freeHashes.has(expected.hashes[start]))) return false;
    const reachedFrom = new Map<number, number>();
    const queue = [start];
    for (const wanted of queue) {
      const candidates = candidatesOf(wanted);
      const end = candidates.find((found) => free.has(found) && fits(wanted, found));
      if (end !== undefined) {
        for (let taker: number | undefined = wanted, item = end; taker !== undefined; ) {
          const released = heldBy[taker] as number;
          pair(taker, item);
          item = released;
          taker = reachedFrom.get(released);
        }
        return true;
      }
      for (const found of candidates) {
        const holder = holderOf[found];
        if (holder === undefined || closed.has(found) || reachedFrom.has(found) || !fits(wanted, found)) continue;
        reachedFrom.set(found, wanted);
        queue.push(holder);
      }
    }
    for (const found of reachedFrom.keys()) closed.add(found);
    return false;
  };

  const missing = [...expected.items.keys()].filter((wanted) => heldBy[wanted] === undefined && !augment(wanted));
  return { missing, extra: [...free] };
}
