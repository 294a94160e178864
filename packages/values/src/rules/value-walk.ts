import { isObject } from "../objects/kind.js";
import { propertiesOf, readProperty, threw } from "../objects/threw.js";
import { redactionInError } from "./credentials.js";
import { MORE } from "./first-pairs.js";
import { depthMark, functionMark, type Representation, representationOf } from "./representation.js";
import { SizeBudget } from "./size-budget.js";
import { MASK, type Masking, type Redaction, type Resolver, rulesAt, type ValueRules } from "./value-rules.js";

/** What JSON can hold. */
export type PlainValue = string | number | boolean | null | PlainValue[] | { [key: string]: PlainValue };

type Entry = [key: PlainValue, value: PlainValue];

/**
 * Turns values into the plain data that every backend writes. One walk serves one event, whose size it limits. It never
 * throws, and never changes what it reads.
 */
export class ValueWalk {
  readonly budget: SizeBudget;
  readonly #rules: ValueRules;
  readonly #resolve: Resolver;
  readonly #ancestors: object[];
  #changedKeys = 0;

  /** A caller that walks outer levels itself keeps them in `ancestors`. */
  constructor(rules: ValueRules, resolve: Resolver, ancestors: object[] = []) {
    this.budget = new SizeBudget(rules.maxSize);
    this.#rules = rules;
    this.#resolve = resolve;
    this.#ancestors = ancestors;
  }

  /** Whether its results depend on the event's other values, because it has truncated a value or numbered a key. */
  get dependsOnEvent(): boolean {
    return this.budget.hasCut || this.#changedKeys > 0;
  }

  /** An event's fields as key, value, key, value. */
  fields(fields: Iterable<[string, unknown]>): unknown[] {
    const entries: Entry[] = [];
    for (const [key, value] of fields) {
      if (!this.budget.startField()) {
        entries.push([MORE, this.budget.mark]);
        break;
      }
      const entry = this.#entry(key, value, 0, this.#rules.redaction?.(key));
      if (entry) entries.push(entry);
    }
    return entries.flat();
  }

  /** A value as plain data, or `undefined` if it is left out. `depth` is the number of containers around it. */
  plain(given: unknown, depth: number, masking?: Masking): PlainValue | undefined {
    const value = this.#resolve(given, isObject(given) ? rulesAt(this.#rules, masking) : undefined);
    // Omitted values count too, so that an endless run of them stops.
    if (value === undefined) return void this.budget.spend(1);
    if (masking === true) return this.budget.fit(MASK);
    const count = this.#ancestors.length;
    try {
      if (!isObject(value)) return this.#primitive(value, masking);
      if (this.#ancestors.includes(value)) return this.budget.fit("[Circular]");
      this.#ancestors.push(value);
      return this.#object(representationOf(value), depth, masking);
    } catch (thrown) {
      return this.#primitive(threw(thrown), masking);
    } finally {
      this.#ancestors.length = count;
    }
  }

  #primitive(value: unknown, redaction?: Redaction): PlainValue {
    if (typeof value === "function") return this.#primitive(functionMark(value), redaction);
    const text = String(value);
    const isJson = value === null || typeof value === "boolean" || Number.isFinite(value);
    if (!isJson) return this.budget.fit(text, redaction);
    this.budget.spend(text.length + 1);
    return value as PlainValue;
  }

  #object({ shape, content }: Representation, depth: number, redaction?: Redaction): PlainValue | undefined {
    if (shape === "leaf" || shape === "name" || shape === "replacement") return this.plain(content, depth, redaction);
    if (depth >= this.#rules.maxDepth) return this.budget.fit(depthMark(this.#rules));
    this.budget.spend(3);
    if (shape === "list") return this.#list(content, depth + 1, redaction);
    const entries = shape === "map" ? content : propertiesOf(content);
    return this.#map(
      entries,
      content,
      depth + 1,
      shape === "error" ? redactionInError(this.#rules, redaction, content) : redaction,
    );
  }

  #list(items: Iterable<unknown>, depth: number, redaction?: Redaction): PlainValue {
    const list: PlainValue[] = [];
    for (const item of Array.isArray(items) ? itemsOf(items) : items) {
      if (this.budget.isSpent) {
        if (this.budget.cut()) list.push(this.budget.fit(this.budget.mark));
        break;
      }
      const plain = this.plain(item, depth, redaction?.(list.length));
      list.push(plain === undefined ? this.#primitive(null) : plain);
    }
    return list;
  }

  /** An object, or pairs if a key is not a string. */
  #map(given: Iterable<[unknown, unknown]>, owner: object, depth: number, redaction?: Redaction): PlainValue {
    const entries: Entry[] = [];
    let areKeysText = true;
    for (const [key, value] of given) {
      if (this.budget.isSpent) {
        if (this.budget.cut()) entries.push([MORE, this.budget.fit(this.budget.mark)]);
        break;
      }
      areKeysText &&= typeof key === "string";
      const entry = this.#entry(key, value, depth, redaction?.(key as string, owner));
      if (entry) entries.push(entry);
    }
    if (areKeysText) return Object.fromEntries(entries);
    this.budget.spend(entries.length * 2);
    return entries;
  }

  #entry(key: unknown, value: unknown, depth: number, masking: Masking): Entry | undefined {
    const plain = this.plain(value, depth, masking);
    if (plain === undefined) return undefined;
    const name = this.plain(key, depth, this.#rules.redaction) ?? null;
    // Masking or truncating can make two keys equal, so a changed key gets a number.
    return [typeof key === "string" && name !== key ? `${name} ${++this.#changedKeys}` : name, plain];
  }
}

function* itemsOf(array: unknown[]): Iterable<unknown> {
  for (const index of array.keys()) yield readProperty(array, index);
}
