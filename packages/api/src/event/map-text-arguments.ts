import { type DeferredText, deferText, EXCLUDE, isDeferredText, type LazyEvaluator, TEXT } from "@slf4t/values";
import { deriveEvent, type LogEvent } from "./log-event.js";
import { ORIGIN, originOf } from "./message-origin.js";
import { redactMessage } from "./redact-message.js";

// For holding an event: the objects behind its texts are swapped for copies, and redaction is left to its provider.

/** Copies a value that is settled already. It passes those inside it through `settle`. */
type Copy = (value: unknown, settle: LazyEvaluator) => unknown;

export function mapTextArguments(text: DeferredText, copy: Copy, settle: LazyEvaluator): DeferredText {
  const { wording, args } = text[TEXT];
  const copies = args.map((arg) => {
    const value = settle(arg);
    if (value === undefined) return arg === undefined ? arg : EXCLUDE;
    return isDeferredText(value) ? mapTextArguments(value, copy, settle) : copy(value, settle);
  });
  return deferText(wording, copies);
}

/** `event` with copies of the objects behind its message, or `event` itself if its message is literal text. */
export function mapMessageArguments(event: LogEvent, copy: Copy): LogEvent {
  const origin = originOf(event);
  if (!origin) return event;
  const mapped = deriveEvent(event, event.fields);
  mapped[ORIGIN] = { ...origin, source: mapTextArguments(origin.source, copy, origin.settle) };
  return mapped;
}

/** The message of `event` as the value of a field, in which a provider still hides what it would have in the message. */
export function messageAsText(event: LogEvent): DeferredText | string {
  return originOf(event)
    ? deferText((_args, _resolve, rules) => redactMessage(event, rules).message, [])
    : event.message;
}
