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
  /** Any value but `undefined`. */
  anything,
  /** A key that is missing or `undefined`. */
  absent,
  /** `null`, or an empty string, collection or plain object. */
  empty,
  /** A string, collection or plain object that is not empty. */
  notEmpty,
  /** A deeply equal value. */
  equal,
  /** Whatever a value or matcher does not match. */
  not,
  /** What all of the values and matchers match. */
  allOf,
  /** What at least one of the values and matchers matches. */
  anyOf,
  /** Less than a number, a Date or a level. */
  lt,
  /** At most a number, a Date or a level. */
  lte,
  /** More than a number, a Date or a level. */
  gt,
  /** At least a number, a Date or a level. */
  gte,
  /** Within a range, both ends included. */
  between,
  /** Within a tolerance of a target. */
  closeTo,
  /** Within a percentage of a target. */
  withinPercent,
  /** A string in which a RegExp finds a match. */
  regex,
  /** A string with a substring, or an array or Set with an item. */
  contains,
  /** A string, collection or plain object of some length. */
  length,
  /** The same items in any order. With `{ deep: true }`, at every depth. */
  unordered,
  /** An object with these properties, and maybe others. */
  partial,
  /** An instance of a class. */
  instanceOf,
  /** Whatever a predicate accepts. */
  satisfies,
});
