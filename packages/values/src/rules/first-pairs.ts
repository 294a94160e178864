/** Pairs are read before any provider's size limit is known, so they have a limit of their own. */
const MAX_PAIRS = 100_000;

/** The pairs of a source that may have no end, and a mark where it has too many. */
export function* firstOf(pairs: Iterable<readonly [unknown, unknown]>): Iterable<readonly [unknown, unknown]> {
  let count = 0;
  for (const pair of pairs) {
    if (++count > MAX_PAIRS) return yield [MORE, `[Cut: more than ${MAX_PAIRS} entries]`];
    yield pair;
  }
}

/** The key of the mark that ends a record which was cut. */
export const MORE = "…";
