import type { LogEvent } from "@slf4t/api";
import { resolveEvent } from "@slf4t/api/spi";
import { copyValue, sourceOfMessage, sourceOfText, type TextSource } from "@slf4t/equality/internal";
import { createLazyEvaluator, isDeferredText, isObject, resolverOf } from "@slf4t/values";
import { type EventNotes, eventNotes } from "./event-notes.js";
import { mapFieldValues } from "./map-field-values.js";
import { showFields } from "./visible-fields.js";
import { CALL_RULES } from "./written-event.js";

/**
 * The event as it is now: its lazy values are resolved, and no later change to a logged object reaches it. Where a
 * value cannot be copied for certain, the event is also written at once, as a backend would, and that is kept too.
 */
export function copyEvent(event: LogEvent, given?: EventNotes): LogEvent {
  let notes = given;
  let isExact = true;
  const settle = createLazyEvaluator(event);
  const resolve = resolverOf(settle);
  const noteText = (text: unknown, source: TextSource | undefined): void => {
    if (!source) return;
    notes ??= {};
    notes.texts = (notes.texts ?? new Map()).set(text, source);
  };
  const resolveNoting = (value: unknown): unknown => {
    const settled = settle(value);
    if (!isDeferredText(settled)) return settled;
    const text = resolve(settled);
    noteText(text, sourceOfText(settled, settle));
    return text;
  };
  const onInexact = (): void => {
    isExact = false;
  };

  const copy = mapFieldValues(event, (value) =>
    isObject(value) ? copyValue(value, resolveNoting, onInexact) : settle(value),
  );
  noteText(copy.message, sourceOfMessage(event));
  if (!isExact) notes = { ...notes, written: resolveEvent(event, CALL_RULES, resolve) };
  if (notes) eventNotes.set(copy, notes);
  showFields(copy.fields);
  return Object.freeze(copy);
}
