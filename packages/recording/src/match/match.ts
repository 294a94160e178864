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
  anything,
  absent,
  empty,
  notEmpty,
  equal,
  not,
  allOf,
  anyOf,
  lt,
  lte,
  gt,
  gte,
  between,
  closeTo,
  withinPercent,
  regex,
  contains,
  length,
  unordered,
  partial,
  instanceOf,
  satisfies,
});
