import { Level, LogEvent } from "@slf4t/api";
import { createResolver, type Resolver } from "@slf4t/api/spi";
import { isObject, messageOf, readProperty } from "@slf4t/values";
import { askMatcher } from "./ask-matcher.js";
import { compareObjects } from "./compare-objects.js";
import type { ComparisonContext } from "./comparison-context.js";
import type { ComparisonRules } from "./comparison-rules.js";
import { contrast, contrastRejected } from "./contrast.js";
import { DepthLimitError, isTooDeep, MAX_COMPARED_DEPTH } from "./depth-limit.js";
import { describeValue } from "./describe-value.js";
import type { DifferenceList } from "./difference-list.js";
import { isMatcher } from "./foreign-matchers.js";
import type { Step } from "./matcher-protocol.js";
import { PairCache } from "./pair-cache.js";
import { formatPath } from "./path.js";
import { type Attempt, evaluateBothWays, type Undecided, type Verdict } from "./undecided.js";
import { compareUnordered } from "./unordered.js";

/** The event that a lazy value gets if it is compared outside any event. */
const NO_EVENT = /* @__PURE__ */ LogEvent.of({ level: Level.Info, timestamp: 0 });

/** One comparison. It either stops at the first difference, or lists all of them. */
export class Comparison implements ComparisonContext {
  readonly rules: ComparisonRules;
  isListing = false;
  ignoresOrder: boolean;
  resolveExpected: Resolver = createResolver(NO_EVENT);
  resolveActual: Resolver = this.resolveExpected;
  lastUndecided: Undecided | undefined;

  /** Whether a comparer takes the path. Formatting it for every value is slow, and rules out caching. */
  readonly #isPathRead: boolean;
  readonly #path: Step[] = [];
  #list: DifferenceList | undefined;
  #depth = 0;
  #attempt: Attempt = { assumesMatch: false };
  /** Whether "unknown" counts as a match. `not` inverts it. */
  #assumesMatch = false;
  /** One for each combination of `assumesMatch` and `ignoresOrder`, as a pair may be equal under only one. */
  #caches: PairCache[] = [];

  constructor(rules: ComparisonRules) {
    this.rules = rules;
    this.ignoresOrder = rules.ignoreOrder === true;
    this.#isPathRead = rules.comparers?.some((comparer) => comparer.length !== 2) ?? false;
  }

  get count(): number {
    return this.#list?.count ?? 0;
  }

  /** Throws a `DepthLimitError` if the values are too deep to tell. */
  evaluate(expected: unknown, actual: unknown, step?: Step): Verdict {
    return evaluateBothWays((attempt) => {
      this.#attempt = attempt;
      this.#assumesMatch = attempt.assumesMatch;
      this.#caches = [];
      return this.#run(expected, actual, step);
    });
  }

