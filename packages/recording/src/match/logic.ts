import type { Matcher } from "@slf4t/api/equality";
import { checkArgument, defineMatcher } from "./define-matcher.js";

/** Any value but `undefined`, so `null` too. */
export function anything(): Matcher {
  return defineMatcher("anything", [], (actual) => actual !== undefined);
}

/** A key that is missing or `undefined`. */
export function absent(): Matcher {
  return defineMatcher("absent", [], (actual) => actual === undefined);
}

/** A deeply equal value. */
export function equal(expected: unknown): Matcher {
  return defineMatcher("equal", [expected], (actual, context) => context.compare(expected, actual));
}

/** Whatever `expected`, a value or a matcher, does not match: a missing key too. */
export function not(expected: unknown): Matcher {
  checkArgument("not", expected !== undefined, expected, "a value or a matcher, or match.anything() for any value");
  return defineMatcher("not", [expected], (actual, context) => context.testNot(expected, actual));
}

/** A value that each of the values and matchers matches. */
export function allOf(...expected: unknown[]): Matcher {
  checkArgument("allOf", expected.length > 0, undefined, "one or more values or matchers");
  return defineMatcher("allOf", expected, (actual, context) =>
    expected.map((each) => context.compare(each, actual)).every(Boolean),
  );
}

/** A value that at least one of the values and matchers matches. */
export function anyOf(...expected: unknown[]): Matcher {
  checkArgument("anyOf", expected.length > 0, undefined, "one or more values or matchers");
  return defineMatcher("anyOf", expected, (actual, context) => expected.some((each) => context.test(each, actual)));
}
