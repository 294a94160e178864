import { layerOf, readPairs } from "@slf4t/api/internal/events";
import type { ValueRules } from "@slf4t/api/spi";
import { isObject, rebuildError, representationOf } from "@slf4t/values";
import type { Draft, DraftSettings } from "./draft.js";
import { isSame } from "./redact-as-pino.js";

/** A redaction that masks nothing. */
export const NO_REDACTION: NonNullable<ValueRules["redaction"]> = () => NO_REDACTION;

/**
 * A user's hook or formatter may move fields, and then no path would find them. So paths are applied first: the
 * provider's to all fields, and pino's to bound fields, since pino never shows its bindings to such code. A value with
 * nothing to redact keeps its identity.
 */
export function redactBeforeReshaping(draft: Draft, { rules, pinoRedaction }: DraftSettings): void {
  const { parent, pairs } = layerOf(draft.event.fields);
  for (const [name, value] of draft.fields) {
    const key = draft.keyOf(name);
    const isBound = parent !== undefined && !pairs.some((item, at) => at % 2 === 0 && item === key);
    const isSerialized = pinoRedaction.isSerialized(key);
    if (isBound && (isSerialized || pinoRedaction.redactorsOf([key, name]).length > 0)) {
      const serialized = pinoRedaction.serialized(key, value, draft.resolution);
      const hidden = draft.redacted(name, draft.plain(name, serialized), serialized);
      if (!isSerialized && isSame(hidden, draft.plain(name, value, NO_REDACTION))) continue;
      draft.fields.set(name, isSerialized ? hidden : withClassOf(value, hidden));
      draft.finished.set(name, draft.fields.get(name));
    } else if (rules.redaction && !isSerialized) {
      const hidden = draft.plain(name, value);
      if (!isSame(hidden, draft.plain(name, value, NO_REDACTION))) draft.fields.set(name, withClassOf(value, hidden));
    }
  }
}

/** The user's code may check a value's class. */
function withClassOf(original: unknown, plain: unknown): unknown {
  if (!isObject(original) || !isObject(plain)) return plain;
  const { shape, content } = representationOf(original);
  if (shape === "error") return rebuildError(plain as Record<string, unknown>, original);
  const isInstance = shape === "record" && content === original && !("toJSON" in original);
  return isInstance ? Object.setPrototypeOf(plain, Object.getPrototypeOf(original)) : plain;
}

/** The fields that the user's code returned, as pairs, after pino's serializers. */
export function takeReshaped(draft: Draft, reshaped: object, { pinoRedaction }: DraftSettings): unknown[] {
  const pairs = [...readPairs(reshaped)];
  for (let at = 0; at < pairs.length && pinoRedaction.hasSerializers; at += 2) {
    const [name, value] = [pairs[at] as string, pairs[at + 1]];
    if (!draft.isFinished(name, value))
      pairs[at + 1] = pinoRedaction.serialized(draft.keyOf(name), value, draft.resolution);
  }
  return pairs;
}
