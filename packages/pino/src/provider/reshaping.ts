import { layerOf, readPairs } from "@slf4t/api/internal/events";
import type { ValueRules } from "@slf4t/api/spi";
import { isObject, representationOf } from "@slf4t/values";
import { rebuildError } from "../rebuild-error.js";
import type { Draft, Drafting } from "./draft.js";
import { isSame } from "./redact-as-pino.js";

/** A redaction that masks nothing. */
export const hidesNothing: NonNullable<ValueRules["redaction"]> = () => hidesNothing;

/**
 * Prepares fields for code of the user's that may move them, after which no path would find them. So what is hidden by
 * where it stands now is hidden first: by the provider's `redact`, and in bound fields by pino, which never shows such
 * code its bindings. A value with nothing to hide stays itself.
 */
export function hideBeforeReshaping(draft: Draft, { rules, hiding }: Drafting): void {
  const { parent, pairs } = layerOf(draft.event.fields);
  for (const [name, value] of draft.fields) {
    const key = draft.keyOf(name);
    const isBound = parent !== undefined && !pairs.some((item, at) => at % 2 === 0 && item === key);
    const isSerialized = hiding.isSerialized(key);
    if (isBound && (isSerialized || hiding.redactorsOf([key, name]).length > 0)) {
      const serialized = hiding.serialized(key, value, draft.resolution);
      const hidden = draft.redacted(name, draft.plain(name, serialized), serialized);
      if (!isSerialized && isSame(hidden, draft.plain(name, value, hidesNothing))) continue;
      draft.fields.set(name, isSerialized ? hidden : like(value, hidden));
      draft.finished.set(name, draft.fields.get(name));
    } else if (rules.redaction && !isSerialized) {
      const hidden = draft.plain(name, value);
      if (!isSame(hidden, draft.plain(name, value, hidesNothing))) draft.fields.set(name, like(value, hidden));
    }
  }
}

/** The user's code may go by a value's class. */
function like(original: unknown, plain: unknown): unknown {
  if (!isObject(original) || !isObject(plain)) return plain;
  const { shape, content } = representationOf(original);
  if (shape === "error") return rebuildError(plain as Record<string, unknown>, original);
  const isInstance = shape === "record" && content === original && !("toJSON" in original);
  return isInstance ? Object.setPrototypeOf(plain, Object.getPrototypeOf(original)) : plain;
}

/** Takes what the user's code has made of the fields for the draft's own, and runs pino's serializers on it. */
export function takeReshaped(draft: Draft, reshaped: object, { hiding }: Drafting): unknown[] {
  const pairs = [...readPairs(reshaped)];
  for (let at = 0; at < pairs.length && hiding.hasSerializers; at += 2) {
    const [name, value] = [pairs[at] as string, pairs[at + 1]];
    if (!draft.isFinished(name, value)) pairs[at + 1] = hiding.serialized(draft.keyOf(name), value, draft.resolution);
  }
  return pairs;
}
