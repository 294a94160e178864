import type { Matcher } from "@slf4t/api/equality";
import { type Check, createMatcher, describeValue } from "@slf4t/equality/internal";
import { kindOfValue } from "@slf4t/values";
import { checkArgument, defineMatcher, wrongType } from "./define-matcher.js";

export function isRegExp(value: unknown): value is RegExp {
  return typeof value === "object" && kindOfValue(value) === "RegExp";
}

/** `search` ignores `lastIndex`, so a global or sticky RegExp gives the same answer every time. */
export function finds(expression: RegExp, text: string): boolean {
  return text.search(expression) >= 0;
}

function searchFor(expression: RegExp): Check {
  return (actual) => (typeof actual === "string" ? finds(expression, actual) : wrongType("not a string"));
}

export function regex(expression: RegExp | string): Matcher {
  checkArgument("regex", typeof expression === "string" || isRegExp(expression), expression, "a RegExp or its source");
  const compiled = new RegExp(expression);
  return defineMatcher("regex", [compiled], searchFor(compiled));
}

const matchers = /* @__PURE__ */ new WeakMap<RegExp, Matcher>();

/** What a bare RegExp stands for in a pattern. */
export function regExpMatcher(expression: RegExp): Matcher {
  const matcher = matchers.get(expression) ?? createMatcher(() => describeValue(expression), searchFor(expression));
  matchers.set(expression, matcher);
  return matcher;
}
