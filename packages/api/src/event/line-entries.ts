import type { Fields } from "../fields/fields.js";
import { type NamedLevels, nameOfLevel } from "../levels/level.js";
import { ROOT_NAME } from "../naming/root-name.js";
import { avoidKeys, builtInKeys, DEFAULT_FIELD_KEYS, type FieldKeys } from "./field-keys.js";
import type { LogEvent } from "./log-event.js";

/** The level, time, logger and message of a line, in order. The root logger's name is `undefined`, to be left out. */
export function builtInParts(event: LogEvent, levels?: NamedLevels): Record<string, unknown> {
  return {
    level: nameOfLevel(event.level, levels),
    timestamp: new Date(event.timestamp),
    logger: event.logger === ROOT_NAME ? undefined : event.logger,
    message: event.message,
  };
}

/**
 * The entries of `fields` as they are written on a line. `error` is renamed to `errorKey`. A key that collides with
 * `reserved` or with that error is prefixed by `_` until it is unique.
 */
export function uniqueEntries(fields: Fields, reserved: readonly string[], errorKey = "error"): [string, unknown][] {
  if (errorKey === "error" || !fields.has("error")) return avoidKeys(fields, reserved);
  const entries = avoidKeys(fields, [...reserved, errorKey]);
  entries[[...fields].findIndex(([key]) => key === "error")] = [errorKey, fields.get("error")];
  return entries;
}

/** The JSON line, without a line break, of an event that `resolveEvent` has returned. */
export function toJsonLine(resolved: LogEvent, keys: FieldKeys = DEFAULT_FIELD_KEYS, levels?: NamedLevels): string {
  const parts = Object.entries(builtInParts(resolved, levels));
  const builtIn = parts.map(([part, value]) => [keys[part as keyof FieldKeys], value]);
  // Joined by hand, because an object would move keys that are numbers to the front.
  const members = [...builtIn, ...uniqueEntries(resolved.fields, builtInKeys(keys), keys.error)]
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`);
  return `{${members.join(",")}}`;
}
