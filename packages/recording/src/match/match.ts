import { contains, empty, length, notEmpty, partial, unordered } from "./content.js";
import { absent, allOf, anyOf, anything, equal, not } from "./logic.js";
import { between, closeTo, gt, gte, lt, lte, withinPercent } from "./ordering.js";
import { instanceOf, satisfies } from "./predicates.js";
import { regex } from "./text.js";

/**
 * Matchers for patterns, for `diff` and for a test runner's `toEqual`. They nest, and throw on a bad argument.
 *
 * @example
 * ```ts
 * const logs = new RecordingLogger();
 * logs.warn("retrying", { attempt: 3, hosts: ["b", "a"] });
 * logs.assertLogged({ fields: { attempt: match.gte(2), hosts: match.unordered(["a", "b"]) } });
 * ```
 */
export const match = Object.freeze({
  /** Any value but `undefined`, so `null` too. */
  anything,
  /** A key that is missing or `undefined`. */
  absent,
  /** `null`, or a string, collection or plain object with nothing in it. `0` and `false` are not empty. */
  empty,
  /** A string, collection or plain object with something in it. */
  notEmpty,
  /** A deeply equal value. */
  equal,
  /** Whatever `expected`, a value or a matcher, does not match: a missing key too. */
  not,
  /** A value that each of the values and matchers matches. */
  allOf,
  /** A value that at least one of the values and matchers matches. */
  anyOf,
  /** Less than a number, a Date or a level. */
  lt,
  /** At most a number, a Date or a level. */
  lte,
  /** More than a number, a Date or a level. */
  gt,
  /** At least a number, a Date or a level. */
  gte,
  /** From `low` to `high`, both included. */
  between,
  /** At most `tolerance` away from `target`. For Dates the tolerance is in milliseconds. */
  closeTo,
  /** At most `percent` percent of `target` away from it. A Date counts as its milliseconds since the epoch. */
  withinPercent,
  /** A string in which `expression`, a RegExp or its source, finds a match. */
  regex,
  /** A string that has `expected` in it, or an array or Set with an item that `expected` matches. */
  contains,
  /** A string, collection or plain object whose length or size is `expected`, a number or a matcher. */
  length,
  /** The same items in any order. With `{ deep: true }`, at every depth. */
  unordered,
  /**
   * An object that has these properties, and maybe others. Each value is compared in full, unless it is a `partial` too.
   */
  partial,
  /**
   * An instance of `type` or of a subclass. A built-in class is the same in all realms, as Jest needs. An error that was
   * parsed from a line matches by the name of its class.
   */
  instanceOf,
  /** A value for which `predicate` is true. `description` stands for it in a report. */
  satisfies,
});
