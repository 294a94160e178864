import type { LogEvent } from "@slf4t/api";
import { mapFieldValues } from "@slf4t/api/internal";
import { copyValue } from "@slf4t/api/internal/equality";
import { createResolver } from "@slf4t/api/spi";

/** The event as it is now: its lazy values are resolved, and no later change to a logged object reaches it. */
export function copyEvent(event: LogEvent): LogEvent {
  const resolve = createResolver(event);
  return Object.freeze(mapFieldValues(event, (value) => copyValue(value, resolve)));
}
