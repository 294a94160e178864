import type { LogEvent } from "@slf4t/api";
import { EXCLUDE } from "@slf4t/api";
import {
  addLayer,
  type Layer,
  LayerCache,
  layerOf,
  mergeIfShadowing,
  readPairs,
  replaceFields,
} from "@slf4t/api/internal/events";
import { invalidOption } from "@slf4t/api/internal/options";
import type { ValueRules } from "@slf4t/api/spi";
import { isDeferred, isObject, type Masking, ValueWalk } from "@slf4t/values";

const constants = new WeakSet<object>();

/** Whether `value` is a provider's own copy of an object in `fields`. It never changes, so it can be encoded once. */
export function isConstant(value: unknown): boolean {
  return constants.has(value as object);
}

/** The option `fields`: a layer beneath the fields of every event, so that any other field wins. */
export class BaseFields {
  readonly #base: Layer;
  /** Each logger's bound fields keep one copy on top of the base, so that encoders can still cache them. */
  readonly #copies = new LayerCache((layer) => this.#copy(layer));

  /** Throws if `fields` is no object. */
  constructor(fields: object, rules: ValueRules) {
    if (!isObject(fields) || Array.isArray(fields)) {
      throw invalidOption("fields", fields, 'an object such as { service: "shop" }');
    }
    const pairs = [...readPairs(fields)];
    for (let at = 0; at < pairs.length; at += 2) {
      pairs[at + 1] = toConstant(pairs[at + 1], rules.redaction?.(pairs[at] as string), rules);
    }
    this.#base = addLayer(undefined, pairs);
  }

  addTo(event: LogEvent): LogEvent {
    const { parent, pairs } = mergeIfShadowing(layerOf(event.fields));
    return replaceFields(event, this.#onBase(parent), pairs);
  }

  #onBase(layer: Layer | undefined): Layer {
    return layer ? (this.#copies.get(layer) ?? this.#copy(layer)) : this.#base;
  }

  #copy(layer: Layer): Layer {
    const { parent, pairs } = mergeIfShadowing(layer);
    return addLayer(this.#onBase(parent), pairs);
  }
}

/** An object as the plain, redacted data that it is now. One with a lazy value in it stays as it is. */
function toConstant(value: unknown, masking: Masking, rules: ValueRules): unknown {
  if (!isObject(value)) return value;
  let hasLazyValue = false;
  const resolve = (part: unknown): unknown => {
    hasLazyValue ||= isDeferred(part);
    return hasLazyValue || part === EXCLUDE ? undefined : part;
  };
  const plain = new ValueWalk(rules, resolve).plain(value, 0, masking);
  if (hasLazyValue) return value;
  if (isObject(plain)) constants.add(plain);
  return plain;
}
