type Pair = [expected: object, actual: object];

/** What a comparison knows of pairs of objects: cycles end, and shared parts are compared once. */
export class PairMemory {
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

  /** What was found equal inside the pair may rest on the assumption that has just failed. */
  refute(place: number): void {
    this.#unequal.set(...(this.#assumptions[place] as Pair));
    this.forget(place);
  }

  /** Drops an assumption, and all that were made after it. */
  forget(place: number): void {
    for (const [expected, actual] of this.#assumptions.splice(place)) this.#assumed.get(expected)?.delete(actual);
  }
}
