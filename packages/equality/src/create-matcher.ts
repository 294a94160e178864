import { INSPECT } from "@slf4t/runtime";
import { Comparison } from "./comparison.js";
import { CHECK, type Check, type Matcher } from "./matcher-protocol.js";
import { inheritedRules, toAnswer } from "./undecided.js";

/** A matcher that decides by `check`. `describe` gives how it is shown in a report, such as `match.gt(3)`. */
export function createMatcher(describe: () => string, check: Check, extras?: object): Matcher {
  const matcher = {
    ...extras,
    [CHECK]: check,
    asymmetricMatch: (actual: unknown): boolean => toAnswer(new Comparison(inheritedRules()).evaluate(matcher, actual)),
    toString: describe,
    // What Jest and vitest look for when they print an expected value.
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
    toAsymmetricMatcher: describe,
    [INSPECT]: describe,
  };
  return Object.freeze(matcher);
}
