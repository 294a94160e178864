import type { Matcher } from "@slf4t/api/equality";
import { checkArgument, defineMatcher } from "./define-matcher.js";

export function anything(): Matcher {
  return defineMatcher("anything", [], (actual) => actual !== undefined);
}

export function absent(): Matcher {
  return defineMatcher("absent", [], (actual) => actual === undefined);
}

export function equal(expected: unknown): Matcher {
  return defineMatcher("equal", [expected], (actual, context) => context.compare(expected, actual));
}

export function not(expected: unknown): Matcher {
  checkArgument("not", expected !== undefined, expected, "a value or a matcher, or match.anything() for any value");
  return defineMatcher("not", [expected], (actual, context) => context.testNot(expected, actual));
}

export function allOf(...expected: unknown[]): Matcher {
  checkArgument("allOf", expected.length > 0, undefined, "one or more values or matchers");
  return defineMatcher("allOf", expected, (actual, context) =>
    expected.map((each) => context.compare(each, actual)).every(Boolean),
  );
}

export function anyOf(...expected: unknown[]): Matcher {
  checkArgument("anyOf", expected.length > 0, undefined, "one or more values or matchers");
  return defineMatcher("anyOf", expected, (actual, context) => expected.some((each) => context.test(each, actual)));
}
