import type { Resolver } from "@slf4t/api/spi";
import type { ComparisonRules } from "./comparison-rules.js";
import type { MatcherContext, Step } from "./matcher-protocol.js";
import type { Undecided } from "./undecided.js";

/** The running comparison, as the code for each kind of object sees it. */
export interface ComparisonContext extends MatcherContext {
  readonly rules: ComparisonRules;
  /** Whether arrays are compared in any order, here in the value. */
  readonly ignoresOrder: boolean;
  /** Whether to go on after a difference. */
  readonly isListing: boolean;
  /** How many differences have been listed. */
  readonly count: number;
  readonly lastUndecided: Undecided | undefined;
  readonly resolveExpected: Resolver;
  readonly resolveActual: Resolver;
  differ(expected: unknown, actual: unknown, explain?: () => string, step?: Step): false;
  /** Records an undecided part, and returns the answer that this attempt assumes for it. */
  cannotTell(expected: unknown, actual: unknown, explain: () => string): boolean;
  compareMissing(expected: unknown, step: Step): boolean;
  compareExtra(actual: unknown, step: Step): boolean;
}
