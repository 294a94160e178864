import { Fields, type LogEvent } from "@slf4t/api";
import { errorKeyOf } from "@slf4t/api/internal/events";

/**
 * The fields of `resolved`, with `err` renamed to `error` if it holds the event's error. Only the `original` event can
 * tell, since a resolved Error is plain data.
 */
export function fieldsWithErrAsError(resolved: LogEvent, original: LogEvent): Fields {
  if (errorKeyOf(original.fields) === "error") return resolved.fields;
  return Fields.of([...resolved.fields].map(([key, value]) => [key === "err" ? "error" : key, value]));
}