  /** Fills `list`. An undecided result counts as a difference, and so do values that are too deep. */
  list(expected: unknown, actual: unknown, list: DifferenceList): void {
    this.isListing = true;
    this.#list = list;
    try {
      this.#run(expected, actual);
    } catch (thrown) {
      if (!isTooDeep(thrown)) throw thrown;
      list.add([...this.#path], () => messageOf(thrown), undefined, undefined);
    }
  }

  // This and `compareObjects` recurse, and keep their frames small: a thousand levels must fit on the stack.
  compare(given: unknown, found: unknown, step?: Step): boolean {
    if (step !== undefined) this.#path.push(step);
    const expected = this.resolveExpected(given);
    const actual = this.resolveActual(found);
    let isEqual = this.#decideAtOnce(expected, actual) ?? this.#recall(expected as object, actual as object);
    if (isEqual === undefined) {
      const index = this.#enter(expected as object, actual as object);
      isEqual = compareObjects(expected as object, actual as object, this);
      this.#leave(index, isEqual);
    }
    if (step !== undefined) this.#path.pop();
    return isEqual;
  }

  test(expected: unknown, actual: unknown): boolean {
    const { isListing } = this;
    this.isListing = false;
    const isEqual = this.compare(expected, actual);
    this.isListing = isListing;
    return isEqual;
  }

  testNot(expected: unknown, actual: unknown): boolean {
    this.#assumesMatch = !this.#assumesMatch;
    const isEqual = this.test(expected, actual);
    this.#assumesMatch = !this.#assumesMatch;
    return !isEqual;
  }

  ignoringOrder<Answer>(compare: () => Answer): Answer {
    const { ignoresOrder } = this;
    this.ignoresOrder = true;
    const answer = compare();
    this.ignoresOrder = ignoresOrder;
    return answer;
  }

  compareProperty(expected: unknown, owner: object, key: string | symbol): boolean {
    return key in owner ? this.compare(expected, readProperty(owner, key), key) : this.compareMissing(expected, key);
  }

  compareMissing(expected: unknown, step: Step): boolean {
    const wanted = this.resolveExpected(expected);
    // A matcher may accept a missing value.
    const isAccepted =
      wanted === undefined ? this.#isNothing(expected, step) : isMatcher(wanted) && this.test(wanted, undefined);
    return isAccepted || this.differ(wanted, undefined, () => "missing", step);
  }

  compareExtra(actual: unknown, step: Step): boolean {
    const found = this.resolveActual(actual);
    if (found === undefined && this.#isNothing(actual, step)) return true;
    return this.differ(undefined, found, () => `not expected, got ${describeValue(found)}`, step);
  }

  compareUnordered(expected: readonly unknown[], actual: readonly unknown[]): boolean {
    return compareUnordered(expected, actual, this);
  }

  differ(expected: unknown, actual: unknown, explain = () => contrast(expected, actual), step?: Step): false {
    if (this.isListing)
      this.#list?.add(step === undefined ? [...this.#path] : [...this.#path, step], explain, expected, actual);
    return false;
  }

  cannotTell(expected: unknown, actual: unknown, explain: () => string): boolean {
    this.lastUndecided = { path: formatPath(this.#path), message: explain() };
    this.#attempt.undecided ??= this.lastUndecided;
    return this.#assumesMatch || this.differ(expected, actual, explain);
  }

  #run(expected: unknown, actual: unknown, step?: Step): boolean {
    try {
      return this.compare(expected, actual, step);
    } catch (thrown) {
      // Sets and matchers take more stack for each level, and may run out of it before the limit.
      throw isTooDeep(thrown) ? new DepthLimitError(Math.max(0, this.#depth - 1)) : thrown;
    }
  }

  /**
   * Whether a value that resolved to `undefined` counts as absent: a lazy one does, and so does any in a logged object.
   */
  #isNothing(given: unknown, step: Step): boolean {
    return given !== undefined || (this.rules.isLogged === true && typeof step !== "number");
  }

  /** Returns `undefined` for two objects whose contents must be compared. */
  #decideAtOnce(expected: unknown, actual: unknown): boolean | undefined {
    for (const comparer of this.rules.comparers ?? []) {
      const verdict = comparer(expected, actual, this.#isPathRead ? formatPath(this.#path) : "");
      if (verdict !== undefined)
        return verdict || this.differ(expected, actual, () => contrastRejected(expected, actual));
    }
    if (expected === actual || Object.is(expected, actual)) return true;
    const substitute = this.rules.substitute?.(expected, actual);
    if (substitute) return this.compare(substitute.expected, substitute.actual, substitute.step);
    if (isMatcher(expected)) return askMatcher(expected as object, actual, this);
    if (!this.rules.isLogged && isMatcher(actual)) return askMatcher(actual as object, expected, this);
    return isObject(expected) && isObject(actual) ? undefined : this.differ(expected, actual);
  }

  get #cache(): PairCache {
    const way = Number(this.#assumesMatch) + 2 * Number(this.ignoresOrder);
    this.#caches[way] ??= new PairCache();
    return this.#caches[way];
  }

  #recall(expected: object, actual: object): boolean | undefined {
    if (this.#cache.isAssumedEqual(expected, actual)) return true;
    // Once nothing more is listed, a shared part that differs is not walked again: that could take exponential time.
    const isListFull = !this.isListing || this.#list?.isFull;
    const isKnownToDiffer = isListFull && !this.#isPathRead && this.#cache.isKnownToDiffer(expected, actual);
    return isKnownToDiffer ? this.differ(expected, actual) : undefined;
  }

  #enter(expected: object, actual: object): number {
    const maxDepth = this.rules.maxDepth ?? MAX_COMPARED_DEPTH;
    if (this.#depth > maxDepth) throw new DepthLimitError(maxDepth);
    this.#depth++;
    return this.#cache.assume(expected, actual);
  }

  #leave(index: number, isEqual: boolean): void {
    this.#depth--;
    if (!isEqual) this.#cache.refute(index);
    // A comparer that uses the path may give another answer for the same pair elsewhere.
    else if (this.#isPathRead) this.#cache.forget(index);
  }
}
