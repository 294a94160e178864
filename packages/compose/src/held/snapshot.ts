import { mapTextArguments } from "@slf4t/api/internal/events";
import { isDeferred, isDeferredText, isObject, kindOf, type LazyEvaluator, representationOf } from "@slf4t/values";
import { isPlainData, sizeOf, snapshot } from "@slf4t/values/snapshot";
import { type Place, sharePrivateState } from "./private-state.js";

/** Behind a toJSON, properties are only for serializers, and often lead to a whole database client. */
const MAX_HIDDEN_DEPTH = 2;
/** Of more bytes than this, only what is written of them is kept: their type, their length and the first few. */
const MAX_BYTES = 1024;

/**
 * Copies the values of one event, so that a provider later writes them as it would have now. Never throws. Once `size`
 * is past `maxSize`, copies are incomplete.
 */
export class Snapshot {
  size = 0;
  readonly maxSize: number;

  constructor(maxSize: number) {
    this.maxSize = maxSize;
  }

  of(value: unknown, settle: LazyEvaluator, place: Place): unknown {
    if (!isObject(value)) {
      this.size += sizeOf(value);
      return value;
    }
    return snapshot(value, {
      resolve: (item) => (isObject(item) ? this.#resolve(settle(item), settle) : item),
      keep: isUnreadable,
      wrap: (copy, source, kind) => sharePrivateState(copy, source, kind, place),
      maxHiddenDepth: MAX_HIDDEN_DEPTH,
      budget: this,
    });
  }

  #resolve(value: unknown, settle: LazyEvaluator): unknown {
    try {
      if (!isObject(value) || isPlainData(value)) return value;
      if (!isDeferredText(value)) return replacementOf(value);
      return mapTextArguments(value, (item) => this.of(item, settle, "text"), settle);
    } catch {
      // What cannot be read now fails the provider too, which marks its place.
      return value;
    }
  }
}

/** What is held for an object that a copy of its class would not serve. Any other object is given back. */
function replacementOf(source: object): unknown {
  const kind = kindOf(source);
  if (kind === "bytes" && ((source as Uint8Array).byteLength > MAX_BYTES || !("length" in source))) {
    return representationOf(source).content;
  }
  // A built-in's subclass may hide its content behind a toJSON. A DOM event is written by getters that no copy answers.
  if ("toJSON" in source ? /^(URL|Headers|bytes)/.test(kind) : "stopPropagation" in source) {
    const { shape, content } = representationOf(source);
    if (shape === "replacement") return content;
  }
  if (kind !== "opaque" || "toJSON" in source) return source;
  const { shape } = representationOf(source);
  if (shape === "map") return copyFormData(source as FormData);
  // A stream may be a request or a response, whose URL and status change.
  const isHttp = shape === "replacement" && "pipe" in source;
  return isHttp ? Object.create(Object.getPrototypeOf(source), Object.getOwnPropertyDescriptors(source)) : source;
}

function copyFormData(source: FormData): FormData {
  const copy = new FormData();
  for (const [key, value] of source) copy.append(key, value);
  return copy;
}

/** Whether an object shows its state neither by properties, nor by a toJSON, nor by iteration. */
function isUnreadable(source: object): boolean {
  if (isPlainData(source) || kindOf(source) !== "opaque") return false;
  return (
    isDeferred(source) || (typeof (source as Date).toJSON !== "function" && representationOf(source).shape !== "list")
  );
}
