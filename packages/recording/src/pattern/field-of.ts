import type { LogEvent } from "@slf4t/api";
import { errorKeyOf, layerOf, pairsOf } from "@slf4t/api/internal/events";
import { followPath, isObject, kindOfValue, type Path, readProperty, splitPath } from "@slf4t/values";
import { propertiesOf } from "../match/content.js";
import { eventNotes } from "../record/event-notes.js";
import { WIDE_RULES, writtenEvent } from "../record/written-event.js";
import { writtenView } from "./written-view.js";

/** A value of an event, and how it was serialized at the call. */
export interface LoggedValue {
  readonly value: unknown;
  written(): unknown;
}

const MISSING: readonly LoggedValue[] = [{ value: undefined, written: () => undefined }];

/** `event.fields.get(key)`, without the index that would make: one for each event of a long record doubles its size. */
export function fieldOf(event: LogEvent, key: string): unknown {
  const pairs = pairsOf(layerOf(event.fields));
  for (let at = 0; at < pairs.length; at += 2) if (pairs[at] === key) return pairs[at + 1];
  return undefined;
}

/** The key of `event.error`. */
export function errorKeyIn(event: LogEvent): string {
  return errorKeyOf({ get: (key) => fieldOf(event, key) });
}

export function loggedField(event: LogEvent, key: string): LoggedValue {
  return { value: fieldOf(event, key), written: () => fieldOf(writtenEvent(event, WIDE_RULES), key) };
}

/** The value in `owner` that is serialized under `key`. */
function valueUnder(owner: unknown, key: string): unknown {
  if (!isObject(owner)) return undefined;
  return kindOfValue(owner) === "Set"
    ? [...(owner as Set<unknown>)][Number(key)]
    : readProperty(propertiesOf(owner, [key]), key);
}

/**
 * Collects the values at `path`. It walks the serialized value, so it finds nothing that a `toJSON` hides, and no later
 * change. It returns the logged value if that differs only in type, as a Date or a BigInt does.
 */
function collect(value: unknown, written: unknown, path: Path, found: LoggedValue[]): void {
  if (path.length === 0) {
    const isWhole = isObject(value) && isObject(written);
    found.push({ value: isWhole ? value : writtenView(value, written), written: () => written });
  } else if (isObject(written)) {
    for (const [key, item] of Object.entries(written)) {
      for (const rest of followPath(path, key, Array.isArray(written)))
        collect(valueUnder(value, key), item, rest, found);
    }
  }
}

/**
 * Resolves a key of a pattern's `fields`: to the field of that name, or else all values at that path, or else a
 * built-in key of the event's line, as pino's `name` may be meant as a field.
 */
export function fieldReader(key: string): (event: LogEvent) => readonly LoggedValue[] {
  const path = splitPath(key);
  const isPath = path.length > 1 || path[0] !== key || key === "*";
  return (event) => {
    const field = loggedField(event, key);
    if (field.value !== undefined) return [field];
    const found: LoggedValue[] = [];
    if (isPath) collect(event.fields.toObject(), writtenEvent(event, WIDE_RULES).fields.toObject(), path, found);
    if (found.length > 0) return found;
    const builtIns = eventNotes.get(event)?.line?.envelope;
    const value = builtIns?.get(key);
    if (value !== undefined) return [{ value, written: () => value }];
    // The field `error` is under another key on the line, such as pino's `err`.
    const error = builtIns?.get(path[0] as string);
    if (isObject(error) && "message" in error)
      collect(error, loggedField(event, "error").written(), path.slice(1), found);
    return found.length > 0 ? found : MISSING;
  };
}
