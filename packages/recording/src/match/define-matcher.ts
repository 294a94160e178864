import type { Matcher } from "@slf4t/api/equality";
import { invalidOption } from "@slf4t/api/internal";
import { type Check, createMatcher, describeValue } from "@slf4t/api/internal/equality";

/** A matcher that is shown as the call that made it. */
export function defineMatcher(name: string, args: readonly unknown[], check: Check): Matcher {
  return createMatcher(() => `match.${name}(${args.map((arg) => describeValue(arg)).join(", ")})`, check);
}

/** Throws at once where a matcher is built with a bad argument. */
export function demand(name: string, isGood: boolean, given: unknown, wanted: string): void {
  if (!isGood) throw invalidOption(`argument of match.${name}`, given, wanted);
}
