import type { Matcher } from "@slf4t/api/equality";
import { messageOf } from "@slf4t/api/internal";
import { createMatcher } from "@slf4t/api/internal/equality";
import { demand } from "./define-matcher.js";

/** An instance of `type` or of a subclass. A built-in class counts as one in all realms, as Jest needs. */
export function instanceOf(type: abstract new (...args: never[]) => unknown): Matcher {
  demand(
    "instanceOf",
    typeof type === "function" && (!!type.prototype || Object.hasOwn(type, Symbol.hasInstance)),
    type,
    "a class",
  );
  const source = Function.prototype.toString.call(type);
  const isBuiltIn = source.includes("[native code]");
  return createMatcher(
    () => `match.instanceOf(${type.name})`,
    (actual) => {
      if (actual instanceof type) return true;
      for (let link = isBuiltIn && Object(actual) === actual && actual; link; link = Object.getPrototypeOf(link)) {
        if (String(Object.getOwnPropertyDescriptor(link, "constructor")?.value) === source) return true;
      }
      return false;
    },
  );
}

/** A value for which `predicate` is true. `description` stands for it in a report. */
// biome-ignore lint/suspicious/noExplicitAny: the predicate knows what it expects, and one that throws only fails
export function satisfies<Value = any>(predicate: (value: Value) => boolean, description?: string): Matcher {
  demand("satisfies", typeof predicate === "function", predicate, "a function");
  demand("satisfies", description === undefined || typeof description === "string", description, "a string");
  return createMatcher(
    () => `match.satisfies(${description ?? (predicate.name || String(predicate).replace(/\s+/g, " ").slice(0, 80))})`,
    (actual) => {
      try {
        const verdict: unknown = predicate(actual as Value);
        // A promise is truthy, and would pass whatever it came to.
        return typeof (verdict as Promise<unknown>)?.then === "function" ? "it returned a promise" : Boolean(verdict);
      } catch (thrown) {
        return `it threw: ${messageOf(thrown)}`;
      }
    },
  );
}
