import { Fields } from "@slf4t/api";
import { createError, defineValue, ERROR_LINKS, isDeferred, isObject } from "@slf4t/values";
import { isError } from "./is-error.js";

/** An Error of the class of `model` that has `properties`, and nothing else of `model` but its name. */
export function rebuildError(properties: Record<string, unknown>, model: object): Error {
  const given = Object.fromEntries(Object.entries(properties).filter(([, value]) => value !== undefined));
  const error = createError({ name: (model as Error).name, message: "", ...given }, Object.getPrototypeOf(model));
  // The class's own code may need private state, which the copy lacks.
  for (const key of ["toJSON", "stack", ...ERROR_LINKS]) {
    if (key in error && !Object.hasOwn(error, key)) defineValue(error, key, undefined, false);
  }
  return error;
}

/** `shown`, which was made of `original`. Where that is an Error, a record becomes one again, to read as one in a text. */
export function keepingError(shown: unknown, original: unknown): unknown {
  const isRecord = isObject(shown) && !isError(shown) && !isDeferred(shown);
  return isRecord && isError(original) ? rebuildError(Fields.of(shown).toObject(), original) : shown;
}
