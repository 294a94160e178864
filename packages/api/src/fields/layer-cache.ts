import type { Layer } from "./layer.js";

interface Entry<Value> {
  readonly owner: LayerCache<Value>;
  readonly value: Value;
}

/**
 * What a provider has encoded of a logger's bound fields. It is stored on their layer, and so is freed with the logger.
 * A layer holds one entry: that of the provider that asked last.
 */
export class LayerCache<Value> {
  readonly #encode: (layer: Layer) => Value;

  constructor(encode: (layer: Layer) => Value) {
    this.#encode = encode;
  }

  /** Returns `undefined` the first time, because caching fields that are logged only once would cost more than it saves. */
  get(layer: Layer): Value | undefined {
    if (layer.cached === this) layer.cached = { owner: this, value: this.#encode(layer) } satisfies Entry<Value>;
    const entry = layer.cached as Entry<Value> | undefined;
    if (entry?.owner === this) return entry.value;
    layer.cached = this;
    return undefined;
  }
}
