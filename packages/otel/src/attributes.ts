import type { LogAttributes } from "@opentelemetry/api-logs";
import { Fields } from "@slf4t/api";
import { type PlainValue, uniqueEntries } from "@slf4t/api/spi";
import { readProperty } from "@slf4t/values";

/** The SDK drops an attribute without a name, and cannot store one under this other name. */
const UNUSABLE_KEYS = ["", "__proto__"];
/** Inside an attribute, the SDK drops a record that has a key `constructor`, and loses the key `__proto__`. */
const UNUSABLE_INSIDE = ["constructor", "__proto__"];

/**
 * Resolved fields as attributes. An error gives those of the semantic conventions for exceptions; its other properties,
 * such as a code or a cause, stay under `error`. `errorKey` is the field that holds the error, and `original` is the
 * error as it was logged.
 */
export function attributesOf(fields: Fields, errorKey: string, original: unknown): LogAttributes {
  const { name, message, stack, ...more } = Object(fields.get(errorKey)) as Record<string, PlainValue>;
  if (typeof name !== "string" || typeof message !== "string") return toAttributes(fields, {});
  const type = subclassOf(original) ?? name;
  if (type !== name) more.name = name;
  const exception = {
    "exception.type": type,
    "exception.message": message,
    ...(stack && { "exception.stacktrace": stack }),
  };
  const renamed = errorKey === "error" ? fields : fields.without(errorKey);
  return toAttributes(Object.keys(more).length > 0 ? renamed.withError(more) : renamed.without("error"), exception);
}

/**
 * Read from the error itself, as a written `type` may be its own property, such as body-parser's "entity.too.large".
 */
function subclassOf(error: unknown): string | undefined {
  const name = readProperty(Object(readProperty(Object(error), "constructor")), "name");
  return typeof name === "string" && !/^(Error|Object|DOMException|)$/.test(name) ? name : undefined;
}

function toAttributes(fields: Fields, first: LogAttributes): LogAttributes {
  const entries = uniqueEntries(fields, [...UNUSABLE_KEYS, ...Object.keys(first)]).map(([key, value]) => [
    key,
    withUsableKeys(value as PlainValue),
  ]);
  // The exception goes first, as the SDK drops the attributes past its limit.
  return { ...first, ...(Object.fromEntries(entries) as LogAttributes) };
}

/** A key that the SDK cannot take gets a `_` prefix. */
function withUsableKeys(value: PlainValue): PlainValue {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(withUsableKeys);
  const entries = Object.entries(value).map(([key, item]): [string, unknown] => [key, withUsableKeys(item)]);
  const needsRenaming = UNUSABLE_INSIDE.some((key) => Object.hasOwn(value, key));
  return Object.fromEntries(needsRenaming ? uniqueEntries(Fields.of(entries), UNUSABLE_INSIDE) : entries) as PlainValue;
}
