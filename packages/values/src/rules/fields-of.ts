import { isObject, kindOf } from "../objects/kind.js";
import { eventSummary } from "./dom-event.js";
import { httpSummary } from "./http-summary.js";
import { BASIC_RULES, type Resolver } from "./value-rules.js";
import { ValueWalk } from "./value-walk.js";

/**
 * The record whose properties become fields when `source` is spread. After that no rule knows what they came from, so
 * the rules for a toJSON, an error or a request are applied now.
 */
export function fieldsOf(source: object, resolve: Resolver): object {
  if (kindOf(source) === "Error") {
    const plain = new ValueWalk(BASIC_RULES, resolve).plain(source, 0) as Record<string, unknown>;
    return Object.fromEntries(Object.keys(source).map((key) => [key, plain[key]]));
  }
  const { toJSON } = source as { toJSON?: unknown };
  if (typeof toJSON !== "function") return httpSummary(source) ?? eventSummary(source) ?? source;
  const result = toJSON.call(source);
  return isObject(result) ? result : { fields: source };
}
