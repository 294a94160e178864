import type { LogEvent } from "@slf4t/api";
import { mapFieldValues, readProperty } from "@slf4t/api/internal";
import { copyValue } from "@slf4t/api/internal/equality";
import { createResolver, type NamedLevels } from "@slf4t/api/spi";
import { describeEvent } from "@slf4t/recording/internal";

const WIDTH = 4000;

/** An event as a test's log shows it: its line, and below that where its error came from. */
export function formatLogEntry(given: LogEvent, levels: NamedLevels): string {
  const resolve = createResolver(given);
  const event = mapFieldValues(given, (value) => copyValue(value, resolve));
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
