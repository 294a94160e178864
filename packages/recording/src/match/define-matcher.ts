import type { Matcher } from "@slf4t/api/equality";
import { invalidOption } from "@slf4t/api/internal/options";
import { type Check, type CheckFailure, createMatcher, describeValue, isMatcher } from "@slf4t/equality/internal";
import { isObject, readProperty } from "@slf4t/values";

/** The call that made a matcher, by which a pattern can tell whether it makes sense in its place. */
export interface MatcherCall {
  readonly name: string;
  readonly args: readonly unknown[];
}

const CALL = Symbol.for("slf4t.matcherCall");

/** A matcher that is shown as the call that made it, with `shown` in place of the arguments if given. */
export function defineMatcher(name: string, args: readonly unknown[], check: Check, shown?: () => string): Matcher {
  const describe = (): string => `match.${name}(${shown?.() ?? args.map((arg) => describeValue(arg)).join(", ")})`;
  return createMatcher(describe, check, { [CALL]: { name, args } });
}

/** `undefined` for anything but one of `match.*`. */
export function callOf(value: unknown): MatcherCall | undefined {
  const call = isObject(value) ? readProperty(value, CALL) : undefined;
  return isObject(call) ? (call as MatcherCall) : undefined;
}

/** Whether `value` is a matcher that takes only strings, or looks for one: ours, or a runner's. */
export function isTextMatcher(value: unknown): boolean {
  const call = callOf(value);
  if (call) return call.name === "regex" || (call.name === "contains" && /^["/]/.test(describeValue(call.args[0])));
  return isMatcher(value) && /^String(Not)?(Containing|Matching)/.test(describeValue(value));
}

/** The result for a value of a type that a matcher does not take: a mismatch, or undecided in a strict pattern. */
export function wrongType(reason: string): CheckFailure {
  return { cause: "wrong type", reason };
}

/** Throws at once if a matcher is built with a bad argument. */
export function checkArgument(name: string, isGood: boolean, given: unknown, wanted: string): void {
  if (!isGood) throw invalidOption(`argument of match.${name}`, given, wanted);
}
