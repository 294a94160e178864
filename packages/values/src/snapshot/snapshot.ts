import { ERROR_LINKS, ERROR_TEXTS, isCauseKey, ORIGINAL_ERROR_KEY } from "../errors/error-parts.js";
import { isObject, type Kind, kindOf } from "../objects/kind.js";
import { defineValue, isEnumerable } from "../objects/properties.js";
import { readProperty } from "../objects/threw.js";
import { representationOf } from "../rules/representation.js";
import { emptyCopy } from "./empty-copy.js";
import type { SnapshotOptions } from "./snapshot-options.js";

/** More than its brackets, as an empty object takes far more memory than text. */
const OBJECT_SIZE = 32;

/** A copy that has yet to be filled. */
interface Task {
  readonly source: object;
  readonly copy: object;
  /** What replaces `source` in the snapshot: the copy, or a wrapper around it. */
  readonly result: object;
  readonly parent: Task | undefined;
  readonly kind: Kind;
  /** How many more levels are copied below this object. */
  readonly levels: number;
  /** A plain record or array takes the fast path: it has no class, and its copy is filled by assignment. */
  readonly isPlain: boolean;
}

/**
 * A deep copy of `value` that does not change when `value` does. Each object keeps its class, and a cycle stays
 * one. What cannot be copied is kept by reference. Never throws.
 */
export function snapshot(value: unknown, options: SnapshotOptions): unknown {
  return new Copier(options).run(value);
}

/** About how many bytes a primitive takes on a line. */
export function sizeOf(value: unknown): number {
  return typeof value === "string" ? value.length + 3 : 8;
}

/** Whether `value` is a record or an array of no other class, with no toJSON, tag or custom iterator. */
export function isPlainData(value: object): boolean {
  const { toJSON, [Symbol.toStringTag]: tag, [Symbol.iterator]: iterate } = value as Record<PropertyKey, unknown>;
  if (toJSON !== undefined || tag !== undefined) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype ? !iterate : prototype === Array.prototype && Array.isArray(value);
}

/** Works breadth first, so that depth costs no stack: an object gets an empty copy when it is met, and is filled later. */
class Copier {
  readonly #options: SnapshotOptions;
  readonly #budget: { size: number; readonly maxSize: number };
  readonly #seen = new Map<object, { readonly result: object; readonly levels: number }>();
  readonly #queue: Task[] = [];
  #current: Task | undefined;

  constructor(options: SnapshotOptions) {
    this.#options = options;
    this.#budget = options.budget ?? { size: 0, maxSize: Infinity };
  }

  run(value: unknown): unknown {
    const result = this.#copy(value, this.#options.maxDepth ?? 1001);
    for (const task of this.#queue) {
      this.#current = task;
      try {
        if (!task.isPlain) this.#fillInstance(task);
        else if (Array.isArray(task.copy)) this.#fillArray(task.source as unknown[], task.copy, task.levels);
        else this.#fillRecord(task.copy as Record<PropertyKey, unknown>, task.levels);
      } catch (thrown) {
        // The provider that writes the copy then gets the same exception, and writes its marker.
        defineValue(task.copy, "toJSON", throwing(thrown), false);
      }
    }
    return result;
  }

