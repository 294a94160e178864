import { createResolver, DEFAULT_RULES, type Resolver, type ValueRules, ValueWalk } from "@slf4t/values";
import { errorKeyOf } from "./error-key.js";
import { createEvent, type LogEvent } from "./log-event.js";
import { redactMessage } from "./redact-message.js";

/**
 * The event as it is to be written: deferred values resolved, secrets masked, limits applied, and every field plain
 * JSON data. Pass `resolve` if some of the event's deferred values have run already.
 *
 * @example
 * const event = LogEvent.of({ level: "info", fields: { token: "abc" } });
 * resolveEvent(event, createValueRules({ redact: ["token"] })).fields.get("token"); // "[Redacted]"
 */
export function resolveEvent(
  event: LogEvent,
  rules: ValueRules = DEFAULT_RULES,
  resolve: Resolver = createResolver(event),
): LogEvent {
  const resolved = resolveValues(redactMessage(event, rules), rules, resolve);
  if (errorKeyOf(event.fields) === "error") return resolved;
  // The Error under `err` is now plain data, which the getter `error` would not recognize.
  return Object.defineProperty(resolved, "error", { value: resolved.fields.get("err") });
}

/** `resolveEvent`, for an event whose message needs no more formatting. */
export function resolveValues(event: LogEvent, rules: ValueRules, resolve: Resolver): LogEvent {
  const walk = new ValueWalk(rules, resolve);
  walk.budget.startField();
  const logger = walk.plain(event.logger, 0) as string;
  const message = walk.plain(event.message, 0, rules.redaction) as string;
  return createEvent(event.level, event.timestamp, logger, message, walk.fields(event.fields));
}
