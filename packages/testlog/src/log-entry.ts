import type { LogEvent } from "@slf4t/api";
import type { NamedLevels } from "@slf4t/api/spi";
import { describeEvent } from "@slf4t/recording/internal";
import { readProperty } from "@slf4t/values";

const WIDTH = 4000;

/** An event's copy as a test's log shows it: its line, and below that where its error came from. */
export function formatLogEntry(event: LogEvent, levels: NamedLevels): string {
  return [describeEvent(event, { levels, width: WIDTH }), ...framesOf(event.error)].join("\n");
}

/** Without `at` and the column, by which runners would take them for frames of the test's own failure. */
function framesOf(error: unknown): string[] {
  const stack = error && readProperty(error, "stack");
  const frames = typeof stack === "string" ? (stack.match(/(?<=^\s+at )[^\p{Cc}]+$/gmu) ?? []) : [];
  return frames
    .filter((frame) => !/node_modules|\(?node:|<anonymous>\)$/.test(frame))
    .map((frame) => `          | ${frame.replace(/(:\d+):\d+(?=\)?$)/, "$1")}`);
}
