import { isObject } from "../objects/kind.js";
import { readProperty, threw } from "../objects/threw.js";
import { insideError } from "./credentials.js";
import { MORE } from "./first-pairs.js";
import { depthMark, functionMark, type Representation, representationOf } from "./representation.js";
import { SizeBudget } from "./size-budget.js";
import { both, MASK, type Masking, type Redaction, type Resolver, type ValueRules } from "./value-rules.js";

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

  /** Whether what it gave so far would read otherwise beside other values: it has cut one, or numbered a key. */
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

  /** The plain form of a value that lies inside `depth` containers, or `undefined` where it is left out. */
  plain(given: unknown, depth: number, masking?: Masking): PlainValue | undefined {
    const value = this.#resolve(given, isObject(given) ? this.#rulesAt(masking) : undefined);
    // What is left out counts too, or there would be no end to it.
    if (value === undefined) return void this.budget.spend(1);
    if (masking === true) return this.budget.fit(MASK);
    const count = this.#ancestors.length;
    try {
      if (!isObject(value)) return this.#primitive(value, masking);
      if (this.#ancestors.includes(value)) return this.budget.fit("[Circular]");
      this.#ancestors.push(value);
      return this.#form(representationOf(value), depth, masking);
    } catch (thrown) {
      return this.#primitive(threw(thrown), masking);
    } finally {
      this.#ancestors.length = count;
    }
  }

  /** In formatted text, a path of `redact` counts from the text's own place, and from the top of each argument. */
  #rulesAt(masking: Masking): ValueRules {
    const rules = this.#rules;
    return typeof masking === "function" ? { ...rules, redaction: both(rules.redaction, masking) } : rules;
  }

  #primitive(value: unknown, redaction?: Redaction): PlainValue {
    if (typeof value === "function") return this.#primitive(functionMark(value), redaction);
    const text = String(value);
    const hasJsonForm = value === null || typeof value === "boolean" || Number.isFinite(value);
    if (!hasJsonForm) return this.budget.fit(text, redaction);
    this.budget.spend(text.length + 1);
    return value as PlainValue;
  }

  #form({ shape, content }: Representation, depth: number, redaction?: Redaction): PlainValue | undefined {
    if (shape === "leaf" || shape === "name" || shape === "replacement") return this.plain(content, depth, redaction);
    if (depth >= this.#rules.maxDepth) return this.budget.fit(depthMark(this.#rules));
    this.budget.spend(3);
    if (shape === "list") return this.#list(content, depth + 1, redaction);
    const entries = shape === "map" ? content : propertiesOf(content);
    return this.#map(entries, content, depth + 1, shape === "error" ? insideError(redaction) : redaction);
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

  /** An object, or pairs where a key is no string. */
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
    // Keys that were masked or cut may have come to read alike.
    return [typeof key === "string" && name !== key ? `${name} ${++this.#changedKeys}` : name, plain];
  }
}

/** Reads one at a time, so that a getter that throws costs only its place, and none runs past a cut. */
function* propertiesOf(record: object): Iterable<[string, unknown]> {
  for (const key of Object.keys(record)) yield [key, readProperty(record, key)];
}

function* itemsOf(array: unknown[]): Iterable<unknown> {
  for (const index of array.keys()) yield readProperty(array, index);
}

export { summarizeBytes } from "./representation.js";
