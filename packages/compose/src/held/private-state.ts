import { hasPrivateState } from "@slf4t/equality/internal";
import { INSPECT } from "@slf4t/runtime";
import { defineValue } from "@slf4t/values";

/** Where a value stands in an event: in a field, or among the arguments of a message or of formatted text. */
export type Place = "field" | "text";

/**
 * Private state cannot be copied, so if a class may have some, its methods and getters go to the original. Only
 * a serializer or an inspect method calls those: what is written otherwise is the copy's own.
 */
export function sharePrivateState(copy: object, source: object, kind: string, place: Place): object {
  const prototype = Object.getPrototypeOf(source);
  const isInstance = kind === "Object" || kind === "Error" || kind === "opaque";
  if (!isInstance || !prototype || prototype === Object.prototype) return copy;
  const showsNothing = kind !== "Error" && Object.keys(source).length === 0;
  if (!showsNothing && !hasPrivateState(source)) return copy;
  if (place === "text" && kind !== "Error" && !("toJSON" in source)) {
    // `%o` would show the proxy. No serializer comes here, so only a class that formats itself needs its state.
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

/** Has `copy` turn into the text and the number that `source` turns into now, as `%s` and `%d` ask of it. */
function keepConversions(copy: object, source: object): object {
  if (!(Symbol.toPrimitive in source || isOwnCode(source.toString) || isOwnCode(source.valueOf))) return copy;
  const text = String(source);
  const number = Number(source);
  // A provider's redacted copy of the copy must not give what the original gave.
  function convert(this: object, hint: string): unknown {
    if (this !== copy) throw new TypeError("its state is private");
    return hint === "number" ? number : text;
  }
  defineValue(copy, Symbol.toPrimitive, convert, false);
  return copy;
}

/** By its source, as each realm has other built-in methods. */
function isOwnCode(method: unknown): boolean {
  return !String(method).includes("[native code]");
}
