import type { Matcher } from "@slf4t/api/equality";
import { createMatcher, describeValue } from "@slf4t/equality/internal";

/** An object with these properties, and any others. */
export function having(properties: Record<string, unknown>): Matcher {
  return createMatcher(
    () => describeValue(properties, 400).replace(/ }$/, ", … }"),
    (actual, comparing) =>
      typeof actual === "object" &&
      actual !== null &&
      Object.entries(properties)
        .map(([key, wanted]) => comparing.compareProperty(wanted, actual, key))
        .every(Boolean),
  );
}

/** An object with one property, under whichever of `keys` the provider chooses. */
export function onlyField(keys: readonly string[], wanted: Matcher): Matcher {
  return createMatcher(
    () => `{ ${keys.join(" or ")}: ${describeValue(wanted, 400)} }`,
    (actual, comparing) => {
      const [key = "", ...others] = Object.keys(Object(actual));
      return keys.includes(key) && others.length === 0 && comparing.compareProperty(wanted, actual as object, key);
    },
  );
}

function satisfying(description: string, test: (actual: unknown) => boolean): Matcher {
  return createMatcher(() => description, test);
}

export function text(expression: RegExp): Matcher {
  return satisfying(`text like ${expression}`, (actual) => typeof actual === "string" && expression.test(actual));
}

/** A value whose JSON passes `test`. */
export function json(description: string, test: (text: string) => boolean): Matcher {
  return satisfying(description, (actual) => actual !== undefined && test(JSON.stringify(actual)));
}

export function anError(name: string, message: string, more: Record<string, unknown> = {}): Matcher {
  return having({ name, message, stack: text(/\S/), ...more });
}

export const absent: Matcher = satisfying("nothing", (actual) => actual === undefined);
