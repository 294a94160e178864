import { Fields } from "@slf4t/api";
import { isDeferred, isError, isObject, rebuildError } from "@slf4t/values";

/** If a serializer or a censor has turned the Error `original` into a record, makes it an Error again, so that it prints as one. */
export function keepErrorClass(result: unknown, original: unknown): unknown {
  const isRecord = isObject(result) && !isError(result) && !isDeferred(result);
  return isRecord && isError(original) ? rebuildError(Fields.of(result).toObject(), original) : result;
}
