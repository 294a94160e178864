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

export function text(expression: RegExp): Matcher {
  return createMatcher(
    () => `text like ${expression}`,
    (actual) => typeof actual === "string" && expression.test(actual),
  );
}

/** A value whose JSON passes `test`. */
export function json(description: string, test: (text: string) => boolean): Matcher {
  return createMatcher(
    () => description,
    (actual) => actual !== undefined && test(JSON.stringify(actual)),
  );
}

export function anError(name: string, message: string, more: Record<string, unknown> = {}): Matcher {
  return having({ name, message, stack: text(/\S/), ...more });
}

export const absent: Matcher = createMatcher(
  () => "nothing",
  (actual) => actual === undefined,
);
