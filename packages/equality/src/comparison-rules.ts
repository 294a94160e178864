import type { Step } from "./matcher-protocol.js";

/** Decides whether two values at `path` are equal, or returns `undefined` to leave that to the next rule. */
export type Comparer = (expected: unknown, actual: unknown, path: string) => boolean | undefined;

/** How values are compared. */
export interface CompareOptions {
  /** Custom comparisons. They are tried first, in order, for every pair of values at every depth. */
  comparers?: readonly Comparer[] | undefined;
  /** How many levels of nesting are compared. The default, 1,000, is also the maximum. */
  maxDepth?: number | undefined;
  /** Lets the items of arrays come in any order, at every depth. Duplicates count, and bytes keep their order. Default false. */
  ignoreOrder?: boolean | undefined;
}

/** Two values to compare instead of the given ones. */
interface Substitution {
  readonly expected: unknown;
  readonly actual: unknown;
  readonly step?: Step | undefined;
}

/** The options, and what a recorder's patterns need besides. */
export interface ComparisonRules extends CompareOptions {
  /**
   * The actual value comes from a log. It is then never treated as a matcher, and a `null` prototype or a key that
   * holds `undefined` makes no difference, as neither shows in the output.
   */
  readonly isLogged?: boolean | undefined;
  /** A matcher that gets a value of the wrong type is undecided, and not a mismatch. */
  readonly isStrict?: boolean | undefined;
  /** Replaces a pair of values before they are compared. Inside a collection it may do so only for a RegExp. */
  readonly substitute?: ((expected: unknown, actual: unknown) => Substitution | undefined) | undefined;
}
