import { deferText, errorOfEvent, isObject, joinParts, kindOf, messageFromError, typeNameOf } from "@slf4t/values";
import { avoidKeys } from "../event/field-keys.js";
import { ImmutableEvent, type LogEvent, setMessage } from "../event/log-event.js";
import { LayeredFields } from "../fields/fields.js";
import { LAYER, type Layer } from "../fields/layer.js";
import { readPairs } from "../fields/read-pairs.js";
import type { Level } from "../levels/level.js";

const NO_PAIRS: readonly unknown[] = [];

/**
 * The event that the arguments of a log call stand for. In any order, the first Error is its error and the first
 * record its fields; all the rest is its message.
 */
export function eventOfCall(level: Level, logger: string, bound: Layer | undefined, args: unknown[]): LogEvent {
  const first = args[0];
  const second = args[1];
  const role = second === undefined ? "record" : roleOf(second);
  // The fast path for the usual calls, in code that is small enough to be inlined.
  if (typeof first === "string" && first && args.length < 3 && (role === "record" || role === "error")) {
    const pairs = !second ? NO_PAIRS : role === "record" ? readPairs(second) : ["error", second];
    return new ImmutableEvent(level, Date.now(), logger, first, new LayeredFields(bound, pairs));
  }
  return eventOfAnyCall(level, logger, bound, args);
}

function eventOfAnyCall(level: Level, logger: string, bound: Layer | undefined, args: unknown[]): LogEvent {
  let error: unknown;
  let pairs: readonly unknown[] | undefined;
  let message: string | undefined;
  let parts: unknown[] | undefined;
  for (const given of args) {
    const arg = roleOf(given) === "event" ? errorOfEvent(given as object) : given;
    const role = roleOf(arg);
    if (role === "error" && !error) error = arg;
    else if (role === "record" && !pairs) pairs = readPairs(arg as object);
    else if (parts) parts.push(arg);
    else if (typeof arg === "string" && message === undefined) message = arg;
    else parts = message === undefined ? [arg] : [message, arg];
  }
  // A field that is also called `error` becomes `_error`, so that neither is lost.
  if (error && pairs?.includes("error")) pairs = avoidKeys(new LayeredFields(undefined, pairs), ["error"]).flat();
  if (error) pairs = [...(pairs ?? []), "error", error];

  const fields = new LayeredFields(bound, pairs ?? NO_PAIRS);
  const event = new ImmutableEvent(level, Date.now(), logger, message ?? "", fields);
  if (parts) {
    // Beside one message, `undefined` is an optional argument that was not given.
    const given = parts.filter((part) => part !== undefined);
    setMessage(event, deferText(joinParts, given.length > 1 || args.length < 2 ? parts : given));
  }
  if (error && !event.message) setMessage(event, messageFromError(error));
  return event;
}

/** What an argument is to a call. A record becomes fields, and an event is a DOM event that carries an error. */
type Role = "error" | "event" | "record" | "text";

export function roleOf(arg: unknown): Role {
  if (!isObject(arg)) return "text";
  try {
    if (arg.constructor === Object && !(Symbol.toStringTag in arg)) return "record";
    const kind = kindOf(arg);
    if (kind === "Error") return "error";
    if (errorOfEvent(arg) !== undefined) return "event";
    return kind === "Object" && (LAYER in arg || typeNameOf(arg) === kind || isDataClass(arg)) ? "record" : "text";
  } catch {
    // Reading it as fields gives `"[Threw: <message>]"`.
    return "record";
  }
}

function isDataClass(instance: object): boolean {
  return !("toJSON" in instance || Symbol.iterator in instance) && Object.keys(instance).length > 0;
}
