import { isObject } from "../objects/kind.js";
import { createError } from "./create-error.js";
import { isPlainError } from "./error-parts.js";

/**
 * A copy of plain data with a new Error in place of each written one, for readers that want real errors, such as
 * DevTools or an error tracker. The Error that was logged cannot be used: it still has what redaction hides.
 */
export function revivePlainErrors(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return value.map(revivePlainErrors);
  const record = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revivePlainErrors(item)]));
  return isPlainError(record) ? createError(record) : record;
}
