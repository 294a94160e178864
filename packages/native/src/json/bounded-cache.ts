const MAX_ENTRIES = 2048;
const MAX_KEY_LENGTH = 200;

/** Remembers what `create` makes of short strings. It starts afresh when full, so keys that never repeat cost no heap. */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, Value>();
  readonly #create: (key: string) => Value;

  constructor(create: (key: string) => Value) {
    this.#create = create;
  }

  get(key: string): Value {
    return this.#entries.get(key) ?? this.#add(key);
  }

  #add(key: string): Value {
    const value = this.#create(key);
    if (this.#entries.size >= MAX_ENTRIES) this.#entries.clear();
    if (key.length <= MAX_KEY_LENGTH) this.#entries.set(key, value);
    return value;
  }
}
