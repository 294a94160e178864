import { isError, messageOf } from "@slf4t/values";
import { layerOf } from "../fields/fields.js";
import type { Layer } from "../fields/layer.js";
import type { LogEvent } from "./log-event.js";

/** A quote may be shortened, so it is recognized by this many characters from its start. */
const QUOTE_START = 16;

/** An Error among an event's fields, whose message the event's own message repeats. */
export interface QuotedError {
  readonly key: string;
  readonly error: object;
}

/** The errors that the message of `event` quotes, as in `log.error({ err }, err.message)`. */
export function quotedErrors(event: LogEvent): QuotedError[] | undefined {
  const top = layerOf(event.fields);
  if (!hasError(top)) return undefined;
  let found: QuotedError[] | undefined;
  for (let layer: Layer | undefined = top; layer; layer = layer.parent) {
    const { pairs } = layer;
    for (let at = 0; at < pairs.length; at += 2) {
      const error = pairs[at + 1];
      if (!isErrorField(pairs[at], error) || indexOfQuote(event.message, messageOf(error)) < 0) continue;
      found ??= [];
      found.push({ key: pairs[at] as string, error });
    }
  }
  return found;
}

/** Whether a field is an Error. This runs for every event, so the answer for bound fields is kept on their layer. */
export function hasError({ pairs, parent }: Layer): boolean {
  if (holdsError(pairs)) return true;
  if (!parent) return false;
  parent.hasError ??= chainHoldsError(parent);
  return parent.hasError;
}

function chainHoldsError(top: Layer): boolean {
  let layer: Layer | undefined = top;
  for (; layer && layer.hasError === undefined; layer = layer.parent) if (holdsError(layer.pairs)) return true;
  return layer?.hasError === true;
}

function holdsError(pairs: readonly unknown[]): boolean {
  for (let at = 1; at < pairs.length; at += 2) {
    if (typeof pairs[at] === "object" && isErrorField(pairs[at - 1], pairs[at])) return true;
  }
  return false;
}

/** The full test knows errors of other realms, but is too slow to run on every object. */
function isErrorField(key: unknown, value: unknown): value is object {
  try {
    return key === "error" || key === "err" ? isError(value) : value instanceof Error;
  } catch {
    // A revoked proxy is no Error.
    return false;
  }
}

/** Where `text` starts to quote `quoted`, whole or shortened, or -1. */
export function indexOfQuote(text: string, quoted: string): number {
  return quoted ? text.indexOf(quoted.slice(0, QUOTE_START)) : -1;
}
