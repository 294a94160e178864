import type { LogEvent } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal/options";
import { resolveEvent, type ValueRules } from "@slf4t/api/spi";
import { assertNotPromise, warnOnce } from "../warn-once.js";
import type { Encoder } from "./encoder.js";
import { resolvePrimitives } from "./resolve-primitives.js";

/**
 * Turns an event into its line; a missing line break is added. The event's fields are plain JSON data already:
 * resolved, redacted and within the limits. If it throws, the event is written as JSON.
 *
 * @example
 * ```ts
 * import { levelName } from "slf4t";
 * import type { Formatter } from "slf4t/native";
 *
 * const format: Formatter = (event) => JSON.stringify([levelName(event.level), event.message]);
 * ```
 */
export type Formatter = (event: LogEvent) => string;

/** `toJson` is the fallback if `format` fails. */
export function formatterEncoder(format: Formatter, rules: ValueRules, toJson: Formatter): Encoder {
  return {
    encode(event, resolve) {
      const resolved = resolvePrimitives(event, rules) ?? resolveEvent(event, rules, resolve);
      const line = formatSafely(format, resolved) ?? toJson(resolved);
      return { out: line.endsWith("\n") ? line : `${line}\n` };
    },
    release() {
      // A string is not reused.
    },
  };
}

function formatSafely(format: Formatter, event: LogEvent): string | undefined {
  try {
    const line = assertNotPromise(format(event));
    if (typeof line !== "string") throw invalidOption("result", line, "a string");
    return line;
  } catch (thrown) {
    warnOnce(format, "a formatter failed, so JSON is written instead", thrown);
    return undefined;
  }
}
