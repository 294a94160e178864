import { createResolver, type Resolver } from "../deferred/deferred.js";
import { LayeredFields } from "../fields/fields.js";
import { readPairs } from "../fields/read-pairs.js";
import { DEFAULT_RULES, type ValueRules } from "../values/value-rules.js";
import { createValueWalk } from "../values/value-walk.js";
import { ImmutableEvent, type LogEvent } from "./log-event.js";

/**
 * The event as it is to be written: deferred values resolved, secrets masked, limits applied, and every field plain
 * JSON data. Pass `resolve` where some of the event's deferred values have run already.
 */
export function resolveEvent(
  event: LogEvent,
  rules: ValueRules = DEFAULT_RULES,
  resolve: Resolver = createResolver(event),
): LogEvent {
  const walk = createValueWalk(rules, resolve);
  return new ImmutableEvent(
    event.level,
    event.timestamp,
    walk(event.logger) as string,
    walk(event.message) as string,
    new LayeredFields(undefined, readPairs(walk(new Map(event.fields), -1, rules.redaction) as object)),
  );
}
