/** A step into a value: a property, an index, or a key of a Map. */
export type Step = string | symbol | number | { readonly mapKey: unknown };

/** What a matcher may ask of the comparison that it is part of. */
export interface MatcherContext {
  /** Compares two values, one `step` further in if given, and reports what differs. */
  compare(expected: unknown, actual: unknown, step?: Step): boolean;
  /** Compares the property `key` of `owner`, which may be missing, with `expected`. */
  compareProperty(expected: unknown, owner: object, key: string | symbol): boolean;
  /** Pairs the items of two lists in any order, and reports what is missing and what is extra. */
  compareUnordered(expected: readonly unknown[], actual: readonly unknown[]): boolean;
  /** Runs `compare`, during which arrays at every depth are compared in any order. */
  ignoringOrder<Answer>(compare: () => Answer): Answer;
  /** Compares two values, and reports nothing. */
  test(expected: unknown, actual: unknown): boolean;
  /** Whether two values differ. Unlike `!test(…)`, it does not turn an undecided result into a match. */
  testNot(expected: unknown, actual: unknown): boolean;
}

/** Why a check has no answer. A value of the wrong type is undecided only in a strict comparison. */
export interface CheckFailure {
  readonly cause: "failure" | "wrong type";
  readonly reason: string;
}

/**
 * Tests a value, which is `undefined` if it is missing. Returns `true`, `false`, or the reason for a mismatch. After
 * `false` the engine describes the difference itself, unless a nested `compare` has reported one.
 */
export type Check = (actual: unknown, context: MatcherContext) => boolean | string | CheckFailure;

/**
 * An asymmetric matcher, such as `match.gt(3)`. It works in comparisons, in patterns and in a test runner's `toEqual`.
 */
export interface Matcher {
  /** Whether `actual` matches. */
  asymmetricMatch(actual: unknown): boolean;
  /** How the matcher is shown in a report. */
  toString(): string;
}

export const CHECK = Symbol.for("slf4t.check");
