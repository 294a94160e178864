import type { LevelLike } from "@slf4t/api";

/** One of `match.*`, or a test runner's own, such as `expect.any(Number)`. */
export interface AnyMatcher {
  /** Whether `actual` matches. */
  asymmetricMatch(actual: unknown): boolean;
}

/**
 * Describes the events to look for. A part that is left out matches anything. An unknown key is an error.
 *
 * @example
 * ```ts
 * const pattern: Pattern = { level: "error", error: /timeout/, fields: { "order.id": 7 } };
 * ```
 */
export interface Pattern {
  /** A level, its name, or a matcher. Names work inside matchers too: `match.gte("warn")`. */
  level?: LevelLike | AnyMatcher | undefined;
  /** The logger's whole name, a RegExp or a matcher. */
  logger?: string | RegExp | AnyMatcher | undefined;
  /** The whole message, a RegExp or a matcher. */
  message?: string | RegExp | AnyMatcher | undefined;
  /**
   * The event's error, which is the field `error`, or else an Error under `err`. Give an equal error, its class, a
   * matcher, or a string or RegExp for its message.
   */
  error?: unknown;
  /**
   * Some of the fields, each compared deeply, or one matcher for all of them. A RegExp tests a string. A key may be a
   * path, spelled as in `redact`.
   */
  fields?: object | undefined;
  /**
   * Searches the whole event as it was written at the call, except its timestamp. Use it to prove that a secret is not
   * there.
   */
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
