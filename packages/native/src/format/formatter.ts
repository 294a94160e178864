import type { LogEvent } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal";
import { noticeOnce } from "../notice-once.js";

/**
 * Turns an event into its line; a missing line break is added. The event's fields are plain JSON data already:
 * resolved, redacted and within the limits. Where it throws, the event is written as JSON.
 */
export type Formatter = (event: LogEvent) => string;

export function formatSafely(format: Formatter, event: LogEvent): string | undefined {
  try {
    const line = format(event);
    if (typeof line !== "string") throw invalidOption("result", line, "a string");
    return line.endsWith("\n") ? line : `${line}\n`;
  } catch (thrown) {
    noticeOnce(format, "a formatter failed, so JSON is written instead", thrown);
    return undefined;
  }
}
