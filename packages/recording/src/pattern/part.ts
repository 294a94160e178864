import type { LogEvent } from "@slf4t/api";
import { areValuesEqual, type CompareOptions, diff } from "@slf4t/api/equality";
import { kindOfValue } from "@slf4t/api/internal";

/** One reason why an event does not match. */
export interface Mismatch {
  readonly path: string;
  readonly message: string;
}

/** One demand of a pattern. */
export interface Part {
  describe(): string;
  /** 0 where the event meets it. Otherwise, how much that speaks against this being the event that was meant. */
  distance(event: LogEvent): number;
  explain(event: LogEvent): Mismatch[];
}

export function isRegExp(value: unknown): value is RegExp {
  return kindOfValue(value) === "RegExp";
}

/** `search` ignores `lastIndex`, so a global or sticky RegExp gives the same answer every time. */
export function finds(expression: RegExp, text: string): boolean {
  return text.search(expression) >= 0;
}

const REGEXP_TESTS_TEXT: CompareOptions = {
  comparers: [
    (expected, actual) => (typeof actual === "string" && isRegExp(expected) ? finds(expected, actual) : undefined),
  ],
};

/** Whether `actual` is what a pattern asks for with `expected`. */
export function meets(expected: unknown, actual: unknown): boolean {
  return areValuesEqual(expected, actual, typeof expected === "object" ? REGEXP_TESTS_TEXT : undefined);
}

/** Why `actual` does not meet `expected`, where both lie under `keys` in an event. */
export function mismatches(keys: readonly string[], expected: unknown, actual: unknown): Mismatch[] {
  const under = (path: readonly string[], value: unknown): unknown =>
    path.reduceRight((inner, key) => ({ [key]: inner }), value);
  const found = actual === undefined ? under(keys.slice(0, -1), {}) : under(keys, actual);
  return diff(under(keys, expected), found, { ...REGEXP_TESTS_TEXT, maxDifferences: 10 });
}
