import { hasPrivateState } from "@slf4t/equality/internal";
import { INSPECT } from "@slf4t/runtime";
import { defineValue } from "@slf4t/values";

/** Where a value is in an event: in a field, or among the arguments of a message or of formatted text. */
export type Place = "field" | "text";

/**
 * Private fields cannot be copied. If a class may have any, the copy forwards its methods and getters to the original.
 * Only serializers and inspect methods call those. All other output comes from the copy.
 */
export function sharePrivateState(copy: object, source: object, kind: string, place: Place): object {
  const prototype = Object.getPrototypeOf(source);
  const isInstance = kind === "Object" || kind === "Error" || kind === "opaque";
  if (!isInstance || !prototype || prototype === Object.prototype) return copy;
  const hasNoKeys = kind !== "Error" && Object.keys(source).length === 0;
  if (!hasNoKeys && !hasPrivateState(source)) return copy;
  if (place === "text" && kind !== "Error" && !("toJSON" in source)) {
    // `%o` would print the proxy. Serializers do not run on text, so only a class that formats itself needs its state.
    return INSPECT in source ? source : keepConversions(copy, source);
  }
  return new Proxy(copy, {
    get(target, key, receiver) {
      if (Object.hasOwn(target, key) || key === "constructor") return Reflect.get(target, key, receiver);
      const member: unknown = Reflect.get(source, key);
      return typeof member === "function" ? member.bind(source) : member;
    },
  });
}

/** Makes `copy` convert to the string and number that `source` converts to now, for `%s` and `%d`. */
function keepConversions(copy: object, source: object): object {
  if (!(Symbol.toPrimitive in source || isUserDefined(source.toString) || isUserDefined(source.valueOf))) return copy;
  const text = String(source);
  const number = Number(source);
  // A provider may copy it again to redact it. That copy must not return the unredacted text.
  function convert(this: object, hint: string): unknown {
    if (this !== copy) throw new TypeError("its state is private");
    return hint === "number" ? number : text;
  }
  defineValue(copy, Symbol.toPrimitive, convert, false);
  return copy;
}

/** Checks the source text, because each realm has its own built-in functions. */
function isUserDefined(method: unknown): boolean {
  return !String(method).includes("[native code]");
}
