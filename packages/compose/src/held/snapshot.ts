import { mapTextArguments } from "@slf4t/api/internal/events";
import { isDeferred, isDeferredText, isObject, kindOf, type LazyEvaluator, representationOf } from "@slf4t/values";
import { isPlainData, sizeOf, snapshot } from "@slf4t/values/snapshot";
import { type Place, sharePrivateState } from "./private-state.js";

/** How deep to copy an object that has a toJSON. Only serializers read its properties, which can be huge. */
const MAX_HIDDEN_DEPTH = 2;
/** A larger buffer is replaced by its summary: the type, the length and the first bytes. */
const MAX_BYTES = 1024;

/**
 * Copies the values of one event, so that a provider later writes them as it would have now. Never throws. Once `size`
 * is past `maxSize`, copies are incomplete.
 */
export class Snapshot {
  size = 0;

  constructor(readonly maxSize: number) {}

  of(value: unknown, evaluate: LazyEvaluator, place: Place): unknown {
    if (!isObject(value)) {
      this.size += sizeOf(value);
      return value;
    }
    return snapshot(value, {
      resolve: (item) => (isObject(item) ? this.#resolve(evaluate(item), evaluate) : item),
      keep: isUnreadable,
      wrap: (copy, source, kind) => sharePrivateState(copy, source, kind, place),
      maxHiddenDepth: MAX_HIDDEN_DEPTH,
      budget: this,
    });
  }

  #resolve(value: unknown, evaluate: LazyEvaluator): unknown {
    try {
      if (!isObject(value) || isPlainData(value)) return value;
      if (!isDeferredText(value)) return replacementOf(value);
      return mapTextArguments(value, (item) => this.of(item, evaluate, "text"), evaluate);
    } catch {
      // The provider will fail to read it too, and will write a placeholder.
      return value;
    }
  }
}

/** A replacement for an object that cannot be copied property by property. Other objects are returned as they are. */
function replacementOf(source: object): unknown {
  const kind = kindOf(source);
  if (kind === "bytes" && ((source as Uint8Array).byteLength > MAX_BYTES || !("length" in source))) {
    return representationOf(source).content;
  }
  // A subclass of a built-in may hide its content with a toJSON. A DOM event's getters do not work on a copy.
  if ("toJSON" in source ? /^(URL|Headers|bytes)/.test(kind) : "stopPropagation" in source || "nativeEvent" in source) {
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

/** Whether an object has no properties, toJSON or iterator to read its state from. */
function isUnreadable(source: object): boolean {
  if (isPlainData(source) || kindOf(source) !== "opaque") return false;
  return (
    isDeferred(source) || (typeof (source as Date).toJSON !== "function" && representationOf(source).shape !== "list")
  );
}
