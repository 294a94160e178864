import type { LogEvent } from "@slf4t/api";
import { createValueRules, resolveEvent, type ValueRules } from "@slf4t/api/spi";
import { isParsedError } from "@slf4t/equality/internal";
import { isObject } from "@slf4t/values";
import { eventNotes } from "./event-notes.js";
import { mapFieldValues } from "./map-field-values.js";

/** Far beyond the defaults, so that what a backend with higher limits writes is found too. */
export const WIDE_RULES: ValueRules = /* @__PURE__ */ createValueRules({ maxDepth: 1000, maxSize: 64 * 1024 * 1024 });

/** For writing at the call, which every such event pays for: as deep as that, and as large as a backend's default. */
export const CALL_RULES: ValueRules = /* @__PURE__ */ createValueRules({ maxDepth: WIDE_RULES.maxDepth });

/** A recorded event with plain values, as a backend would have written it at the call, or as its line has it. */
export function writtenEvent(event: LogEvent, rules?: ValueRules): LogEvent {
  const notes = eventNotes.get(event);
  // The rules for values would mask what the line's writer did not.
  if (notes?.line) return mapFieldValues(event, (value) => plainOfParsed(value, 0));
  return (rules === WIDE_RULES && notes?.written) || resolveEvent(notes?.written ?? event, rules);
}

function plainOfParsed(value: unknown, depth: number): unknown {
  if (!isObject(value)) return typeof value === "bigint" ? String(value) : value;
  if (depth >= WIDE_RULES.maxDepth) return `[Cut: deeper than ${WIDE_RULES.maxDepth} levels]`;
  if (Array.isArray(value)) return value.map((item) => plainOfParsed(item, depth + 1));
  const entries = Object.getOwnPropertyNames(value).map((key) => [
    key,
    plainOfParsed(Reflect.get(value, key), depth + 1),
  ]);
  const type = isParsedError(value) && Object.getPrototypeOf(value).constructor.name;
  return Object.fromEntries(type && type !== (value as Error).name ? [["type", type], ...entries] : entries);
}
