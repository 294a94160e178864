import { type Deferred, Fields, LogEvent, lazyFormat } from "@slf4t/api";
import { createEvent } from "@slf4t/api/internal/events";
import { ROOT_NAME } from "@slf4t/api/spi";
import { isDeferredText, isError, isObject, kindOf, messageFromError, readProperty, threw } from "@slf4t/values";
import { keepErrorClass } from "../serializer.js";
import { addFields, indexOfKey, type Pairs, redactField, redactIfError } from "./call-fields.js";
import { httpFieldsOf } from "./http-fields.js";
import type { PinoLevel } from "./level-set.js";
import { mapValue } from "./map-value.js";
import type { Settings } from "./settings.js";

const NO_FIELDS = /* @__PURE__ */ Object.freeze({});

/** The event for a pino-style call. The steps run in pino's order. */
export function eventOfPinoCall(
  pinoLevel: PinoLevel,
  args: unknown[],
  { bindings, settings }: { readonly bindings: Pairs; readonly settings: Settings },
  facade: object,
): LogEvent {
  const first = args[0];
  const source = isObject(first) ? sourceOf(first, settings) : undefined;
  const textAt = source || first === undefined || first === null ? 1 : 0;
  const isReshaped = settings.root.mixin || settings.formatLog;
  const record = isReshaped ? reshape(source ?? {}, pinoLevel, settings, facade) : (source ?? NO_FIELDS);
  const pairs = addFields(bindings, record, settings);
  const message =
    args[textAt] === undefined ? takeMessage(pairs, source, settings) : messageOfCall(args, textAt, settings);

  const errorAt = indexOfKey("err", pairs);
  if (errorAt >= 0 && indexOfKey("error", pairs) < 0) pairs[errorAt] = "error";
  const event = createEvent(pinoLevel.level, Date.now(), ROOT_NAME, typeof message === "string" ? message : "", pairs);
  return typeof message === "string" ? event : LogEvent.of({ ...event, message });
}

/** The fields in a call's first argument. An array, a Map and the like are part of the message. */
function sourceOf(first: object, { censor }: Settings): object | undefined {
  try {
    const http = httpFieldsOf(first);
    if (http) return http;
    const kind = first.constructor === Object && !(Symbol.toStringTag in first) ? "Object" : kindOf(first);
    if (kind !== "Object") return kind === "Error" ? { err: first } : undefined;
    return censor && "toJSON" in first ? censor.ownProperties(first) : first;
  } catch {
    return undefined;
  }
}

/** If a mixin throws, the event keeps its fields. If a formatter throws, they are dropped: it may have been removing secrets. */
function reshape(given: object, { value }: PinoLevel, { root, formatLog }: Settings, facade: object): object {
  // Through its toJSON, which a copy would lack.
  const source = "toJSON" in given ? Fields.of(given).toObject() : given;
  let record = source;
  try {
    const mixed = root.mixin?.(source, value, facade);
    if (mixed) record = root.mixinMergeStrategy ? root.mixinMergeStrategy(source, mixed) : { ...mixed, ...source };
  } catch (thrown) {
    record = { mixin: threw(thrown), ...source };
  }
  try {
    return formatLog ? formatLog(record) : record;
  } catch (thrown) {
    return { fields: threw(thrown) };
  }
}

/** As in pino, a call without a message takes the field `msg`, or else the message of the field `err`. */
function takeMessage(pairs: unknown[], source: object | undefined, settings: Settings): string | Deferred {
  const at = indexOfKey("msg", pairs);
  if (at >= 0) return textOf(pairs.splice(at, 2)[1]);
  const error = source && readProperty(source, "err");
  const hasMessage = isObject(error) ? readProperty(error, "message") !== undefined : Boolean(error);
  if (!hasMessage) return "";
  const secrets = isError(error) ? settings.censor?.secretsOf(error) : undefined;
  const message = messageFromError(error);
  const masked = !secrets || secrets.isEmpty ? message : mapValue(message, (text) => secrets.mask(text as string));
  return textOf(redactField("msg", masked, settings));
}

function messageOfCall(args: unknown[], at: number, settings: Settings): string | Deferred {
  const { prefix = "", censor } = settings;
  const format = args[at];
  if (typeof format === "string" && args.length === at + 1)
    return textOf(redactField("msg", prefix + format, settings));
  const shown = args.slice(at).map((part) => keepErrorClass(redactIfError(part, settings), part));
  const parts = censor ? shown.map((part) => censor.argument(part)) : shown;
  const text =
    typeof format === "string"
      ? lazyFormat(prefix.replaceAll("%", "%%") + format, ...parts.slice(1))
      : lazyFormat("%s%s", prefix, parts[0] ?? "", ...parts.slice(1));
  return textOf(redactField("msg", text, settings));
}

function textOf(value: unknown): string | Deferred {
  return typeof value === "string" || isDeferredText(value) ? value : lazyFormat("%s", value ?? "");
}
