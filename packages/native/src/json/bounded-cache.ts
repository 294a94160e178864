const MAX_ENTRIES = 2048;
const MAX_KEY_LENGTH = 200;

/** Remembers what `create` makes of short keys. It starts afresh when full, so keys that never repeat cost no heap. */
export class BoundedCache<Key extends string | number, Value> {
  readonly #entries = new Map<Key, Value>();
  readonly #create: (key: Key) => Value;

  constructor(create: (key: Key) => Value) {
    this.#create = create;
  }

  get(key: Key): Value {
    return this.#entries.get(key) ?? this.#add(key);
  }

  #add(key: Key): Value {
    const value = this.#create(key);
    if (this.#entries.size >= MAX_ENTRIES) this.#entries.clear();
    if (String(key).length <= MAX_KEY_LENGTH) this.#entries.set(key, value);
    return value;
  }
}
