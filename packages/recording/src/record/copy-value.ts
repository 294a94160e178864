import type { Resolver } from "@slf4t/api/spi";
import { comparedKeys, isComparedByReference, shapeOf } from "@slf4t/equality/internal";
import { ERROR_LINKS, isEnumerable, type Kind, typeNameOf } from "@slf4t/values";
import { snapshot } from "@slf4t/values/snapshot";

/** Getters that make new objects can describe a value without end. */
const MAX_OBJECTS = 1_000_000;

/**
 * A snapshot that equals `value` now, with `resolve` applied throughout. Kept by reference are objects that compare
 * themselves, objects whose state cannot be read, and whatever lies too deep or past the first million objects.
 *
 * `onInexact` is called if the copy may come to be written otherwise than `value` is now: a part is kept by
 * reference, or is written by its own code.
 */
export function copyValue(value: unknown, resolve: Resolver = (item) => item, onInexact?: () => void): unknown {
  let count = 0;
  const keep = (source: object): boolean => {
    const kind = shapeOf(source);
    if (isWrittenByOwnCode(source, kind)) onInexact?.();
    return ++count > MAX_OBJECTS || isComparedByReference(source, kind);
  };
  return snapshot(value, { resolve, keep, onKeep: onInexact, keysOf, pin });
}

function keysOf(source: object, kind: Kind): PropertyKey[] {
  return kind === "Error" ? [...comparedKeys(source, kind), "stack"] : comparedKeys(source, kind);
}

/** A pinned toJSON must not be among the compared properties, as an error's or an enumerable one would be. */
function pin(source: object, kind: Kind): boolean {
  return kind === "Object" && typeof (source as Date).toJSON === "function" && !isEnumerable(source, "toJSON");
}

function isWrittenByOwnCode(source: object, kind: Kind): boolean {
  if (kind === "bytes") return false;
  if (kind === "Error") {
    const isInherited = (key: string): boolean => key in source && !Object.hasOwn(source, key);
    return "toJSON" in source || ERROR_LINKS.some(isInherited) || isInherited("response");
  }
  if (kind === "Object") return "toJSON" in source || Symbol.iterator in source || Symbol.toStringTag in source;
  return typeNameOf(source) !== kind || Object.hasOwn(source, "toJSON");
}
