/**
 * The storage behind `Fields`: a few keys and values on top of a shared parent, so that adding fields copies none.
 * Copies of the API read each other's layers, so this shape is part of the shared protocol.
 */
export interface Layer {
  parent: Layer | undefined;
  /** Key, value, key, value, …, with each key once. Only a layer with a parent holds removals. */
  pairs: readonly unknown[];
  /** How many layers may still go on top before this chain is merged into one. */
  slack: number;
  /** All entries of the chain. Only the layer that was read last has it. */
  index?: Map<string, unknown> | undefined;
  /** For `LayerCache` alone. */
  cached?: unknown;
  /** Whether the chain holds an Error, once `hasError` has looked. */
  hasError?: boolean | undefined;
}

/** The key under which `Fields` keep their layer. It is also their brand. */
export const LAYER = Symbol.for("slf4t.layer");

/** The value that removes a key from the layers below. */
export const REMOVED = Symbol.for("slf4t.removed");

export function addLayer(parent: Layer | undefined, pairs: readonly unknown[]): Layer {
  // Merging at intervals that grow with the content keeps a long chain linear in time, and frees overwritten values.
  if (parent && parent.slack < 1) pairsOf(parent);
  const slack = parent ? parent.slack - 1 : 16 + pairs.length;
  return { parent, pairs, slack, index: undefined, cached: undefined, hasError: undefined };
}

/** The entries of a chain. The map moves up to each new layer that is read, so do not keep it or iterate it lazily. */
export function indexOf(layer: Layer): Map<string, unknown> {
  const pending: Layer[] = [];
  let below: Layer | undefined = layer;
  for (; below && !below.index; below = below.parent) pending.push(below);
  const index = below?.index ?? new Map<string, unknown>();
  if (below) below.index = undefined;
  for (const { pairs } of pending.reverse()) {
    for (let at = 0; at < pairs.length; at += 2) {
      if (pairs[at + 1] === REMOVED) index.delete(pairs[at] as string);
      else index.set(pairs[at] as string, pairs[at + 1]);
    }
  }
  layer.index = index;
  return index;
}

/** All keys and values of a chain, in order. Merges the chain into `layer`, which keeps the same entries. */
export function pairsOf(layer: Layer): readonly unknown[] {
  if (layer.parent) {
    const pairs: unknown[] = [];
    for (const [key, value] of indexOf(layer)) pairs.push(key, value);
    Object.assign(layer, addLayer(undefined, pairs));
  }
  return layer.pairs;
}

/** Beyond these limits, merging is as fast as comparing keys. */
const MAX_COMPARISONS = 2048;
const MAX_CHAIN = 8;

/** Merges the chain if `layer` overrides a key below it. Otherwise a provider can write its pairs after its parent's. */
export function mergeIfShadowing(layer: Layer): Layer {
  if (layer.parent && shadows(layer)) pairsOf(layer);
  return layer;
}

/**
 * Whether `layer` may replace or remove a field of the layers below. Merges the far end of a long chain, so that a walk
 * down it is short.
 */
function shadows({ parent, pairs }: Layer): boolean {
  let depth = 0;
  for (let below = parent; below; below = below.parent) {
    const others = ++depth < MAX_CHAIN ? below.pairs : pairsOf(below);
    if (pairs.length * others.length > MAX_COMPARISONS) return true;
    for (let at = 0; at < pairs.length; at += 2) {
      if (pairs[at + 1] === REMOVED) return true;
      for (let other = 0; other < others.length; other += 2) if (others[other] === pairs[at]) return true;
    }
  }
  return false;
}
