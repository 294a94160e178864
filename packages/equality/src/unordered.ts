import { readProperty } from "@slf4t/values";
import { describeValue } from "./describe-value.js";
import { createHasher } from "./hash.js";
import type { Judge } from "./judge.js";
import { pairUp } from "./pair-up.js";

/** Up to here, trying every pair is quicker than sorting the items first. */
const FEW = 8;

/** The `[key, value]` arrays that stand for entries. A key never changes places with its value. */
const entries = new WeakSet<object>();

export function entriesOf<Entry extends object>(collection: Iterable<Entry>): Entry[] {
  const all = [...collection];
  for (const entry of all) entries.add(entry);
  return all;
}

export function isOrderIgnored(array: object, judge: Judge): boolean {
  return judge.ignoresOrder && !entries.has(array);
}

/** A hole counts as `undefined`. */
export function itemsOf(array: object): unknown[] {
  return Array.from({ length: (array as unknown[]).length }, (_, at) => readProperty(array, at));
}

/** Pairs the items of two lists in any order, and reports what is missing and what is extra. */
export function compareUnordered(expected: readonly unknown[], actual: readonly unknown[], judge: Judge): boolean {
  if (!judge.isListing && expected.length !== actual.length) return false;
  // A comparer may find anything equal to anything.
  const isSorted = Math.max(expected.length, actual.length) > FEW && !judge.rules.comparers?.length;
  const hashesOf = (items: readonly unknown[], resolve: Judge["resolveActual"]): (number | undefined)[] =>
    items.map(isSorted ? createHasher(resolve, judge.ignoresOrder) : () => undefined);
  const leftovers = pairUp(
    { items: expected, hashes: hashesOf(expected, judge.resolveExpected) },
    { items: actual, hashes: hashesOf(actual, judge.resolveActual) },
    (wanted, found) => judge.test(wanted, found),
  );
  if (leftovers.missing.length + leftovers.extra.length === 0) return true;
  if (!judge.isListing) return false;

  const missing = leftovers.missing.map((at) => judge.resolveExpected(expected[at]));
  const extra = leftovers.extra.map((at) => judge.resolveActual(actual[at]));
  const show = (label: string, items: unknown[]): string[] =>
    items.length > 0 ? [`${label} ${describeValue(items).slice(1, -1)}`] : [];
  judge.differ(expected, actual, () => [...show("missing", missing), ...show("extra", extra)].join("; "));
  // Folded, a missing and an extra item may read alike.
  if (missing.length > 0 && extra.length > 0 && describeValue(missing[0], 100) === describeValue(extra[0], 100)) {
    judge.compare(missing[0], extra[0], leftovers.extra[0]);
  }
  return false;
}
