import { roleOf } from "@slf4t/api/internal/loggers";
import { createResolver } from "@slf4t/api/spi";
import { builtinModule, INSPECT } from "@slf4t/runtime";
import {
  DEFAULT_RULES,
  deferText,
  InspectSanitizer,
  isDeferred,
  isObject,
  joinParts,
  type Representation,
  readProperty,
  representationOf,
} from "@slf4t/values";

/** Far more than the console itself would show. A record with more becomes text, as it does there. */
const MAX_VALUES = 10_000;

/**
 * Turns an argument of a console call into one of a log call. The console honours inspect methods and fields do not, so what
 * such a method hides must be gone before a record becomes fields.
 */
export function applyCustomInspect(arg: unknown): unknown {
  if (roleOf(arg) !== "record") return arg;
  try {
    const { inspectable, containers } = findInspectable(arg as object);
    if (inspectable.size === 0) return arg;
    return copyWith(containers, new Map([...inspectable].map((value) => [value, inspected(value)]))).get(arg);
  } catch {
    return deferText(joinParts, [arg]);
  }
}

type Container = { readonly shape: Representation["shape"]; readonly entries: [key: unknown, value: unknown][] };

/** The objects in `record` that have an inspect method, and the containers around them. Throws past the limit. */
function findInspectable(record: object): { inspectable: Set<object>; containers: Map<unknown, Container> } {
  const inspectable = new Set<object>();
  const containers = new Map<unknown, Container>();
  const queue = new Set<unknown>([record]);
  let count = 0;
  for (const value of queue) {
    const representation = tryRepresent(value);
    if (!representation) continue;
    if (hasCustomInspect(value as object, representation)) inspectable.add(value as object);
    else if (["record", "list", "map"].includes(representation.shape)) {
      const entries: Container["entries"] = [];
      for (const entry of entriesOf(representation)) {
        if (++count > MAX_VALUES) throw new RangeError("too many values");
        entries.push(entry);
        queue.add(entry[1]);
      }
      containers.set(value, { shape: representation.shape, entries });
    }
  }
  return { inspectable, containers };
}

/** Skips an object that has `toJSON` or cannot be read: the provider deals with both. */
function tryRepresent(value: unknown): Representation | undefined {
  try {
    return isObject(value) && !isDeferred(value) && !("toJSON" in value) ? representationOf(value) : undefined;
  } catch {
    return undefined;
  }
}

/** Built-ins such as URL have an inspect method too, but slf4t has its own representation for them. */
function hasCustomInspect(value: object, { content }: Representation): boolean {
  return content === value && typeof readProperty(value, INSPECT) === "function";
}

function* entriesOf({ shape, content }: Representation): Iterable<[unknown, unknown]> {
  if (shape === "map") yield* content;
  else if (shape === "list") for (const item of content) yield [undefined, item];
  else for (const key of Object.keys(content as object)) yield [key, readProperty(content as object, key)];
}

/** What an inspect method gives. Text is formatted later, when the provider's redaction is known. */
function inspected(value: object): unknown {
  const inspect = builtinModule<typeof import("node:util")>("util")?.inspect;
  const shown = new InspectSanitizer(DEFAULT_RULES, createResolver({}), inspect, "data").of(
    value,
    DEFAULT_RULES.maxDepth,
  );
  return isObject(shown) ? shown : deferText(joinParts, [value]);
}

/** Adds a copy of each container to `replacements`. All are made before any is filled, so that cycles stay cycles. */
function copyWith(containers: Map<unknown, Container>, replacements: Map<unknown, unknown>): Map<unknown, unknown> {
  for (const [original, { shape }] of containers) {
    replacements.set(original, shape === "list" ? [] : shape === "map" ? new Map() : {});
  }
  for (const [original, { entries }] of containers) {
    const copy = replacements.get(original);
    for (const [key, item] of entries) {
      const value = replacements.get(item) ?? item;
      if (Array.isArray(copy)) copy.push(value);
      else if (copy instanceof Map) copy.set(key, value);
      else Object.defineProperty(copy, key as string, { value, enumerable: true, writable: true, configurable: true });
    }
  }
  return replacements;
}
