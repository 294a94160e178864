import type { Resolver } from "@slf4t/api/spi";
import { bytesOf, isObject, type Kind, readProperty } from "@slf4t/values";
import { isIndex } from "./describe-value.js";
import { isMatcher } from "./foreign-matchers.js";
import { comparedKeys, comparesItself, jsonOf, shapeOf, unbox } from "./shape.js";

/** Stopping at a fixed depth gives a cycle the same hash however often it is unrolled. */
const MAX_DEPTH = 32;
/** NaN means unhashable: compare with every item. Arithmetic hands it up to all that hold the value. */
const UNHASHABLE = Number.NaN;

/** FNV-1a, which keeps `UNHASHABLE`. */
function mix(hash: number, next: number): number {
  if (Number.isNaN(hash) || Number.isNaN(next)) return UNHASHABLE;
  const product = Math.imul(hash ^ next, 16777619);
  return product ^ (product >>> 15);
}

function hashOfText(text: string): number {
  let hash = 2166136261;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

/**
 * Creates a hash function under which equal values have the same hash. It returns `undefined` for a value that takes
 * part in its own comparison, such as one that holds a matcher.
 */
export function createHasher(resolve: Resolver, ignoresOrder: boolean): (value: unknown) => number | undefined {
  const known: Map<object, number>[] = [];

  const hashOf = (given: unknown, depth: number): number => {
    const value = resolve(given);
    if (value === undefined) return 0;
    if (!isObject(value)) return hashOfText(typeof value === "function" ? "function" : String(value));
    const kind = shapeOf(value);
    // In a pattern, a RegExp stands for the strings that it matches.
    if (kind === "RegExp" || isMatcher(value) || (kind !== "bytes" && comparesItself(value))) return UNHASHABLE;
    if (depth === MAX_DEPTH) return 1;
    known[depth] ??= new Map();
    const hashes = known[depth];
    if (!hashes.has(value)) hashes.set(value, hashOfObject(value, kind, depth + 1));
    return hashes.get(value) as number;
  };

  /** A sum, as order does not count. A key that holds nothing may be missing from an equal value. */
  const hashOfEntries = (entries: Iterable<readonly [unknown, unknown]>, depth: number): number => {
    let sum = 0;
    for (const [key, item] of entries) {
      if (resolve(item) !== undefined) sum += mix(mix(1, hashOf(key, depth)), hashOf(item, depth));
    }
    return sum;
  };

  const hashOfObject = (value: object, kind: Kind, depth: number): number => {
    switch (kind) {
      case "Date":
      case "boxed":
        return hashOf(unbox(value), depth);
      case "URL":
        return hashOf(String(value), depth);
      case "bytes":
        return hashOf(("length" in value ? (value as Uint8Array) : bytesOf(value)).subarray(0, 256).join(), depth);
      case "Set":
        return hashOfEntries(
          [...(value as Set<unknown>)].map((item) => [0, item]),
          depth,
        );
      case "Map":
      case "Headers":
      case "URLSearchParams":
        return hashOfEntries(value as Map<unknown, unknown>, depth);
      default: {
        // An error parsed from a line may have another name than the error that it equals.
        const keys =
          kind === "opaque" ? [] : comparedKeys(value, kind).filter((key) => kind !== "Error" || key !== "name");
        const hash = hashOfEntries(
          keys.map((key) => [ignoresOrder && kind === "Array" && isIndex(key) ? 0 : key, readProperty(value, key)]),
          depth,
        );
        return keys.length === 0 && kind !== "Array" ? hashOf(jsonOf(value), depth) : hash;
      }
    }
  };

  return (value) => {
    const hash = hashOf(value, 0);
    return Number.isNaN(hash) ? undefined : hash;
  };
}
