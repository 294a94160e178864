import { LogEvent } from "@slf4t/api";
import { resolveEvent } from "@slf4t/api/spi";
import { isObject, kindOfValue, readProperty } from "@slf4t/values";
import { WIDE_RULES } from "../record/written-event.js";

// A matcher can read data that is never written: a property that a toJSON hides, or one that was set after the call.
// The serialized value lacks that data, but also the types. A view has the logged types and only the serialized data.

const originals = new WeakMap<object, object>();

/** The logged object, if `value` is a view of one. */
export function originalOf(value: unknown): object | undefined {
  return isObject(value) ? originals.get(value) : undefined;
}

/** How `value` would be written now. */
export function plainOf(value: unknown): unknown {
  return resolveEvent(LogEvent.of({ level: "info", fields: { value } }), WIDE_RULES).fields.get("value");
}

/**
 * `value` with only the data in `written`, its serialization at the call. Returns `value` itself if it has no other.
 */
export function writtenView(value: unknown, written: unknown): unknown {
  if (Object.is(value, written)) return value;
  if (!isObject(written)) return plainOf(value) === written ? value : written;
  if (!isObject(value)) return written;
  const kind = kindOfValue(value);
  if (Array.isArray(written) ? kind !== "Array" : !/^(Object|Error|opaque)$/.test(kind)) return value;

  const entries = Object.entries(written).map(
    ([key, item]) => [key, writtenView(readProperty(value, key), item)] as const,
  );
  // An error's `type` is written, and is no property.
  const isSame = entries.every(
    ([key, item]) =>
      Object.is(item, readProperty(value, key)) || (kind === "Error" && key === "type" && !(key in value)),
  );
  if (!Array.isArray(written)) return isSame && !hasUnwritten(value, written) ? value : createView(value, entries);
  return isSame && written.length === (value as unknown[]).length ? value : entries.map(([, item]) => item);
}

function hasUnwritten(value: object, written: object): boolean {
  const isUnwritten = (key: string): boolean => !Object.hasOwn(written, key) && isData(readProperty(value, key));
  for (let owner = value; owner; owner = Object.getPrototypeOf(owner)) {
    if (Object.getOwnPropertyNames(owner).some((key) => key !== "__proto__" && isUnwritten(key))) return true;
  }
  return false;
}

function isData(value: unknown): boolean {
  return value !== undefined && typeof value !== "function";
}

/** What a library knows its objects by, as zod does in its own `instanceof`. */
function isBrand(value: object, key: string | symbol): boolean {
  return (
    typeof key === "symbol" || (key[0] === "_" && Object.getOwnPropertyDescriptor(value, key)?.enumerable === false)
  );
}

/** Its methods run on the original, whose private state they may need. */
function createView(value: object, entries: readonly (readonly [string, unknown])[]): object {
  const shown = Object.fromEntries(entries);
  const view = new Proxy(Object.setPrototypeOf({ ...shown }, Object.getPrototypeOf(value)), {
    get(_, key) {
      if (Object.hasOwn(shown, key)) return shown[key as string];
      const found = readProperty(value, key);
      if (typeof found !== "function") return isBrand(value, key) ? found : undefined;
      if (key === "toJSON") return () => shown;
      return key === "constructor" || key in Object.prototype ? found : found.bind(value);
    },
  });
  originals.set(view, value);
  return view;
}
