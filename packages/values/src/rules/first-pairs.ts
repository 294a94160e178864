/** Pairs are read before any provider's size limit is known, so they have a limit of their own. */
const MAX_PAIRS = 100_000;

/** The pairs of a source that may be endless, followed by a marker if it has too many. */
export function* firstOf(pairs: Iterable<readonly [unknown, unknown]>): Iterable<readonly [unknown, unknown]> {
  let count = 0;
  for (const pair of pairs) {
    if (++count > MAX_PAIRS) return yield [MORE, `[Cut: more than ${MAX_PAIRS} entries]`];
    yield pair;
  }
}

/** The key of the marker at the end of a truncated record. */
export const MORE = "…";
