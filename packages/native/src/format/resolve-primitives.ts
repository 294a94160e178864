import type { LogEvent } from "@slf4t/api";
import { createEvent, layerOf, mergeIfShadowing, pairsOf, redactMessage } from "@slf4t/api/internal/events";
import type { ValueRules } from "@slf4t/api/spi";
import { isPlainKey, masked, uncutLength } from "../json/masking.js";

/** The most bytes that JSON takes for one character, and for a number or the punctuation around a string. */
const MAX_CHARACTER_SIZE = 6;
const MAX_OTHER_SIZE = 32;

/**
 * A fast path of `resolveEvent` for a small event whose fields are all primitives. It saves walking and measuring
 * each value. Returns `undefined` for any other event.
 */
export function resolvePrimitives(given: LogEvent, rules: ValueRules): LogEvent | undefined {
  const { redaction } = rules;
  const maxLength = uncutLength(rules);
  const { parent, pairs: own } = mergeIfShadowing(layerOf(given.fields));
  const pairs = parent ? pairsOf(parent).concat(own) : own.slice();
  let size = 0;
  for (let at = 0; at < pairs.length; at += 2) {
    const key = pairs[at] as string;
    const value = redaction ? masked(pairs[at + 1], redaction(key), maxLength) : pairs[at + 1];
    const isText = typeof value === "string";
    if (!(isText || typeof value === "boolean" || value === null || Number.isFinite(value))) return undefined;
    if (!isPlainKey(key, rules, maxLength)) return undefined;
    size += (key.length + (isText ? value.length : 0)) * MAX_CHARACTER_SIZE + MAX_OTHER_SIZE;
    pairs[at + 1] = value;
  }
  const event = redactMessage(given, rules);
  const message = redaction ? (masked(event.message, redaction, maxLength) as string) : event.message;
  if (size + (event.logger.length + message.length) * MAX_CHARACTER_SIZE > maxLength) return undefined;
  return createEvent(event.level, event.timestamp, event.logger, message, pairs);
}
