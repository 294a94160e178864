/** A step into a value: a property, an index, or a key of a Map. */
export type Step = string | symbol | number | { readonly mapKey: unknown };

/** What a matcher may ask of the comparison that it is part of. */
export interface Comparing {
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
  /** Whether two values differ. `!test(…)` would not do: it makes a yes of what cannot be told. */
  testNot(expected: unknown, actual: unknown): boolean;
}

/** A check's word that it could not judge: always, or where the comparison is strict and the value of the wrong type. */
export interface Unjudged {
  readonly cause: "failure" | "wrong type";
  readonly reason: string;
}

/**
 * Decides on a value, which is `undefined` where it is missing. It returns `true`, or `false`, or the reason why not.
 * After a `false` the engine describes the difference itself, unless a nested `compare` has reported one.
 */
export type Check = (actual: unknown, comparing: Comparing) => boolean | string | Unjudged;

/** Stands for a family of values: in a comparison, in a pattern, and in a test runner's `toEqual`. */
export interface Matcher {
  asymmetricMatch(actual: unknown): boolean;
  toString(): string;
}

export const CHECK = Symbol.for("slf4t.check");
