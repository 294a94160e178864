import type { LevelLike } from "@slf4t/api";

/** One of `match.*`, or a test runner's own, such as `expect.any(Number)`. */
export interface AnyMatcher {
  asymmetricMatch(actual: unknown): boolean;
}

/** What an event must be like. A part that is left out may be anything; an unknown key is an error. */
export interface Pattern {
  /** Names work inside matchers too: `match.gte("warn")`, `match.anyOf("warn", "error")`. */
  level?: LevelLike | AnyMatcher | undefined;
  logger?: string | RegExp | AnyMatcher | undefined;
  message?: string | RegExp | AnyMatcher | undefined;
  /** An equal error, a matcher, the error's class, or a string or RegExp for its message. */
  error?: unknown;
  /** Some of the fields, each compared deeply, where a RegExp tests a string. Or a matcher for all, as one object. */
  fields?: object | undefined;
  /** Searches the whole written event but its timestamp, to prove that a secret is nowhere in it. */
  text?: string | RegExp | AnyMatcher | undefined;
  /** Allows no field that the pattern does not name. */
  exact?: boolean | undefined;
}

export const PATTERN_KEYS = [
  "level",
  "logger",
  "message",
  "error",
  "fields",
  "text",
  "exact",
] satisfies (keyof Pattern)[];

export function isMatcher(value: unknown): value is AnyMatcher {
  return typeof (value as AnyMatcher | undefined)?.asymmetricMatch === "function";
}
