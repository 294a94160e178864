type Pair = [expected: object, actual: object];

/** Caches results for pairs of objects, so that cycles end and shared parts are compared once. */
export class PairCache {
  /** Pairs that are being compared, or were found equal. */
  readonly #assumed = new Map<object, Set<object>>();
  readonly #assumptions: Pair[] = [];
  readonly #unequal = new Map<object, object>();

  isAssumedEqual(expected: object, actual: object): boolean {
    return this.#assumed.get(expected)?.has(actual) ?? false;
  }

  isKnownToDiffer(expected: object, actual: object): boolean {
    return this.#unequal.get(expected) === actual;
  }

  /** Assumes a pair to be equal while it is compared, and gives its place among the assumptions. */
  assume(expected: object, actual: object): number {
    this.#assumed.set(expected, (this.#assumed.get(expected) ?? new Set<object>()).add(actual));
    return this.#assumptions.push([expected, actual]) - 1;
  }

  /** Marks a pair as unequal. Results from inside it are dropped, as they may rest on the failed assumption. */
  refute(index: number): void {
    this.#unequal.set(...(this.#assumptions[index] as Pair));
    this.forget(index);
  }

  /** Drops an assumption, and all that were made after it. */
  forget(index: number): void {
    for (const [expected, actual] of this.#assumptions.splice(index)) this.#assumed.get(expected)?.delete(actual);
  }
}
