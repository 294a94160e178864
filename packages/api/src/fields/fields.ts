import { INSPECT } from "@slf4t/runtime";
import { mixInFieldMethods, type WithFields } from "./field-methods.js";
import { addLayer, indexOf, LAYER, type Layer } from "./layer.js";
import { type FieldsSource, readPairs } from "./read-pairs.js";

/** Immutable keys and values in insertion order. Deferred values are held as they are, unresolved. */
export interface Fields extends WithFields<Fields>, Iterable<[string, unknown]> {
  /** The number of fields. */
  readonly size: number;
  /** The value under `key`, or `undefined`. */
  get(key: string): unknown;
  /** Whether there is a field `key`. */
  has(key: string): boolean;
  /** Visits each entry, with the arguments in the order that `Map` uses. */
  forEach(visit: (value: unknown, key: string) => void): void;
  /** The same entries, ordered by key: by code unit, or by `compare`. */
  sorted(compare?: (a: string, b: string) => number): Fields;
  /** The entries as a new plain object. The values are not copied. */
  toObject(): Record<string, unknown>;
}

export interface LayeredFields extends WithFields<Fields> {}

// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: mixInFieldMethods supplies the methods
export class LayeredFields implements Fields {
  // Private, so that test runners compare Fields by what they iterate over, and not by how they are stored.
  readonly #layer: Layer;

  constructor(parent: Layer | undefined, pairs: readonly unknown[]) {
    this.#layer = addLayer(parent, pairs);
  }

  get [LAYER](): Layer {
    return this.#layer;
  }

  get size(): number {
    return indexOf(this.#layer).size;
  }

  get(key: string): unknown {
    return indexOf(this.#layer).get(key);
  }

  has(key: string): boolean {
    return indexOf(this.#layer).has(key);
  }

  forEach(visit: (value: unknown, key: string) => void): void {
    for (const [key, value] of this) visit(value, key);
  }

  [Symbol.iterator](): Iterator<[string, unknown]> {
    return [...indexOf(this.#layer)].values();
  }

  sorted(compare = (a: string, b: string): number => (a < b ? -1 : 1)): Fields {
    return new LayeredFields(undefined, [...this].sort((a, b) => compare(a[0], b[0])).flat());
  }

  toObject(): Record<string, unknown> {
    return Object.fromEntries(this);
  }

  toJSON(): object {
    return this.toObject();
  }

  [INSPECT](): object {
    return this.toObject();
  }

  derive(pairs: readonly unknown[]): Fields {
    return new LayeredFields(this.#layer, pairs);
  }
}

mixInFieldMethods(LayeredFields);

/** Makes `Fields`. */
export const Fields = {
  /** Fields with no entries. */
  empty: (): Fields => new LayeredFields(undefined, []),
  /** The entries that `source` has now. A getter that throws gives `"[Threw: <message>]"`. */
  of: (source: FieldsSource): Fields => new LayeredFields(undefined, readPairs(source)),
  /** `instanceof Fields` also recognizes fields from another copy of slf4t. */
  [Symbol.hasInstance]: (value: unknown): value is Fields => LAYER in Object(value),
};

/** The storage behind `fields`, for a provider that encodes bound fields once: they are the top layer's parent. */
export function layerOf(fields: Fields): Layer {
  return (fields as LayeredFields)[LAYER];
}
