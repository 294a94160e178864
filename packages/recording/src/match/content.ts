import type { Matcher } from "@slf4t/api/equality";
import { checkChoice, checkOptionKeys } from "@slf4t/api/internal/options";
import { type Check, isMatcher, isRecord, jsonOf } from "@slf4t/equality/internal";
import { isObject, kindOfValue, readProperty } from "@slf4t/values";
import type { AnyMatcher } from "../pattern/pattern.js";
import { checkArgument, defineMatcher, wrongType } from "./define-matcher.js";
import { finds, isRegExp } from "./text.js";

/** The options of `match.unordered`. */
export interface UnorderedOptions {
  /** Ignores the order of arrays at every depth. Bytes keep their order. Default false. */
  deep?: boolean | undefined;
}

const NOT_A_COLLECTION = wrongType("not a string, an array, a Map, a Set, bytes or a plain object");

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
    case "Object":
      return isRecord(value as object) ? Object.keys(value as object).length : undefined;
    default:
      return undefined;
  }
}

function itemsOf(value: unknown): unknown[] | undefined {
  const isList = /^(Array|Set)$/.test(kindOfValue(value)) || (ArrayBuffer.isView(value) && "length" in value);
  return isList ? [...(value as unknown[])] : undefined;
}

function bySize(name: string, test: (size: number) => boolean): Matcher {
  return defineMatcher(name, [], (actual) => {
    const size = actual === null ? 0 : sizeOf(actual);
    return size === undefined ? NOT_A_COLLECTION : test(size);
  });
}

export const empty = (): Matcher => bySize("empty", (size) => size === 0);
export const notEmpty = (): Matcher => bySize("notEmpty", (size) => size > 0);

export function length(expected: number | AnyMatcher): Matcher {
  const isCount = Number.isInteger(expected) && (expected as number) >= 0;
  checkArgument("length", isCount || isMatcher(expected), expected, "a whole number from 0 up, or a matcher");
  return defineMatcher("length", [expected], (actual, context) => {
    const size = sizeOf(actual);
    return size === undefined ? NOT_A_COLLECTION : context.test(expected, size) || `its length is ${size}`;
  });
}

export function contains(expected: unknown): Matcher {
  checkArgument("contains", expected !== undefined, expected, "a string, an item or a matcher");
  return defineMatcher("contains", [expected], (actual, context) => {
    if (typeof actual !== "string") {
      return (
        itemsOf(actual)?.some((item) => context.test(expected, item)) ?? wrongType("not a string, an array or a Set")
      );
    }
    if (typeof expected === "string") return actual.includes(expected);
    return isRegExp(expected) ? finds(expected, actual) : wrongType("a string can contain only a string");
  });
}

/**
 * An array or Set with the same items as `expected`, in any order. Duplicates count, and items may be matchers. With
 * `deep`, the order of nested arrays is ignored too.
 */
export function unordered(expected: readonly unknown[] | ReadonlySet<unknown>, options?: UnorderedOptions): Matcher;
/** A value that equals `expected` if the order of arrays is ignored at every depth. Duplicates count. */
export function unordered(expected: unknown, options: UnorderedOptions & Record<"deep", true>): Matcher;
export function unordered(expected: unknown, options: UnorderedOptions = {}): Matcher {
  // `lists.map(match.unordered)` passes an index.
  if (typeof options !== "number") checkOptionKeys(options, ["deep"], "the options of match.unordered");
  const isDeep = checkChoice("deep", options.deep ?? false, [true, false]);
  const wanted = isDeep && ArrayBuffer.isView(expected) ? undefined : itemsOf(expected);
  checkArgument("unordered", isDeep || wanted !== undefined, expected, "an array or a Set, or pass { deep: true }");
  const check: Check = (actual, context) => {
    if (!wanted) return context.compare(expected, actual);
    const items = itemsOf(actual);
    return items ? context.compareUnordered(wanted, items) : wrongType("not an array or a Set");
  };
  if (!isDeep) return defineMatcher("unordered", [wanted], check);
  return defineMatcher("unordered", [wanted ?? expected, { deep: true }], (actual, context) =>
    context.ignoringOrder(() => check(actual, context)),
  );
}

/** An object with what `value` has under `keys`: as its entries, as its properties, or as its `toJSON` shows them. */
export function propertiesOf(value: object, keys: readonly PropertyKey[]): object {
  const kind = kindOfValue(value);
  const isMultiMap = kind === "URLSearchParams" || readProperty(value, Symbol.toStringTag) === "FormData";
  if (!isMultiMap && kind !== "Map" && kind !== "Headers") {
    const json = keys.every((key) => readProperty(value, key) !== undefined) ? undefined : jsonOf(value);
    if (!isObject(json)) return value;
    const read = (key: PropertyKey): unknown => readProperty(value, key) ?? readProperty(json, key);
    return Object.fromEntries(keys.map((key) => [key, read(key)]).filter(([, item]) => item !== undefined));
  }
  const entries = value as URLSearchParams;
  // Headers throw on a name that no header could have.
  const has = (key: string): boolean => (kind !== "Headers" || /^[\w!#$%&'*+.^`|~-]+$/.test(key)) && entries.has(key);
  const read = (key: string): unknown =>
    isMultiMap && entries.getAll(key).length > 1 ? entries.getAll(key) : entries.get(key);
  const present = keys.filter((key) => typeof key === "string" && has(key)) as string[];
  return Object.fromEntries(present.map((key) => [key, read(key)]));
}

export function partial(expected: object): Matcher {
  checkArgument("partial", kindOfValue(expected) === "Object" && !isMatcher(expected), expected, "an object");
  const entries = Reflect.ownKeys(expected).map((key) => [key, Reflect.get(expected, key)] as const);
  return defineMatcher("partial", [expected], (actual, context) => {
    if (typeof actual !== "object" || actual === null) return wrongType("not an object");
    const owner = propertiesOf(actual, Reflect.ownKeys(expected));
    return entries.map(([key, wanted]) => context.compareProperty(wanted, owner, key)).every(Boolean);
  });
}
