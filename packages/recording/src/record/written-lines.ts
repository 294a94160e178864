import type { LogEvent } from "@slf4t/api";

/**
 * For an event that one recorder has as it was logged, the line that a recorder beneath it has by way of `through`. An
 * assertion that expects the one expects the other.
 */
export const writtenLines = new WeakMap<LogEvent, LogEvent>();
