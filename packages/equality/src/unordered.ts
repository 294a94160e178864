import { readProperty } from "@slf4t/values";
import type { ComparisonContext } from "./comparison-context.js";
import { describeValue } from "./describe-value.js";
import { createHasher } from "./hash.js";
import { pairUp } from "./pair-up.js";

/** Up to this many items, trying every pair is quicker than hashing them first. */
const FEW = 8;

/** The `[key, value]` arrays that stand for entries. A key never changes places with its value. */
const entries = new WeakSet<object>();

export function entriesOf<Entry extends object>(collection: Iterable<Entry>): Entry[] {
  const all = [...collection];
  for (const entry of all) entries.add(entry);
  return all;
}

export function isOrderIgnored(array: object, context: ComparisonContext): boolean {
  return context.ignoresOrder && !entries.has(array);
}

/** A hole counts as `undefined`. */
export function itemsOf(array: object): unknown[] {
  return Array.from({ length: (array as unknown[]).length }, (_, at) => readProperty(array, at));
}

/** Pairs the items of two lists in any order, and reports what is missing and what is extra. */
export function compareUnordered(
  expected: readonly unknown[],
  actual: readonly unknown[],
  context: ComparisonContext,
): boolean {
  if (!context.isListing && expected.length !== actual.length) return false;
  // A comparer may find anything equal to anything.
  const isHashed = Math.max(expected.length, actual.length) > FEW && !context.rules.comparers?.length;
  const hashesOf = (items: readonly unknown[], resolve: ComparisonContext["resolveActual"]): (number | undefined)[] =>
    items.map(isHashed ? createHasher(resolve, context.ignoresOrder) : () => undefined);
  const leftovers = pairUp(
    { items: expected, hashes: hashesOf(expected, context.resolveExpected) },
    { items: actual, hashes: hashesOf(actual, context.resolveActual) },
    (wanted, found) => context.test(wanted, found),
  );
  if (leftovers.missing.length + leftovers.extra.length === 0) return true;
  if (!context.isListing) return false;

  const missing = leftovers.missing.map((at) => context.resolveExpected(expected[at]));
  const extra = leftovers.extra.map((at) => context.resolveActual(actual[at]));
  const show = (label: string, items: unknown[]): string[] =>
    items.length > 0 ? [`${label} ${describeValue(items).slice(1, -1)}`] : [];
  context.differ(expected, actual, () => [...show("missing", missing), ...show("extra", extra)].join("; "));
  // Once truncated, a missing and an extra item may look the same, so show how they differ.
  if (missing.length > 0 && extra.length > 0 && describeValue(missing[0], 100) === describeValue(extra[0], 100)) {
    context.compare(missing[0], extra[0], leftovers.extra[0]);
  }
  return false;
}
