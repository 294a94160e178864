import { Level } from "@slf4t/api";

/**
 * The data model gives each of the six levels four numbers, from TRACE at 1 to FATAL4 at 24. A custom level takes its
 * quarter.
 */
export function severityOf(level: Level): number {
  return Math.min(24, Math.max(1, Math.floor((level - Level.Trace) / 250) + 1));
}
