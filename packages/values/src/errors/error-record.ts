import { isError, isObject, typeNameOf } from "../objects/kind.js";
import { defineValue } from "../objects/properties.js";
import { readProperty, threw } from "../objects/threw.js";
import { httpSummary } from "../rules/http-summary.js";
import { ERROR_LINKS, ERROR_TEXTS, ORIGINAL_ERROR_KEY } from "./error-parts.js";

type Properties = Record<string, unknown>;

/** The properties to write for an error.  */
export function errorRecord(error: object): Properties {
  const name = readProperty(error, "name");
  const record: Properties = { name, message: readProperty(error, "message"), stack: readProperty(error, "stack") };
  const type = typeNameOf(error);
  if (type !== name && type !== "Object") record.type = type;

  const visible = visibleProperties(error);
  for (const key in visible) {
    if (!Object.hasOwn(visible, key) && (key in record || !isInheritedData(visible, key))) continue;
    if (!ERROR_TEXTS.includes(key) && key !== "cause") copy(visible, key, record);
  }
  for (const key of ERROR_LINKS) {
    const owner = key === "cause" ? error : visible;
    if (key in owner && !(key in record)) copy(owner, key, record);
  }
  if (ORIGINAL_ERROR_KEY in error && !(ORIGINAL_ERROR_KEY in record || "cause" in record)) {
    const original = readProperty(error, ORIGINAL_ERROR_KEY);
    if (isError(original)) record.cause = original;
  }
  // got's response is not enumerable, and it alone has the status.
  if ("response" in visible && !("response" in record))
    record.response = httpSummary(readProperty(visible, "response"));
  return record;
}

/** http-errors keeps `status` on the prototype. Methods and constants, such as a DOMException's, are skipped. */
function isInheritedData(object: object, key: string): boolean {
  const owner = Object.getPrototypeOf(object);
  const property = Object.getOwnPropertyDescriptor(owner, key);
  if (!property) return isInheritedData(owner, key);
  return /^[a-z]/.test(key) && /^(string|number|boolean)$/.test(typeof property.value);
}

/** What an error's toJSON leaves out is not written, even if toJSON throws. */
function visibleProperties(error: object): object {
  try {
    const { toJSON } = error as { toJSON?: unknown };
    const result = typeof toJSON === "function" ? toJSON.call(error) : error;
    return isObject(result) ? result : {};
  } catch (thrown) {
    return { toJSON: threw(thrown) };
  }
}

function copy(source: object, key: string, record: Properties): void {
  const value = readProperty(source, key);
  if (key === "__proto__") defineValue(record, key, value, true);
  else if (value !== undefined) record[key] = value;
}