  get #isFull(): boolean {
    return this.#budget.size > this.#budget.maxSize;
  }

  #copy(given: unknown, levels: number): unknown {
    const value = this.#options.resolve ? this.#options.resolve(given) : given;
    this.#budget.size += isObject(value) ? OBJECT_SIZE : sizeOf(value);
    if (!isObject(value) || this.#isFull) return value;
    const known = this.#options.budget ? this.#ancestor(value) : this.#earlier(value, levels);
    if (known) return known;
    const result = levels < 0 ? value : this.#start(value, levels - 1);
    if (result === value) this.#options.onKeep?.();
    if (!this.#options.budget) this.#seen.set(value, { result, levels });
    return result;
  }

  /** With a budget only cycles are kept. A shared part is copied and counted each time, as it is written each time. */
  #ancestor(source: object): object | undefined {
    let task = this.#current;
    while (task && task.source !== source) task = task.parent;
    return task?.result;
  }

  /** An object that was first met behind a toJSON has too shallow a copy to serve elsewhere. */
  #earlier(source: object, levels: number): object | undefined {
    const seen = this.#seen.get(source);
    return seen && seen.levels >= levels ? seen.result : undefined;
  }

  /** Makes the empty copy and queues it. Gives `source` if that is to be kept. */
  #start(source: object, levels: number): object {
    try {
      if (this.#options.keep?.(source)) return source;
      const plain = isPlainData(source) && startPlain(source);
      const kind = plain ? (Array.isArray(plain) ? "Array" : "Object") : kindOf(source);
      const copy = plain || emptyCopy(source, kind);
      if (!copy) return source;
      const result = plain || (this.#options.wrap?.(copy, source, kind) ?? copy);
      // The properties of these are their content again, or a runtime's internals.
      if (!plain && /^(bytes|Headers|URL)/.test(kind)) this.#budget.size += sizeOfContent(source, kind);
      else if (result !== source) {
        this.#queue.push({ source, copy, result, parent: this.#current, kind, levels, isPlain: copy === plain });
      }
      return result;
    } catch {
      return source;
    }
  }

  #fillArray(source: unknown[], copy: unknown[], levels: number): void {
    for (const key of this.#options.keysOf?.(source, "Array") ?? source.keys()) {
      if (this.#isFull) return;
      copy[key as number] = this.#copy(readProperty(source, key), levels);
    }
    if (copy.length < source.length) copy.length = source.length;
  }

  /** A record's copy has the values already, and no getter is to run twice. */
  #fillRecord(copy: Record<PropertyKey, unknown>, levels: number): void {
    for (const key of this.#options.keysOf?.(copy, "Object") ?? Object.keys(copy)) {
      if (this.#isFull) return;
      this.#budget.size += sizeOf(key);
      const item = copy[key];
      const value = this.#copy(item, levels);
      if (isLeftOut(item, value)) Reflect.deleteProperty(copy, key);
      else if (value !== item) copy[key] = value;
    }
  }

  #fillInstance(task: Task): void {
    const { source, copy, kind, levels } = task;
    const { keysOf = writtenKeys, pin, maxHiddenDepth = Infinity } = this.#options;
    const isPinned = kind !== "Date" && !Object.hasOwn(copy, "toJSON") && (pin?.(source, kind) ?? true);
    const hasJson = typeof (source as Date).toJSON === "function";
    const isHidden = isPinned && hasJson && this.#pinJson(task);
    const ownLevels = isHidden ? Math.min(levels, maxHiddenDepth - 1) : levels;

    if (kind === "Array") (copy as unknown[]).length = (source as unknown[]).length;
    else if (kind === "Map") this.#fillMap(source as Map<unknown, unknown>, copy, ownLevels);
    else if (kind === "Set") for (const item of this.#items(source, ownLevels)) Set.prototype.add.call(copy, item);
    else if (isPinned && !hasJson && Symbol.iterator in source && representationOf(source).shape === "list") {
      const items = this.#items(source, levels);
      defineValue(copy, Symbol.iterator, () => items.values(), false);
    }

    const keys = new Set(keysOf(source, kind));
    for (const key of keys) {
      if (this.#isFull) return;
      if (Object.hasOwn(copy, key)) continue;
      this.#budget.size += sizeOf(key);
      const item = readProperty(source, key);
      // An error's cause is written whatever its toJSON gives.
      const value = this.#copy(item, kind === "Error" && isCauseKey(key) ? levels : ownLevels);
      if (kind === "Array" || !isLeftOut(item, value)) defineValue(copy, key, value, isEnumerable(source, key));
    }
    // The other properties are shared, not copied, as the methods of the class may need them.
    for (const key of Reflect.ownKeys(source)) {
      if (keys.has(key) || Object.hasOwn(copy, key)) continue;
      Object.defineProperty(copy, key, Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor);
    }
  }

  /** A class may keep state that cannot be copied, such as in a WeakMap. Tells whether toJSON hides the properties. */
  #pinJson({ source, copy, levels }: Task): boolean {
    const { toJSON } = source as { toJSON(): unknown };
    const pin = (target: object, method: () => unknown): void =>
      defineValue(target, "toJSON", method, isEnumerable(source, "toJSON"));
    try {
      const result = toJSON.call(source);
      if (result === source) {
        pin(copy, itself);
        return false;
      }
      const json = this.#copy(result, levels);
      const method = (): unknown => json;
      pin(copy, method);
      // A result with the same toJSON has been through it already. Its copy must show that in the same way.
      if (isObject(json) && json !== result && (result as Date).toJSON === toJSON) pin(json, method);
    } catch (thrown) {
      pin(copy, throwing(thrown));
    }
    return true;
  }

  #fillMap(source: Map<unknown, unknown>, copy: object, levels: number): void {
    for (const [key, item] of source) {
      if (this.#isFull) return;
      const value = this.#copy(item, levels);
      if (!isLeftOut(item, value)) Map.prototype.set.call(copy, this.#copy(key, levels), value);
    }
  }

  #items(source: object, levels: number): unknown[] {
    const items: unknown[] = [];
    for (const item of source as Iterable<unknown>) {
      if (this.#isFull) break;
      items.push(this.#copy(item, levels));
    }
    return items;
  }
}

/** A spread is the quickest copy of a record. One with a getter that throws must be read key by key, as an instance is. */
function startPlain(source: object): object | undefined {
  try {
    return Array.isArray(source) ? [] : { ...source };
  } catch {
    return undefined;
  }
}

function writtenKeys(source: object, kind: Kind): string[] {
  const parts =
    kind === "Error" ? [...ERROR_TEXTS, ...ERROR_LINKS, ORIGINAL_ERROR_KEY].filter((key) => key in source) : [];
  return [...Object.keys(source), ...parts];
}

function sizeOfContent(source: object, kind: Kind): number {
  if (kind === "bytes") return (source as Uint8Array).byteLength;
  return String(kind === "Headers" ? [...(source as Headers)] : source).length;
}

function isLeftOut(item: unknown, resolved: unknown): boolean {
  return resolved === undefined && item !== undefined;
}

function itself(this: unknown): unknown {
  return this;
}

function throwing(thrown: unknown): () => never {
  return () => {
    throw thrown;
  };
}
