import type { Layer } from "./layer.js";

interface Entry<Value> {
  readonly owner: LayerCache<Value>;
  readonly value: Value;
}

/**
 * What a provider has encoded of a logger's bound fields. It is stored on their layer, and so dies with the logger. A
 * layer has room for one provider's entry, and the last to ask takes it.
 */
export class LayerCache<Value> {
  readonly #encode: (layer: Layer) => Value;

  constructor(encode: (layer: Layer) => Value) {
    this.#encode = encode;
  }

  /** Gives nothing the first time: for fields that serve only one event, encoding them ahead would not pay. */
  get(layer: Layer): Value | undefined {
    if (layer.cached === this) layer.cached = { owner: this, value: this.#encode(layer) } satisfies Entry<Value>;
    const entry = layer.cached as Entry<Value> | undefined;
    if (entry?.owner === this) return entry.value;
    layer.cached = this;
    return undefined;
  }
}
