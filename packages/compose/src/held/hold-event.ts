import type { LogEvent } from "@slf4t/api";
import {
  type Layer,
  layerOf,
  mapMessageArguments,
  messageAsText,
  pairsOf,
  replaceFields,
} from "@slf4t/api/internal/events";
import { createLazyEvaluator, isObject } from "@slf4t/values";
import { sizeOf } from "@slf4t/values/snapshot";
import { Snapshot } from "./snapshot.js";

/** A copy of an event, unaffected by later changes to the logged objects. */
interface HeldEvent {
  readonly event: LogEvent;
  /** About how many bytes it takes as a line. */
  readonly size: number;
}

/** The level, the time and the punctuation of a line. */
const LINE_OVERHEAD = 64;

/**
 * Copies an event, or returns `undefined` if it is larger than `maxSize`. Lazy values are evaluated now. Redaction and
 * serialization are left to the provider that writes it.
 */
export function holdEvent(given: LogEvent, maxSize: number): HeldEvent | undefined {
  let snapshot: Snapshot | undefined;
  let size = LINE_OVERHEAD + given.logger.length + given.message.length;
  let event = mapMessageArguments(given, (value, evaluate) => {
    snapshot ??= new Snapshot(maxSize - size);
    return snapshot.of(value, evaluate, "text");
  });

  // Layers are immutable, so those with only primitives are shared, not copied. Most bound fields are like that.
  const layer = layerOf(given.fields);
  const boundSize = sizeOfPrimitives(layer.parent);
  const ownSize = boundSize === undefined ? undefined : sizeOfPairs(layer.pairs);
  size += (boundSize ?? 0) + (ownSize ?? 0);
  if (ownSize === undefined) {
    snapshot ??= new Snapshot(maxSize - size);
    const evaluate = createLazyEvaluator(given);
    const pairs = (boundSize === undefined ? pairsOf(layer) : layer.pairs).slice();
    for (let at = 0; at < pairs.length; at++) pairs[at] = snapshot.of(pairs[at], evaluate, "field");
    event = replaceFields(event, boundSize === undefined ? undefined : layer.parent, pairs);
  }

  size += snapshot?.size ?? 0;
  return size <= maxSize ? { event, size } : undefined;
}

/** Copies the message of `event` into a field value, which a provider redacts like a message. */
export function holdMessage(event: LogEvent, maxSize: number): unknown {
  const held = holdEvent(replaceFields(event, undefined, []), maxSize);
  return held && messageAsText(held.event);
}

/** The size of a chain of layers, or `undefined` if it contains an object. */
function sizeOfPrimitives(top: Layer | undefined): number | undefined {
  let total = 0;
  for (let layer = top; layer; layer = layer.parent) {
    const size = sizeOfPairs(layer.pairs);
    if (size === undefined) return undefined;
    total += size;
  }
  return total;
}

function sizeOfPairs(pairs: readonly unknown[]): number | undefined {
  let size = 0;
  for (const item of pairs) {
    if (isObject(item)) return undefined;
    size += sizeOf(item);
  }
  return size;
}
