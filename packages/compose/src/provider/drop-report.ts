import type { LogEvent } from "@slf4t/api";

/** The message of the event by which a backlog reports its drops. */
export const BACKLOG_REPORT = "events dropped";
/** The message of the event by which a throttle reports its drops. */
export const THROTTLE_REPORT = "events throttled";

/** Whether `event` counts dropped events. Dropping it in turn would lose that count. */
export function isDropReport({ message, fields }: LogEvent): boolean {
  return (message === BACKLOG_REPORT || message === THROTTLE_REPORT) && typeof fields.get("dropped") === "number";
}
