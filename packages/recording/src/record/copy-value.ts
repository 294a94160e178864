import type { Resolver } from "@slf4t/api/spi";
import { comparedKeys, hasPrivateState, isComparedByReference, shapeOf } from "@slf4t/equality/internal";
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
    const isPrivate = hasPrivateState(source);
    if (isPrivate || isWrittenByOwnCode(source, kind)) onInexact?.();
    // Forwarded methods would be compared as an error's own properties, or would read the original's items.
    return ++count > MAX_OBJECTS || isComparedByReference(source, kind) || (isPrivate && kind !== "Object");
  };
  return snapshot(value, { resolve, keep, onKeep: onInexact, keysOf, pin, wrap });
}

/** A private method throws on a copy. If the class has one, the copy's methods and getters run on the original. */
function wrap(copy: object, source: object): object {
  if (!hasPrivateState(source)) return copy;
  for (let owner = Object.getPrototypeOf(source); Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner)) {
      // The snapshot pins toJSON to what it gives now.
      if (key === "constructor" || key === "toJSON" || Object.hasOwn(source, key)) continue;
      const get = (): unknown => {
        const member: unknown = Reflect.get(source, key);
        return typeof member === "function" ? member.bind(source) : member;
      };
      Object.defineProperty(copy, key, { get, configurable: true });
    }
  }
  return copy;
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
