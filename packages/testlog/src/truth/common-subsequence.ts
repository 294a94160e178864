import { diffArrays } from "diff";

/** An index into each of two lists. */
export type IndexPair = readonly [first: number, second: number];

/** Myers' algorithm takes time by the square of this. */
const MAX_EDITS = 1000;

/**
 * Pairs equal items of two lists, in order. The pairing is a longest one, unless the lists are more than 1,000 moves
 * apart: then it is a good one, found in n log n.
 */
export function commonSubsequence<Item>(first: readonly Item[], second: readonly Item[]): IndexPair[] {
  // An item that only one list has cannot be paired, and without those, lists that differ throughout are short.
  const sharedIndexes = (list: readonly Item[], other: ReadonlySet<Item>): number[] =>
    [...list.keys()].filter((index) => other.has(list[index] as Item));
  const left = sharedIndexes(first, new Set(second));
  const right = sharedIndexes(second, new Set(first));
  if (left.length === 0) return [];
  const a = left.map((index) => first[index] as Item);
  const b = right.map((index) => second[index] as Item);
  return (shortestEdit(a, b) ?? byOccurrence(a, b)).map(([i, j]) => [left[i] as number, right[j] as number]);
}

function shortestEdit<Item>(first: Item[], second: Item[]): IndexPair[] | undefined {
  const changes = diffArrays(first, second, { maxEditLength: MAX_EDITS });
  if (!changes) return undefined;
  const pairs: IndexPair[] = [];
  let [i, j] = [0, 0];
  for (const { added, removed, count } of changes) {
    for (let step = 0; step < count && !added && !removed; step++) pairs.push([i + step, j + step]);
    if (!added) i += count;
    if (!removed) j += count;
  }
  return pairs;
}

/** Pairs the nth occurrence of each item in one list with its nth in the other, in any order. */
export function pairOccurrences<Item>(first: readonly Item[], second: readonly Item[]): IndexPair[] {
  const indexes = new Map<Item, number[]>();
  for (let index = second.length - 1; index >= 0; index--) {
    const same = indexes.get(second[index] as Item);
    if (same) same.push(index);
    else indexes.set(second[index] as Item, [index]);
  }
  return first.flatMap((item, index): IndexPair[] => {
    const partner = indexes.get(item)?.pop();
    return partner === undefined ? [] : [[index, partner]];
  });
}

/** The longest run of those pairs that keeps its order, by patience sorting. */
function byOccurrence<Item>(first: readonly Item[], second: readonly Item[]): IndexPair[] {
  interface Link {
    readonly pair: IndexPair;
    readonly before: Link | undefined;
  }
  const ends: Link[] = [];
  for (const pair of pairOccurrences(first, second)) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((ends[middle] as Link).pair[1] < pair[1]) low = middle + 1;
      else high = middle;
    }
    ends[low] = { pair, before: ends[low - 1] };
  }
  const run: IndexPair[] = [];
  for (let link = ends.at(-1); link; link = link.before) run.push(link.pair);
  return run.reverse();
}
