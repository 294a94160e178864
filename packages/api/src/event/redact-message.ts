import {
  DEFAULT_RULES,
  MASK,
  messageOf,
  readErrorRecord,
  redactErrorMessage,
  resolverOf,
  type ValueRules,
} from "@slf4t/values";
import { layerOf } from "../fields/fields.js";
import { deriveEvent, type LogEvent } from "./log-event.js";
import { type HasOrigin, type MessageOrigin, ORIGIN, originOf } from "./message-origin.js";
import { hasError, indexOfQuote, type QuotedError, quotedErrors } from "./quoted-errors.js";

/** The shortest substring by which a piece of a secret is recognized. */
const MIN_MATCH = 4;

/**
 * `event`, with the objects in its message and the errors that it quotes redacted as `rules` say. `resolveEvent` does
 * this; a provider that reads the message itself calls it first. The RegExps of `redact` are applied later, as the text
 * is written.
 */
export function redactMessage(event: LogEvent, rules: ValueRules): LogEvent {
  // Most events need nothing, and this much is small enough to be inlined.
  return originOf(event) || hasError(layerOf(event.fields)) ? withRedactedMessage(event, rules) : event;
}

function withRedactedMessage(event: LogEvent, rules: ValueRules): LogEvent {
  const origin = originOf(event);
  const quoted = (event as HasOrigin)[ORIGIN] === null ? undefined : quotedErrors(event);
  if (!origin && !quoted) return event;
  const redacted = deriveEvent(event, event.fields);
  if (origin) redacted.message = redactedText(event.message, origin, rules);
  for (const each of quoted ?? []) redacted.message = redactedQuote(redacted.message, each, rules);
  redacted[ORIGIN] = null;
  return redacted;
}

function redactedText(message: string, origin: MessageOrigin, rules: ValueRules): string {
  const mayMask = rules.redaction !== undefined || origin.hasError;
  const hasUsualLimits = rules.maxDepth === DEFAULT_RULES.maxDepth && rules.maxSize === DEFAULT_RULES.maxSize;
  if ((!mayMask && hasUsualLimits) || origin.text === "") return message;
  const redacted = resolverOf(origin.settle)(origin.source, rules) as string;
  if (message === origin.text) return redacted;
  if (redacted === origin.text) return message;
  // The message was changed on its way here. It may quote the original whole, in part, or not at all.
  const hidden = mayMask ? secretSubstrings(origin.text, redacted) : new Set<string>();
  return message
    .split(origin.text)
    .map((part) => maskSubstrings(part, hidden))
    .join(redacted);
}

/** `message`, in which the quote of an error's message hides what that error hides. */
function redactedQuote(message: string, { key, error }: QuotedError, rules: ValueRules): string {
  const original = messageOf(error);
  const start = indexOfQuote(message, original);
  if (start < 0 || original.length < MIN_MATCH) return message;
  const redacted = redactErrorMessage(original, readErrorRecord(error), key, rules);
  if (redacted === original) return message;
  if (message.includes(original)) return message.split(original).join(redacted);
  if (message.startsWith(redacted, start)) return message;
  return message.slice(0, start) + maskSubstrings(message.slice(start), secretSubstrings(original, redacted));
}

/** The substrings that only the unredacted text has. Each overlaps a secret. */
function secretSubstrings(original: string, redacted: string): Set<string> {
  const found = new Set<string>();
  for (let at = 0; at + MIN_MATCH <= original.length; at++) found.add(substringAt(original, at));
  for (let at = 0; at + MIN_MATCH <= redacted.length; at++) found.delete(substringAt(redacted, at));
  return found;
}

/** Masks everything from the first hidden substring to the last. That may hide too much, but never too little. */
function maskSubstrings(text: string, hidden: ReadonlySet<string>): string {
  let start = -1;
  let end = -1;
  for (let at = 0; at + MIN_MATCH <= text.length; at++) {
    if (!hidden.has(substringAt(text, at))) continue;
    if (start < 0) start = at;
    end = at + MIN_MATCH;
  }
  return start < 0 ? text : text.slice(0, start) + MASK + text.slice(end);
}

function substringAt(text: string, at: number): string {
  return text.slice(at, at + MIN_MATCH).toLowerCase();
}
