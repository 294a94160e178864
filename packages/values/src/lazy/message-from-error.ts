import { messageOf } from "../objects/threw.js";
import { maskUrlPasswords } from "../rules/credentials.js";
import { MASK } from "../rules/value-rules.js";
import type { PartFormat } from "../text/format-text.js";
import { type DeferredText, deferText } from "./deferred.js";

const redactErrorMessage: PartFormat = ([message], _, { redaction }) => {
  const inError = redaction?.("error");
  return inError === true || inError?.("message") === true ? MASK : maskUrlPasswords(message as string);
};

/** An error's message, for use as the event's. What is hidden under the field `error` is hidden here too. */
export function messageFromError(error: unknown): DeferredText {
  return deferText(redactErrorMessage, [messageOf(error)]);
}
