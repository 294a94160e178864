import type { FieldsSource } from "@slf4t/api";
import { Fields } from "@slf4t/api";
import { checkChoice, checkInteger, checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import { Comparison } from "./comparison.js";
import type { CompareOptions, ComparisonRules } from "./comparison-rules.js";
import { MAX_COMPARED_DEPTH } from "./depth-limit.js";
import { type Difference, DifferenceList } from "./difference-list.js";
import { toAnswer, type Verdict } from "./undecided.js";

/** The options of `diff`. */
export interface DiffOptions extends CompareOptions {
  /** How many differences are listed. One more entry then says how many were left out. Default 100. */
  maxDifferences?: number | undefined;
}

function checked(options: DiffOptions | undefined): ComparisonRules {
  if (options === undefined) return {};
  checkOptionKeys(options, ["comparers", "ignoreOrder", "maxDepth", "maxDifferences"], "the comparison's options");
  const { comparers = [], maxDepth = 0, ignoreOrder = false } = options;
  checkChoice("ignoreOrder", ignoreOrder, [true, false]);
  checkInteger("maxDepth", maxDepth, 0, MAX_COMPARED_DEPTH);
  if (!Array.isArray(comparers) || comparers.some((comparer) => typeof comparer !== "function")) {
    throw invalidOption("comparers", comparers, "an array of functions");
  }
  return options;
}

/**
 * Lists how `actual` differs from `expected`. The list is empty exactly if the values are equal. It follows the order
 * of `expected`'s keys, then of those that only `actual` has. If the values are nested past `maxDepth`, a last entry
 * says so.
 *
 * @example
 * ```ts
 * diff({ card: { last4: "4242" } }, { card: { last4: 4242 } });
 * // [{ path: "card.last4", message: 'expected "4242", got 4242', expected: "4242", actual: 4242 }]
 * ```
 */
export function diff(expected: unknown, actual: unknown, options?: DiffOptions): Difference[] {
  const rules = checked(options);
  return listDifferences(expected, actual, rules, checkInteger("maxDifferences", options?.maxDifferences ?? 100, 1));
}

export function listDifferences(
  expected: unknown,
  actual: unknown,
  rules: ComparisonRules,
  limit: number,
): Difference[] {
  const list = new DifferenceList(limit);
  new Comparison(rules).list(expected, actual, list);
  const differences = list.listed();
  const omitted = list.count - differences.length;
  if (omitted === 0) return differences;
  const message = `${omitted} more ${omitted === 1 ? "difference" : "differences"} left out`;
  return [...differences, { path: "", message, expected: undefined, actual: undefined }];
}

/**
 * Whether two values are deeply equal. A matcher that throws counts as a mismatch. Throws if the values are nested past
 * `maxDepth`.
 *
 * @example
 * ```ts
 * areValuesEqual({ ids: [1, 2] }, { ids: [2, 1] }); // false
 * areValuesEqual({ ids: [1, 2] }, { ids: [2, 1] }, { ignoreOrder: true }); // true
 * ```
 */
export function areValuesEqual(expected: unknown, actual: unknown, options?: CompareOptions): boolean {
  return toAnswer(evaluateValues(expected, actual, checked(options)));
}

export function evaluateValues(expected: unknown, actual: unknown, rules: ComparisonRules): Verdict {
  const isPrimitive = (value: unknown): boolean => typeof value !== "object" && typeof value !== "symbol";
  if (isPrimitive(expected) && isPrimitive(actual) && !rules.comparers && !rules.substitute?.(expected, actual)) {
    return expected === actual || Object.is(expected, actual);
  }
  return new Comparison(rules).evaluate(expected, actual);
}

/**
 * Whether two sets of fields have the same keys, in any order, with equal values. An `undefined` field counts as
 * absent.
 *
 * @example
 * ```ts
 * areFieldsEqual({ id: 7, note: undefined }, new Map([["id", 7]])); // true
 * ```
 */
export function areFieldsEqual(expected: FieldsSource, actual: FieldsSource, options?: CompareOptions): boolean {
  const present = (source: FieldsSource): object =>
    Object.fromEntries([...Fields.of(source)].filter(([, value]) => value !== undefined));
  return areValuesEqual(present(expected), present(actual), options);
}
