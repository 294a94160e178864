import { readPairs } from "@slf4t/api/internal/events";
import { isDeferred, isError, isObject } from "@slf4t/values";
import { snapshot } from "@slf4t/values/snapshot";
import { type Serializer, serialize } from "../serializer.js";
import { mapValue } from "./map-value.js";
import type { Settings } from "./settings.js";

/** Key, value, key, value, with each key once. */
export type Pairs = readonly unknown[];

/** One field's value after the logger's serializers and redaction. */
export function redactField(key: string, given: unknown, settings: Settings): unknown {
  const value = applyRules(key, given, settings);
  // pino writes little of an Error under this key. A provider writes it as it does `err`, so the same must be hidden.
  return key === "error" ? redactIfError(value, settings) : value;
}

/** Applies the rules for `err` to an Error under any key. */
export function redactIfError(given: unknown, settings: Settings): unknown {
  return isError(given) ? applyRules("err", given, settings) : given;
}

function applyRules(key: string, given: unknown, { serializers, censor }: Settings): unknown {
  const serializer = serializers.get(key);
  const value = serializer && given !== undefined ? serialized(serializer, given) : given;
  return censor ? censor.field(key, value) : value;
}

function serialized(serializer: Serializer, given: unknown): unknown {
  return isDeferred(given) ? mapValue(given, (late) => serialize(serializer, late)) : serialize(serializer, given);
}

/** `bindings` and the fields of one call. The later value of a key wins, as it does for whoever parses pino's line. */
export function addFields(bindings: Pairs, source: object, settings: Settings): unknown[] {
  return join(bindings, readPairs(source), settings, false);
}

/** As in pino, bindings are written as they are now. */
export function addBindings(bindings: Pairs, source: object, settings: Settings): Pairs {
  return join(bindings, readPairs(source), settings, true);
}

function join(earlier: Pairs, later: Pairs, settings: Settings, isCopied: boolean): unknown[] {
  // Made at its full length, which saves growing it.
  const pairs = new Array<unknown>(earlier.length + later.length);
  let length = 0;
  for (; length < earlier.length; length++) pairs[length] = earlier[length];
  for (let at = 0; at < later.length; at += 2) {
    const key = later[at] as string;
    const value = redactField(key, later[at + 1], settings);
    if (value === undefined) continue;
    let place = indexOfKey(key, earlier);
    if (place < 0) {
      place = length;
      length += 2;
    }
    pairs[place] = key;
    pairs[place + 1] = isCopied && isObject(value) ? copyBindings(value) : value;
  }
  return length < pairs.length ? pairs.slice(0, length) : pairs;
}

/** The index of `key`, or -1. */
export function indexOfKey(key: string, pairs: Pairs): number {
  for (let at = 0; at < pairs.length; at += 2) if (pairs[at] === key) return at;
  return -1;
}

export function recordOf(pairs: Pairs): Record<string, unknown> {
  const entries = pairs.flatMap((key, at) => (at % 2 ? [] : [[key, pairs[at + 1]]]));
  return copyBindings(Object.fromEntries(entries)) as Record<string, unknown>;
}

/** What lies beyond these is shared with the original. */
const MAX_DEPTH = 8;
const MAX_ITEMS = 10_000;

/** A copy of the records and arrays in `value`. Instances of classes, such as errors, stay themselves. */
function copyBindings(value: unknown): unknown {
  let count = 0;
  return snapshot(value, { maxDepth: MAX_DEPTH, keep: (source) => !isData(source) || count++ > MAX_ITEMS });
}

function isData(value: object): boolean {
  if ("toJSON" in value || Symbol.toStringTag in value) return false;
  if (Array.isArray(value)) return value.length <= MAX_ITEMS;
  return (value.constructor === Object || Object.getPrototypeOf(value) === null) && !(Symbol.iterator in value);
}
