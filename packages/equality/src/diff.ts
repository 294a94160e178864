import type { FieldsSource } from "@slf4t/api";
import { Fields } from "@slf4t/api";
import { checkChoice, checkInteger, checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import { Comparison } from "./comparison.js";
import type { CompareOptions, ComparisonRules } from "./comparison-rules.js";
import { MAX_COMPARED_DEPTH } from "./depth-limit.js";
import { type Difference, DifferenceList } from "./difference-list.js";
import { toAnswer, type Verdict } from "./undecided.js";

/** How values are compared, and how much is listed. */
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
 * All that differs, in the order of `expected`'s keys and then of those that only `actual` has. It is empty exactly
 * when the values are equal. Nesting past `maxDepth` ends the list with an entry that says so.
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

/** Whether two values are deeply equal. A matcher that cannot tell gives `false`. Past `maxDepth` it throws. */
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

/** Whether two sets of fields have equal values under the same keys, in any order. `undefined` is no field. */
export function areFieldsEqual(expected: FieldsSource, actual: FieldsSource, options?: CompareOptions): boolean {
  const present = (source: FieldsSource): object =>
    Object.fromEntries([...Fields.of(source)].filter(([, value]) => value !== undefined));
  return areValuesEqual(present(expected), present(actual), options);
}
