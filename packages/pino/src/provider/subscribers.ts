import { builtinModule } from "@slf4t/runtime";
import { createError, isError, isObject, revivePlainErrors } from "@slf4t/values";
import { derive, type PinoInstance, type PinoLayout, type PinoSettings, settingOf } from "../pino-instance.js";
import { Redacted } from "./pino-redaction.js";

type Fields = Record<string, unknown>;

/**
 * pino publishes each call's fields on a diagnostics channel, from which tools such as Sentry take the error. This
 * replaces the step that publishes, so that they get a real Error with only what is written on the line.
 *
 * `finish` serializes and redacts fields that the user's formatter has not seen.
 */
export function publishingRealErrors(
  pino: PinoInstance,
  { errorKey, messageKey }: PinoLayout,
  finish: (fields: object) => object,
): PinoSettings["asJson"] {
  const asJson = settingOf(pino, "asJson");
  const channel =
    builtinModule<typeof import("node:diagnostics_channel")>("diagnostics_channel")?.tracingChannel?.("pino_asJson");
  const hasSubscribers = (): boolean => !!channel && (channel.end.hasSubscribers || channel.start.hasSubscribers);

  return function (fields, message, level, time) {
    if (!hasSubscribers()) return asJson.call(this, fields, message, level, time);
    const formatters = settingOf(this, "formatters");
    const written = (formatters.log?.(fields) ?? fields) as Fields;
    const published = Object.fromEntries(Object.entries(written).map(([key, value]) => [key, unwrap(value)]));
    const logged = (fields as Fields)[errorKey];
    // A formatter may have moved the error to a key that subscribers do not know, as Elastic's does.
    const error =
      published[errorKey] ?? (isError(logged) && unwrap((finish({ [errorKey]: logged }) as Fields)[errorKey]));
    if (error) published[errorKey] = toError(error);
    // Sentry looks for the two keys among the logger's own properties.
    const logger = derive(this, { errorKey, messageKey, formatters: { ...formatters, log: () => written } });
    return asJson.call(logger, published, message, level, time);
  };
}

function unwrap(value: unknown): unknown {
  return value instanceof Redacted ? value.value : value;
}

/** A serializer may have left out the name or the stack. pino's `type` is the name of the class. */
function toError(written: unknown): unknown {
  if (!isObject(written) || typeof (written as Error).message !== "string") return written;
  const { name, type } = written as Fields;
  const revived = Object.entries(written).map(([key, value]) => [key, revivePlainErrors(value)]);
  return createError({ ...Object.fromEntries(revived), name: name ?? type ?? "Error" });
}
