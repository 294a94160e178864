import { messageOf } from "../objects/threw.js";
import { redactionInError } from "../rules/credentials.js";
import { readErrorRecord } from "../rules/representation.js";
import { MASK, maskText, type ValueRules } from "../rules/value-rules.js";
import type { PartFormat } from "../text/format-text.js";
import { type DeferredText, deferText } from "./deferred.js";

/** An error's message, for use as the event's. What is hidden under the field `error` is hidden here too. */
export function messageFromError(error: unknown): DeferredText {
  // Not an argument of the text, since providers run serializers on those, which may drop the secret and keep its quote.
  const record = readErrorRecord(error);
  const format: PartFormat = ([message], _, rules) => redactErrorMessage(message as string, record, "error", rules);
  return deferText(format, [messageOf(error)]);
}

/** The `message` of the error that has this `record`, as it is written under the field `key`. */
export function redactErrorMessage(message: string, record: object, key: string, rules: ValueRules): string {
  const outer = rules.redaction?.(key);
  if (outer === true || outer?.("message") === true) return MASK;
  return maskText(message, redactionInError(rules, outer, record));
}
