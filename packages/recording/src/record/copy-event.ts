import type { LogEvent } from "@slf4t/api";
import { resolveEvent } from "@slf4t/api/spi";
import { createLazyEvaluator, isDeferredText, isObject, resolverOf } from "@slf4t/values";
import { copyValue } from "./copy-value.js";
import { type EventNotes, eventNotes } from "./event-notes.js";
import { mapFieldValues } from "./map-field-values.js";
import { sourceOfMessage, sourceOfText, type TextSource } from "./text-source.js";
import { showFields } from "./visible-fields.js";
import { CALL_RULES } from "./written-event.js";

/**
 * The event as it is now: its lazy values are resolved, and no later change to a logged object reaches it. If a
 * value cannot be copied for certain, the event is also written at once, as a backend would, and that is kept too.
 */
export function copyEvent(event: LogEvent, given?: EventNotes): LogEvent {
  let notes = given;
  let isExact = true;
  const evaluate = createLazyEvaluator(event);
  const resolve = resolverOf(evaluate);
  const noteText = (text: unknown, source: TextSource | undefined): void => {
    if (!source) return;
    notes ??= {};
    notes.texts = (notes.texts ?? new Map()).set(text, source);
  };
  const resolveNoting = (value: unknown): unknown => {
    const evaluated = evaluate(value);
    if (!isDeferredText(evaluated)) return evaluated;
    const text = resolve(evaluated);
    noteText(text, sourceOfText(evaluated, evaluate));
    return text;
  };
  const onInexact = (): void => {
    isExact = false;
  };

  const copy = mapFieldValues(event, (value) =>
    isObject(value) ? copyValue(value, resolveNoting, onInexact) : evaluate(value),
  );
  noteText(copy.message, sourceOfMessage(event));
  if (!isExact) notes = { ...notes, written: resolveEvent(event, CALL_RULES, resolve) };
  if (notes) eventNotes.set(copy, notes);
  showFields(copy.fields);
  return Object.freeze(copy);
}
