import type { LogAttributes } from "@opentelemetry/api-logs";
import type { Fields } from "@slf4t/api";
import { type PlainValue, uniqueEntries } from "@slf4t/api/spi";

/** The SDK drops an attribute without a name, and cannot store one under this other name. */
const UNUSABLE_KEYS = ["", "__proto__"];

/**
 * Resolved fields as attributes. An error gives those of the semantic conventions for exceptions; what more it has,
 * such as a code or a cause, stays under `error`.
 */
export function attributesOf(fields: Fields): LogAttributes {
  const { name, message, stack, ...more } = Object(fields.get("error")) as Record<string, PlainValue>;
  if (typeof name !== "string" || typeof message !== "string") return toAttributes(fields, {});
  const exception = {
    "exception.type": name,
    "exception.message": message,
    ...(stack && { "exception.stacktrace": stack }),
  };
  return toAttributes(Object.keys(more).length > 0 ? fields.withError(more) : fields.without("error"), exception);
}

function toAttributes(fields: Fields, first: LogAttributes): LogAttributes {
  const entries = uniqueEntries(fields, [...UNUSABLE_KEYS, ...Object.keys(first)]);
  // The exception goes first, as the SDK drops the attributes past its limit.
  return { ...first, ...(Object.fromEntries(entries) as LogAttributes) };
}
