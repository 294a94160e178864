import { ERROR_LINKS, ERROR_TEXTS } from "../errors/error-parts.js";
import { isObject, typeNameOf } from "../objects/kind.js";
import { readProperty, threw } from "../objects/threw.js";
import { httpSummary } from "./http-summary.js";

type Properties = Record<string, unknown>;

/** The properties under which an error is written. One that is `undefined` is left out. */
export function errorRecord(error: object): Properties {
  const name = readProperty(error, "name");
  const record: Properties = { name, message: readProperty(error, "message"), stack: readProperty(error, "stack") };
  const type = typeNameOf(error);
  if (type !== name && type !== "Object") record.type = type;

  const shown = shownPart(error);
  for (const key in shown) {
    if (!Object.hasOwn(shown, key) && (key in record || !isInheritedData(shown, key))) continue;
    if (!ERROR_TEXTS.includes(key) && key !== "cause") copy(shown, key, record);
  }
  for (const key of ERROR_LINKS) {
    const owner = key === "cause" ? error : shown;
    if (key in owner && !(key in record)) copy(owner, key, record);
  }
  // got's response is not enumerable, and it alone has the status.
  if ("response" in shown && !("response" in record)) record.response = httpSummary(readProperty(shown, "response"));
  return record;
}

/** http-errors keeps `status` on the prototype. Code stands there too, and constants such as a DOMException's. */
function isInheritedData(heir: object, key: string): boolean {
  const owner = Object.getPrototypeOf(heir);
  const property = Object.getOwnPropertyDescriptor(owner, key);
  if (!property) return isInheritedData(owner, key);
  return /^[a-z]/.test(key) && /^(string|number|boolean)$/.test(typeof property.value);
}

/** What an error's toJSON leaves out is hidden, also where that fails. */
function shownPart(error: object): object {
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
  if (key === "__proto__") Object.defineProperty(record, key, { value, enumerable: true });
  else if (value !== undefined) record[key] = value;
}
