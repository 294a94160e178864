import { createError, isObject, isPlainError } from "@slf4t/values";

/**
 * A resolved value, with a new Error in place of each written one, so that DevTools links its stack to the source.
 * The Error that was logged cannot be used: the console would show what redaction hides.
 */
export function reviveErrors(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return value.map(reviveErrors);
  const record = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, reviveErrors(item)]));
  return isPlainError(record) ? createError(record) : record;
}
