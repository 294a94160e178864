import type { Resolver } from "@slf4t/api/spi";
import type { ComparisonRules } from "./comparison-rules.js";
import type { Doubt } from "./doubt.js";
import type { Comparing, Step } from "./matcher-protocol.js";

/** The engine, as the rules for each kind of object see it. */
export interface Judge extends Comparing {
  readonly rules: ComparisonRules;
  /** Whether arrays are compared in any order, here in the value. */
  readonly ignoresOrder: boolean;
  /** Whether to go on after a difference. */
  readonly isListing: boolean;
  /** How many differences have been listed. */
  readonly count: number;
  readonly lastDoubt: Doubt | undefined;
  readonly resolveExpected: Resolver;
  readonly resolveActual: Resolver;
  differ(expected: unknown, actual: unknown, explain?: () => string, step?: Step): false;
  /** Notes a doubt, and gives the answer to go on with. */
  cannotTell(expected: unknown, actual: unknown, explain: () => string): boolean;
  compareMissing(expected: unknown, step: Step): boolean;
  compareExtra(actual: unknown, step: Step): boolean;
}
