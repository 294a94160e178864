import type { Kind } from "../objects/kind.js";
import { readProperty } from "../objects/threw.js";
import type { SizeBudget } from "../rules/size-budget.js";
import type { Masking, Redaction } from "../rules/value-rules.js";

/** How one container is copied. */
export interface CopyOptions {
  readonly budget: SizeBudget;
  /** The redaction for the keys of a Map. */
  readonly keyRedaction: Redaction | undefined;
  readonly redaction: Redaction | undefined;
  /** How many items of a collection the reader shows. It only counts the rest. */
  readonly maxItems: number;
  readonly runsGetters: boolean;
  /** Called before the copy is filled, so that a cycle can point to it. */
  start(copy: object): void;
  inner(item: unknown, masking: Masking): unknown;
}

/** The size charged for a container: copying one costs far more than its brackets. */
const CONTAINER_SIZE = 32;
/** Enumerating the keys of a longer array costs more than its few named properties are worth. */
const MAX_ENUMERATED_LENGTH = 1000;

/**
 * A copy of `value`, of the same class, with `inner` applied to all in it; or `value` itself if that changes
 * nothing. `items` are those of a Set, or the entries of a Map or of what is shown as one.
 */
export function copyContainer(value: object, kind: Kind, items: Iterable<unknown>, options: CopyOptions): unknown {
  const { budget } = options;
  budget.spend(CONTAINER_SIZE);
  const copy = kind === "Array" ? [] : kind === "Map" ? new Map() : kind === "Set" ? new Set() : {};
  options.start(copy);
  const isLong = kind === "Array" && (value as unknown[]).length > MAX_ENUMERATED_LENGTH;
  // The reader must not see unchecked values: the end of a long array, or what a getter gives the next time.
  let isChanged = isLong || (options.runsGetters && hasGetter(value));
  const inner: CopyOptions["inner"] = (item, masking) => {
    const shown = options.inner(item, masking);
    isChanged ||= !Object.is(shown, item);
    return shown;
  };

  const isCollection = copy instanceof Map || copy instanceof Set;
  // Headers and the like are shown as a plain Map. Their properties are their entries again.
  const isPlainMap = isCollection && items !== value;
  if (isCollection) copyItems(items, copy, { ...options, inner });
  if (!isPlainMap)
    copyProperties(value, isLong ? (value as unknown[]).keys() : Reflect.ownKeys(value), copy, { ...options, inner });
  if (!isChanged && !budget.hasCut) return value;
  if (isPlainMap) return copy;
  if (options.maxItems < Infinity) keepCount(value, copy);
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value));
}

function copyItems(items: Iterable<unknown>, copy: Map<unknown, unknown> | Set<unknown>, options: CopyOptions): void {
  const { budget, keyRedaction, redaction, maxItems, inner } = options;
  for (const item of items) {
    if (copy.size >= maxItems || budget.isOver()) return;
    if (copy instanceof Set) copy.add(inner(item, redaction?.(copy.size)));
    else {
      const [key, entry] = item as [string, unknown];
      copy.set(inner(key, keyRedaction), inner(entry, redaction?.(key)));
    }
  }
}

function copyProperties(value: object, keys: Iterable<PropertyKey>, copy: object, options: CopyOptions): void {
  const { budget, redaction, maxItems, runsGetters, inner } = options;
  const isArray = Array.isArray(copy);
  for (const key of keys) {
    if ((typeof key === "number" && key > maxItems) || budget.isOver()) return;
    budget.spend(String(key).length);
    const property = Object.getOwnPropertyDescriptor(value, key);
    if (!property) continue;
    const masking = redaction?.(isArray && isIndex(key) ? Number(key) : String(key), value);
    if (property.get && property.enumerable && runsGetters) {
      Object.defineProperty(copy, key, { value: inner(readProperty(value, key), masking), enumerable: true });
    } else {
      if ("value" in property && !(isArray && key === "length")) property.value = inner(property.value, masking);
      Object.defineProperty(copy, key, property);
    }
  }
}

/** Makes `copy` as large as `value`, with items that are never shown, so that "… 900 more items" stays true. */
function keepCount(value: object, copy: object): void {
  const { size } = value as Set<unknown>;
  if (Array.isArray(copy)) Reflect.set(copy, "length", (value as unknown[]).length);
  else if (copy instanceof Set) for (let count = copy.size; count < size; count++) copy.add({});
  else if (copy instanceof Map) for (let count = copy.size; count < size; count++) copy.set({}, 0);
}

function hasGetter(value: object): boolean {
  return Object.keys(value).some((key) => Object.getOwnPropertyDescriptor(value, key)?.get);
}

export function isIndex(key: PropertyKey): boolean {
  return /^\d+$/.test(String(key));
}
