import { type DeferredText, deferText, EXCLUDE, isDeferredText, type LazyEvaluator, TEXT } from "@slf4t/values";
import { deriveEvent, type LogEvent } from "./log-event.js";
import { ORIGIN, originOf } from "./message-origin.js";
import { redactMessage } from "./redact-message.js";

// To keep an event for later, the arguments of its formatted texts are replaced by copies. Its provider still redacts them.

/** Copies a value that has been evaluated. It passes the lazy values inside it through `evaluate`. */
type Copy = (value: unknown, evaluate: LazyEvaluator) => unknown;

export function mapTextArguments(text: DeferredText, copy: Copy, evaluate: LazyEvaluator): DeferredText {
  const { wording, args } = text[TEXT];
  const copies = args.map((arg) => {
    const value = evaluate(arg);
    if (value === undefined) return arg === undefined ? arg : EXCLUDE;
    return isDeferredText(value) ? mapTextArguments(value, copy, evaluate) : copy(value, evaluate);
  });
  return deferText(wording, copies);
}

/** `event` with copies of its message's arguments, or `event` itself if its message is literal text. */
export function mapMessageArguments(event: LogEvent, copy: Copy): LogEvent {
  const origin = originOf(event);
  if (!origin) return event;
  const mapped = deriveEvent(event, event.fields);
  mapped[ORIGIN] = { ...origin, source: mapTextArguments(origin.source, copy, origin.settle) };
  return mapped;
}

/** The message of `event` as a field value, which a provider redacts just as it would the message. */
export function messageAsText(event: LogEvent): DeferredText | string {
  return originOf(event)
    ? deferText((_args, _resolve, rules) => redactMessage(event, rules).message, [])
    : event.message;
}
