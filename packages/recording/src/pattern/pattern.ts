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
  /** For `event.error`: an equal error, a matcher, the error's class, or a string or RegExp for its message. */
  error?: unknown;
  /** Some of the fields, each compared deeply. A RegExp tests a string, and a key may be a path. Or one matcher. */
  fields?: object | undefined;
  /** Searches the event as it was written at the call, less its timestamp, to prove that a secret is nowhere in it. */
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
