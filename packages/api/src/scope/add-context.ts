import { addLayer } from "../fields/layer.js";
import { type FieldsSource, readPairs } from "../fields/read-pairs.js";
import { notice } from "../logger/failure.js";
import { routing } from "../logger/routing.js";

let hasWarned = false;

/**
 * Adds `fields` to the innermost `withContext` or request, for all later events in it: also those of the code that
 * called, and of work that is under way. Outside one it adds nothing, and warns once. Never throws.
 */
export function addContext(fields: FieldsSource): void {
  const scope = routing.storage?.getStore();
  if (scope?.frame) scope.frame.add(readPairs(fields));
  // An older copy's scope is a plain object.
  else if (scope?.context) Object.assign(scope, { context: addLayer(scope.context, readPairs(fields)) });
  else if (!hasWarned) {
    hasWarned = true;
    notice("addContext() was called outside any context, so its fields are lost. Call it inside withContext().");
  }
}
