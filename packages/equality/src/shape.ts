import { LAYER } from "@slf4t/api/internal/events";
import { isEnumerable, isObject, type Kind, kindOf, readProperty, tagOf, typeNameOf } from "@slf4t/values";
import { isParsedError } from "./parsed-error.js";
import { sourceOfClass } from "./private-state.js";

/** Like `kindOf`, but an object that cannot be read as its kind, such as a revoked proxy, is opaque. */
export function shapeOf(value: object): Kind {
  try {
    const isLiteral = Object.getPrototypeOf(value) === Object.prototype && !(Symbol.toStringTag in value);
    const kind = isLiteral ? "Object" : kindOf(value);
    probe(value, kind);
    return kind;
  } catch {
    return "opaque";
  }
}

/** Throws early for a proxy or a fake built-in that would throw halfway through a comparison or a copy. */
function probe(value: object, kind: Kind): void {
  if (kind === "bytes") return;
  Object.getOwnPropertySymbols(value);
  if (kind === "Date" || kind === "boxed") unbox(value);
  else if (kind === "URL" || kind === "RegExp") String(value);
  else if (/^(Array|Map|Set|Headers|URLSearchParams)$/.test(kind)) (value as Set<unknown>).keys().next();
}

/** Whether an object answers every call, whatever its name. */
export function isMock(value: object): boolean {
  return typeof readProperty(value, "slf4t: no such method") === "function";
}

/** The method `name` of `value`, if it has one that can be read. What a mock makes up for any name is none. */
export function methodOf(value: unknown, name: PropertyKey): ((...args: unknown[]) => unknown) | undefined {
  try {
    if (!isObject(value)) return undefined;
    const owner = value as Record<PropertyKey, unknown>;
    const method = owner[name];
    if (typeof method !== "function" || isMock(value)) return undefined;
    return (...args) => Reflect.apply(method, value, args);
  } catch {
    return undefined;
  }
}

/** The properties in which engines keep an error's location. Like the stack, they are not compared. */
const ERROR_ORIGIN = /^(line|column|sourceURL|original(Line|Column)|fileName|(line|column)Number)$/;

/** The keys that count in a comparison: the own enumerable ones, and for an error all but those of its stack. */
export function comparedKeys(value: object, kind: Kind): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(value).filter((key) => isEnumerable(value, key));
  if (kind === "Error") {
    const names = Object.getOwnPropertyNames(value).filter(
      (key) => isEnumerable(value, key) || !ERROR_ORIGIN.test(key),
    );
    return [...new Set(["name", "message", ...names.filter((key) => key !== "stack")]), ...symbols];
  }
  // Their own keys are their content again, or a runtime's internals.
  if (/^(bytes|Headers|URL)/.test(kind) || LAYER in value) return [];
  const keys = kind === "boxed" ? Object.keys(value).slice((unbox(value) as string).length ?? 0) : Object.keys(value);
  return symbols.length > 0 ? [...keys, ...symbols] : keys;
}

/** Whether two objects are of one class. A built-in class counts as one in all realms. */
export function haveSameType(a: object, b: object): boolean {
  const first = Object.getPrototypeOf(a);
  const second = Object.getPrototypeOf(b);
  const isKnownByName = isParsedError(a) || isParsedError(b) || (isBuiltIn(first) && isBuiltIn(second));
  return first === second || (isKnownByName && typeNameOf(a) === typeNameOf(b));
}

/** Whether an object is of no class but `Object`, or of none at all, as parsers of query strings make them. */
export function isRecord(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  const inheritsFromClass =
    prototype !== null && Object.getPrototypeOf(prototype) !== null && "constructor" in prototype;
  return typeNameOf(value) === "Object" && !inheritsFromClass;
}

function isBuiltIn(prototype: object | null): boolean {
  return /\{\s*\[native code\]\s*\}$/.test(sourceOfClass(prototype));
}

export function comparesItself(value: object): boolean {
  return methodOf(value, "equals") !== undefined || methodOf(value, "compareTo") !== undefined;
}

/** What an object's `toJSON` gives, unless that is one of its own kind or a throw. */
export function jsonOf(value: object): unknown {
  try {
    const json = methodOf(value, "toJSON")?.();
    // A result with the same toJSON, such as the object itself or a copy of it, would be asked again without end.
    return isObject(json) && readProperty(json, "toJSON") === readProperty(value, "toJSON") ? undefined : json;
  } catch {
    return undefined;
  }
}

/** The primitive inside a Date or a boxed value, whatever its own `valueOf` says. Throws on a fake one. */
export function unbox(value: object): unknown {
  const type = tagOf(value) as "Number";
  return globalThis[type].prototype.valueOf.call(value);
}
