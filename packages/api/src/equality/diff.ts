import { Fields } from "../fields/fields.js";
import type { FieldsSource } from "../fields/read-pairs.js";
import { checkInteger, checkOptionKeys, invalidOption } from "../options/check-options.js";
import { type CompareOptions, Comparison, type Difference } from "./comparison.js";
import { MAX_COMPARED_DEPTH } from "./depth-limit.js";

/** How values are compared, and how much is listed. */
export interface DiffOptions extends CompareOptions {
  /** How many differences are listed. One more entry then says how many were left out. Default 100. */
  maxDifferences?: number | undefined;
}

function start(options: DiffOptions | undefined): Comparison {
  if (options === undefined) return new Comparison({});
  checkOptionKeys(options, ["comparers", "maxDepth", "maxDifferences"], "the comparison's options");
  const { comparers = [], maxDepth = 0 } = options;
  checkInteger("maxDepth", maxDepth, 0, MAX_COMPARED_DEPTH);
  if (!Array.isArray(comparers) || comparers.some((comparer) => typeof comparer !== "function")) {
    throw invalidOption("comparers", comparers, "an array of functions");
  }
  return new Comparison(options);
}

/**
 * All that differs, in the order of `expected`'s keys and then of those that only `actual` has. It is empty exactly
 * when the values are equal. Nesting past `maxDepth` ends the list with an entry that says so.
 */
export function diff(expected: unknown, actual: unknown, options?: DiffOptions): Difference[] {
  const comparison = start(options);
  comparison.list(expected, actual, checkInteger("maxDifferences", options?.maxDifferences ?? 100, 1));
  const { differences, count } = comparison;
  const omitted = count - differences.length;
  if (omitted === 0) return differences;
  const message = `${omitted} more ${omitted === 1 ? "difference" : "differences"} left out`;
  return [...differences, { path: "", message, expected: undefined, actual: undefined }];
}

/** Whether two values are deeply equal. Past `maxDepth` it throws, as it cannot tell. */
export function areValuesEqual(expected: unknown, actual: unknown, options?: CompareOptions): boolean {
  const isPrimitive = (value: unknown): boolean => typeof value !== "object" && typeof value !== "symbol";
  if (!options && isPrimitive(expected) && isPrimitive(actual))
    return expected === actual || Object.is(expected, actual);
  return start(options).decide(expected, actual);
}

/** Whether two sets of fields have equal values under the same keys, in any order. `undefined` is no field. */
export function areFieldsEqual(expected: FieldsSource, actual: FieldsSource, options?: CompareOptions): boolean {
  const present = (source: FieldsSource): object =>
    Object.fromEntries([...Fields.of(source)].filter(([, value]) => value !== undefined));
  return areValuesEqual(present(expected), present(actual), options);
}
