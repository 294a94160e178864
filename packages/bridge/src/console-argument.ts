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
import { snapshot } from "@slf4t/values/snapshot";

/** Far more than the console itself would show. A record with more becomes text, as it does there. */
const MAX_VALUES = 10_000;
const CONTAINERS: readonly unknown[] = ["record", "list", "map"];

/**
 * Turns an argument of a console call into one of a log call. The console honours inspect methods and fields do not, so what
 * such a method hides must be gone before a record becomes fields.
 */
export function applyCustomInspect(arg: unknown): unknown {
  if (roleOf(arg) !== "record") return arg;
  const results = new Set<unknown>();
  let count = 0;
  const copy = snapshot(arg, {
    resolve(value) {
      // Throwing ends the copy of a collection that has no end.
      if (++count > MAX_VALUES) throw new RangeError("too many values");
      if (!hasCustomInspect(value)) return value;
      const result = inspected(value as object);
      results.add(result);
      return result;
    },
    keep: (source) => results.has(source) || !CONTAINERS.includes(tryRepresent(source)?.shape),
  });
  if (count > MAX_VALUES) return deferText(joinParts, [arg]);
  return results.size > 0 ? copy : arg;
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
function hasCustomInspect(value: unknown): boolean {
  return (
    isObject(value) && tryRepresent(value)?.content === value && typeof readProperty(value, INSPECT) === "function"
  );
}

/** What an inspect method gives. Text is formatted later, when the provider's redaction is known. */
function inspected(value: object): unknown {
  const inspect = builtinModule<typeof import("node:util")>("util")?.inspect;
  try {
    const sanitizer = new InspectSanitizer(DEFAULT_RULES, createResolver({}), inspect, "data");
    const shown = sanitizer.of(value, DEFAULT_RULES.maxDepth);
    if (isObject(shown)) return shown;
  } catch {
    // The text then has the marker of what was thrown.
  }
  return deferText(joinParts, [value]);
}
