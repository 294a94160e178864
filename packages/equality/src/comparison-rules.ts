import type { Step } from "./matcher-protocol.js";

/** Decides whether two values at `path` are equal, or returns `undefined` to leave that to the next rule. */
export type Comparer = (expected: unknown, actual: unknown, path: string) => boolean | undefined;

/** How values are compared. */
export interface CompareOptions {
  /** Asked first, in order, for every pair of values at every depth. */
  comparers?: readonly Comparer[] | undefined;
  /** Levels of nesting that are compared. Default, and at most, 1,000. */
  maxDepth?: number | undefined;
  /** Lets the items of arrays come in any order, at every depth. Duplicates count, and bytes keep their order. Default false. */
  ignoreOrder?: boolean | undefined;
}

/** Two values to compare in the place of two others. */
export interface Recast {
  readonly expected: unknown;
  readonly actual: unknown;
  readonly step?: Step | undefined;
}

/** The options, and what a recorder's patterns need besides. */
export interface ComparisonRules extends CompareOptions {
  /**
   * The actual value comes from a log. It is then never a matcher, and two records that are written alike are equal: a
   * prototype of `null`, or a key that holds `undefined`, makes no difference.
   */
  readonly isLogged?: boolean | undefined;
  /** A matcher that meets a value of the wrong type cannot tell. */
  readonly isStrict?: boolean | undefined;
  /** Gives values a meaning of their own. Inside a collection it may do so only for a RegExp. */
  readonly recast?: ((expected: unknown, actual: unknown) => Recast | undefined) | undefined;
}
