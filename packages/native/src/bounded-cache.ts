const MAX_ENTRIES = 2048;
const MAX_KEY_LENGTH = 200;

interface Entry<Key, Value> {
  readonly key: Key;
  readonly value: Value;
  /** The last two entries that were looked up right after this one. A key such as `id` has more than one successor. */
  next: Entry<Key, Value> | undefined;
  otherNext: Entry<Key, Value> | undefined;
}

/**
 * Memoizes `create` for short keys. It is cleared when full, so keys that never repeat cannot fill the heap.
 * Keys tend to come in the same order again, so it checks the last key's successors before the map.
 */
export class BoundedCache<Key extends string | number, Value> {
  readonly #entries = new Map<Key, Entry<Key, Value>>();
  readonly #create: (key: Key) => Value;
  #last: Entry<Key, Value> | undefined;

  constructor(create: (key: Key) => Value) {
    this.#create = create;
  }

  get(key: Key): Value {
    let next = this.#last?.next;
    if (next !== undefined && next.key !== key) next = this.#last?.otherNext;
    if (next === undefined || next.key !== key) return this.#lookUp(key);
    this.#last = next;
    return next.value;
  }

  #lookUp(key: Key): Value {
    let entry = this.#entries.get(key);
    if (!entry) {
      entry = { key, value: this.#create(key), next: undefined, otherNext: undefined };
      if (String(key).length > MAX_KEY_LENGTH) return entry.value;
      if (this.#entries.size >= MAX_ENTRIES) {
        this.#entries.clear();
        this.#last = undefined;
      }
      this.#entries.set(key, entry);
    }
    if (this.#last) {
      this.#last.otherNext = this.#last.next;
      this.#last.next = entry;
    }
    this.#last = entry;
    return entry.value;
  }
}
