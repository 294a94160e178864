import type { Matcher } from "@slf4t/api/equality";
import { askCode, isParsedError } from "@slf4t/equality/internal";
import { isObject } from "@slf4t/values";
import { checkArgument, defineMatcher } from "./define-matcher.js";

export function instanceOf(type: abstract new (...args: never[]) => unknown): Matcher {
  checkArgument(
    "instanceOf",
    typeof type === "function" && (!!type.prototype || Object.hasOwn(type, Symbol.hasInstance)),
    type,
    "a class",
  );
  const source = Function.prototype.toString.call(type);
  const isBuiltIn = source.includes("[native code]");
  const isInstance = (actual: unknown): boolean => {
    if (actual instanceof type) return true;
    if (isObject(actual) && isParsedError(actual) && Object.getPrototypeOf(actual).constructor.name === type.name)
      return true;
    for (let link = isBuiltIn && Object(actual) === actual && actual; link; link = Object.getPrototypeOf(link)) {
      if (String(Object.getOwnPropertyDescriptor(link, "constructor")?.value) === source) return true;
    }
    return false;
  };
  return defineMatcher(
    "instanceOf",
    [type],
    (actual) => askCode(() => isInstance(actual)),
    () => type.name,
  );
}

// biome-ignore lint/suspicious/noExplicitAny: the predicate knows what it expects, and one that throws cannot tell
export function satisfies<Value = any>(predicate: (value: Value) => boolean, description?: string): Matcher {
  checkArgument("satisfies", typeof predicate === "function", predicate, "a function");
  checkArgument("satisfies", description === undefined || typeof description === "string", description, "a string");
  return defineMatcher(
    "satisfies",
    [predicate],
    (actual) => askCode(() => predicate(actual as Value)),
    () => description ?? (predicate.name || String(predicate).replace(/\s+/g, " ").slice(0, 80)),
  );
}
