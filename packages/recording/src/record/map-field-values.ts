import type { LogEvent } from "@slf4t/api";
import { createEvent, layerOf, pairsOf } from "@slf4t/api/internal/events";

/** `event` with each field's value replaced by what `map` gives, and left out if that is `undefined`. */
export function mapFieldValues(event: LogEvent, map: (value: unknown, key: string) => unknown): LogEvent {
  const given = pairsOf(layerOf(event.fields));
  const pairs: unknown[] = [];
  for (let at = 0; at < given.length; at += 2) {
    const value = map(given[at + 1], given[at] as string);
    if (value !== undefined) pairs.push(given[at], value);
  }
  // The slice drops the spare capacity that pushing leaves, as such events are often kept.
  return createEvent(event.level, event.timestamp, event.logger, event.message, pairs.slice());
}
