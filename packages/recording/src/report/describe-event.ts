import { type LogEvent, levelName } from "@slf4t/api";
import type { NamedLevels } from "@slf4t/api/spi";
import { describeValue } from "@slf4t/equality/internal";

export function describeField(key: string, value: unknown, width?: number): string {
  return `${/^[\w$.-]{1,120}$/.test(key) ? key : describeValue(key)}=${describeValue(value, width)}`;
}

export function describeLogger(name: string): string {
  return /^[!-~]{1,120}$/.test(name) ? name : describeValue(name);
}

/**
 * An event on one line, as reports show it. Its message and fields are folded at about `width` characters, and its
 * logger is padded to `loggerWidth`.
 */
export function describeEvent(
  event: LogEvent,
  { levels, width = 160, loggerWidth = 0 }: { levels?: NamedLevels; width?: number; loggerWidth?: number } = {},
): string {
  let text = describeValue(event.message, width);
  let left = event.fields.size;
  for (const [key, value] of event.fields) {
    if (text.length > width) break;
    text += ` ${describeField(key, value, Math.max(width - text.length, 40))}`;
    left--;
  }
  const head = `${levelName(event.level, levels).padEnd(5)} ${describeLogger(event.logger).padEnd(loggerWidth)}`;
  return `${head}  ${text}${left > 0 ? ` … ${left} more` : ""}`;
}

/** A count with its noun: `1 event`, `1,200 events`. */
export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
