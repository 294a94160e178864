import type { LogEvent } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal/options";
import { describeValue, isMatcher, type Verdict } from "@slf4t/equality/internal";
import { isObject, readProperty } from "@slf4t/values";
import { isTextMatcher } from "../match/define-matcher.js";
import { instanceOf } from "../match/predicates.js";
import { isRegExp } from "../match/text.js";
import { evaluateLogged } from "./as-written.js";
import { errorKeyIn, fieldOf, loggedField } from "./field-of.js";
import { type Matching, type Part, withUndecidedReason } from "./part.js";
import type { AnyMatcher } from "./pattern.js";

export type TextTest = string | RegExp | AnyMatcher;

export function checkTextTest(key: string, wanted: TextTest): TextTest {
  if (typeof wanted === "string" || isRegExp(wanted) || isMatcher(wanted)) return wanted;
  throw invalidOption(`${key} in a pattern`, wanted, "a string, a RegExp or a matcher");
}

export function loggerPart(wanted: TextTest, matching: Matching): Part {
  return {
    describe: () => `logger=${describeValue(wanted)}`,
    evaluate: (event) => matching.evaluate(wanted, event.logger),
    explain: (event) => matching.explain(["logger"], wanted, event.logger),
  };
}

/** The message weighs most in finding the nearest event, and a similar one counts almost as a match. */
export function messagePart(wanted: TextTest, matching: Matching): Part {
  return {
    describe: () => describeValue(wanted),
    evaluate: (event) => matching.evaluate(wanted, event.message),
    distance: ({ message }) => (typeof wanted === "string" ? 4 - 3 * likeness(wanted, message) : 4),
    explain: (event) => matching.explain(["message"], wanted, event.message),
  };
}

/** From 0 to 1: the share of two texts that is a common start and end, whatever the letter case. */
function likeness(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shorter && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return (2 * (start + end)) / (a.length + b.length);
}

/** A class stands for its instances, and a test for text is one for the message, also inside `anyOf` and `not`. */
export function errorPart(given: unknown, matching: Matching): Part {
  const asMatcher = (value: unknown): unknown =>
    typeof value === "function" ? instanceOf(value as new () => unknown) : value;
  const wanted = asMatcher(given);
  const matchingOf = (error: unknown): Matching =>
    matching.substituting((expected, actual) => {
      if (actual !== error) return undefined;
      if (typeof expected === "function") return { expected: asMatcher(expected), actual };
      const isForText = typeof expected === "string" || isRegExp(expected) || isTextMatcher(expected);
      const message = isForText && isObject(error) ? readProperty(error, "message") : undefined;
      return message === undefined || message === error ? undefined : { expected, actual: message, step: "message" };
    });
  const errorOf = (event: LogEvent): unknown => fieldOf(event, errorKeyIn(event));
  const evaluate = (event: LogEvent): Verdict =>
    evaluateLogged(wanted, loggedField(event, errorKeyIn(event)), ["error"], matchingOf);
  return {
    describe: () => `error=${describeValue(wanted)}`,
    evaluate,
    distance: (event) => (errorOf(event) === undefined ? 2 : 1),
    explain: (event) =>
      withUndecidedReason(matchingOf(errorOf(event)).explain(["error"], wanted, errorOf(event)), evaluate(event)),
  };
}
