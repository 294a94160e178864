import { addLayer } from "../fields/layer.js";
import { type FieldsSource, readPairs } from "../fields/read-pairs.js";
import { noticeOnce } from "../logger/notice-once.js";
import { routing } from "../logger/routing.js";

const warnOnce = /* @__PURE__ */ noticeOnce();

/**
 * Adds `fields` to the innermost `withContext` or request, for all later events in it: also those of the code that
 * called, and of work that is under way. Outside one, or once the request has ended, it adds nothing and warns once.
 * Never throws.
 *
 * @example
 * withContext({ requestId: "r-1" }, () => {
 *   addContext({ userId: 7 });
 *   log.info("signed in"); // has requestId and userId
 * });
 */
export function addContext(fields: FieldsSource): void {
  const scope = routing.storage?.getStore();
  if (scope?.frame) scope.frame.add(readPairs(fields));
  // An older copy's scope is a plain object.
  else if (scope?.context) Object.assign(scope, { context: addLayer(scope.context, readPairs(fields)) });
  else warnOnce("addContext() was called outside any context, so its fields are lost. Call it inside withContext().");
}
