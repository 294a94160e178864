import type { Matcher } from "@slf4t/api/equality";
import { kindOf, kindOfValue } from "@slf4t/api/internal";
import { finds, isRegExp } from "../pattern/part.js";
import { isMatcher } from "../pattern/pattern.js";
import { defineMatcher, demand } from "./define-matcher.js";

const NOT_A_COLLECTION = "not a string, an array, a Map, a Set, bytes or a plain object";

function sizeOf(value: unknown): number | undefined {
  switch (kindOfValue(value)) {
    case "string":
    case "Array":
    case "bytes":
      return (value as string).length ?? (value as ArrayBuffer).byteLength;
    case "Map":
    case "Set":
    case "Headers":
    case "URLSearchParams":
      return [...(value as Set<unknown>)].length;
    case "Object": {
      const prototype = Object.getPrototypeOf(value);
      return prototype && Object.getPrototypeOf(prototype) ? undefined : Object.keys(value as object).length;
    }
    default:
      return undefined;
  }
}

function itemsOf(value: unknown): unknown[] | undefined {
  const isList = /^(Array|Set)$/.test(kindOfValue(value)) || (ArrayBuffer.isView(value) && "length" in value);
  return isList ? [...(value as unknown[])] : undefined;
}

/** `null`, or a string, collection or plain object with nothing in it. `0` and `false` are not empty. */
export function empty(): Matcher {
  return defineMatcher("empty", [], (actual) => {
    const size = actual === null ? 0 : sizeOf(actual);
    return size === undefined ? NOT_A_COLLECTION : size === 0;
  });
}

/** A string, collection or plain object with something in it. */
export function notEmpty(): Matcher {
  return defineMatcher("notEmpty", [], (actual) => {
    const size = sizeOf(actual);
    return size === undefined ? NOT_A_COLLECTION : size > 0;
  });
}

/** A string, collection or plain object whose length or size is `expected`, a number or a matcher. */
export function length(expected: number | { asymmetricMatch(actual: unknown): boolean }): Matcher {
  const isCount = Number.isInteger(expected) && (expected as number) >= 0;
  demand("length", isCount || isMatcher(expected), expected, "a whole number from 0 up, or a matcher");
  return defineMatcher("length", [expected], (actual, comparing) => {
    const size = sizeOf(actual);
    return size === undefined ? NOT_A_COLLECTION : comparing.test(expected, size) || `its length is ${size}`;
  });
}

/** A string in which `expression`, a RegExp or its source, finds a match. */
export function regex(expression: RegExp | string): Matcher {
  demand("regex", typeof expression === "string" || isRegExp(expression), expression, "a RegExp or its source");
  const compiled = new RegExp(expression);
  return defineMatcher("regex", [compiled], (actual) =>
    typeof actual === "string" ? finds(compiled, actual) : "not a string",
  );
}

/** A string that has `expected` in it, or an array or Set with an item that `expected` matches. */
export function contains(expected: unknown): Matcher {
  demand("contains", expected !== undefined, expected, "a string, an item or a matcher");
  return defineMatcher("contains", [expected], (actual, comparing) => {
    if (typeof actual !== "string") {
      return itemsOf(actual)?.some((item) => comparing.test(expected, item)) ?? "not a string, an array or a Set";
    }
    if (typeof expected === "string") return actual.includes(expected);
    return isRegExp(expected) ? finds(expected, actual) : "a string can contain only a string";
  });
}

/** An array or Set whose items pair off with `expected` in any order, each used once. Items may be matchers. */
export function unordered(expected: readonly unknown[] | ReadonlySet<unknown>): Matcher {
  const wanted = itemsOf(expected);
  demand("unordered", wanted !== undefined, expected, "an array or a Set");
  return defineMatcher("unordered", [wanted], (actual, comparing) => {
    const items = itemsOf(actual);
    return items ? comparing.compareUnordered(wanted as unknown[], items) : "not an array or a Set";
  });
}

/** An object that has these properties, and any others. Each value compares in full; nest `partial` to go on. */
export function partial(expected: object): Matcher {
  demand("partial", kindOfValue(expected) === "Object" && !isMatcher(expected), expected, "an object");
  const entries = Reflect.ownKeys(expected).map((key) => [key, Reflect.get(expected, key)] as const);
  return defineMatcher("partial", [expected], (actual, comparing) => {
    if (typeof actual !== "object" || actual === null) return "not an object";
    const owner = kindOf(actual) === "Map" ? Object.fromEntries(actual as Map<string, unknown>) : actual;
    return entries.map(([key, wanted]) => comparing.compareProperty(wanted, owner, key)).every(Boolean);
  });
}
