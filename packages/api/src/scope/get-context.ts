import { type Fields, LayeredFields } from "../fields/fields.js";
import { routing } from "../logger/routing.js";

/**
 * The fields of the current context, as they are now: empty outside any, and not redacted.
 *
 * @example
 * const requestId = getContext().get("requestId");
 */
export function getContext(): Fields {
  return new LayeredFields(routing.storage?.getStore()?.context, []);
}
