import { INSPECT } from "@slf4t/runtime";
import { bytesOf, isObject, type Kind, kindOf } from "../objects/kind.js";
import { defineValue } from "../objects/properties.js";
import { threw } from "../objects/threw.js";
import { redactionInError } from "../rules/credentials.js";
import { depthMark, functionMark, representationOf } from "../rules/representation.js";
import { SizeBudget } from "../rules/size-budget.js";
import { MASK, type Masking, type Redaction, type Resolver, type ValueRules } from "../rules/value-rules.js";
import { copyContainer, isIndex } from "./copy-container.js";
import { hasOwnToString, type Inspect, inspectOnOneLine, leftOutBy, revealsNoMore } from "./custom-text.js";

type InspectMethod = (depth: number, options: object, inspect: (value: unknown, options?: object) => string) => unknown;

/** Inspect would enumerate each character of a longer boxed string. */
const MAX_BOXED_LENGTH = 10_000;

/** Who reads the result: `util.inspect`, the verb `%s`, or JSON, which runs getters and knows no inspect method. */
type Reader = "inspect" | "string" | "data";

/**
 * Makes a value safe for `util.inspect` or `JSON.stringify`: through its toJSON or inspect method, redacted, and
 * bounded. Only what must change is copied, and it keeps its class, so the rest prints as usual.
 */
export class InspectSanitizer {
  readonly budget: SizeBudget;
  readonly #rules: ValueRules;
  readonly #resolve: Resolver;
  readonly #inspect: Inspect | undefined;
  #reader: Reader;
  /** How many values `redact` has masked so far. */
  #masks = 0;
  /** Each object that is being copied, and what a reference back to it becomes. */
  readonly #ancestors = new Map<object, unknown>();

  constructor(rules: ValueRules, resolve: Resolver, inspect: Inspect | undefined, reader: Reader) {
    this.budget = new SizeBudget(rules.maxSize);
    this.#rules = rules;
    this.#resolve = resolve;
    this.#inspect = inspect;
    this.#reader = reader;
  }

  /** `levels` is how many more levels of nesting the reader may go into. */
  of(given: unknown, levels: number, masking?: Masking): unknown {
    const value = this.#resolve(given, this.#rules);
    this.budget.spend(1);
    if (value === undefined) return value;
    if (masking === true) {
      this.#masks++;
      return MASK;
    }
    if (typeof value === "string") return this.#text(value, masking);
    if (typeof value === "function" && masking && hasNamedKeys(value)) return this.#literal(functionMark(value));
    if (!isObject(value)) return value;
    if (this.#ancestors.has(value)) return this.#ancestors.get(value);
    this.#ancestors.set(value, "[Circular]");
    try {
      return this.#object(value, levels, masking);
    } catch (thrown) {
      // For a whole argument the caller writes the marker, so that it has no quotes.
      if (this.#ancestors.size === 1) throw thrown;
      return this.budget.fit(threw(thrown), masking);
    } finally {
      this.#ancestors.delete(value);
    }
  }

  /** Inspect shows only the start of a long string, and counts the rest. */
  #text(text: string, redaction?: Redaction): string {
    if (this.#reader === "data" || redaction?.text) return this.budget.fit(text, redaction);
    this.budget.spend(Math.min(text.length, this.#inspect?.defaultOptions?.maxStringLength ?? Infinity));
    return text;
  }

  #object(value: object, levels: number, outer?: Redaction): unknown {
    const kind = kindOf(value);
    const { shape, content } = representationOf(value);
    if (shape === "leaf") return this.#leaf(value, kind, content, outer);
    const hasToJson = "toJSON" in value;
    if (shape === "replacement")
      return hasToJson ? this.#json(value, content, levels, outer) : this.of(content, levels, outer);

    const redaction = shape === "error" ? redactionInError(this.#rules, outer, content) : outer;
    // The methods of Headers and the like, and of an error with a toJSON, would show what their representation hides.
    const ignoresOwnMethods = shape === "map" ? kind !== "Map" : shape === "error" && hasToJson;
    const custom = ignoresOwnMethods ? value : this.#byOwnMethod(value, levels, redaction);
    if (custom !== value) return custom;
    if (shape === "error") return this.#error(value, content, levels, redaction as Redaction);
    if (shape === "name") return this.#literal(content);
    return this.#copy(value, shape === "map" ? "Map" : kind, levels, redaction, content as Iterable<unknown>);
  }

  /** `util.inspect` also shows the properties that were put on a Date or the like, which no rule has looked at. */
  #leaf(value: object, kind: Kind, content: unknown, redaction?: Redaction): unknown {
    // Inspect shows only the first bytes.
    if (kind === "bytes" && (this.#reader === "data" || (this.#reader === "string" && this.#ancestors.size === 1)))
      this.budget.spend(bytesOf(value).length);
    const shown = this.of(content, 0, redaction);
    if (kind === "boxed" && (value as unknown[]).length > MAX_BOXED_LENGTH) return shown;
    if (!Object.is(shown, kind === "URL" ? String(value) : content) || this.budget.isSpent) return shown;
    if (!redaction) return value;
    return (value as Uint8Array).subarray?.() ?? (hasNamedKeys(value) ? shown : value);
  }

  /** Whether `%s` would call the toString of `value`. */
  #isAskedForString(value: object): boolean {
    return this.#reader === "string" && this.#ancestors.size === 1 && hasOwnToString(value);
  }

  /** Shows only what both toJSON and the object's own text reveal. The own text is preferred if it reveals no more. */
  #json(value: object, json: unknown, levels: number, redaction?: Redaction): unknown {
    const inspect = this.#inspect;
    const shown = this.of(json, levels, redaction);
    const isString = this.#isAskedForString(value);
    if (!inspect || this.#reader === "data" || !(isString || INSPECT in value)) return shown;
    const ownText = isString ? String(value) : inspectOnOneLine(value, inspect);
    if (this.#revealsNoMore(ownText, value, shown)) return this.#literal(ownText);
    const agreed = this.of(shown, levels, leftOutBy(ownText, value, inspect));
    // By itself, `%s` would show one level only.
    return isString && isObject(agreed) ? this.#literal(inspect(agreed)) : agreed;
  }

  #revealsNoMore(ownText: string, value: object, safe: unknown): boolean {
    return !!this.#inspect && revealsNoMore(ownText, value, inspectOnOneLine(safe, this.#inspect));
  }

  /** What its inspect method or its toString makes of `value`, or else `value`. */
  #byOwnMethod(value: object, levels: number, redaction?: Redaction): unknown {
    const method = (value as { [INSPECT]?: unknown })[INSPECT];
    const isString = this.#isAskedForString(value);
    if (typeof method !== "function") return isString ? this.#inspected(value, asString, levels, redaction) : value;
    const shown = this.#inspected(value, method as InspectMethod, levels, redaction);
    return isString && this.#revealsNoMore(String(value), value, shown) ? this.#literal(String(value)) : shown;
  }

  #inspected(value: object, method: InspectMethod, levels: number, redaction?: Redaction): unknown {
    const inspect = this.#inspect;
    const { maxDepth } = this.#rules;
    const run = (self: unknown): unknown =>
      method.call(self, levels - 2, { ...inspect?.defaultOptions, stylize: String }, (inner, options) =>
        String(inspect?.(this.of(inner, maxDepth, redaction), options)),
      );
    const result = run(value);
    if (result === value) return value;
    if (typeof result !== "string") return this.of(result, levels, redaction);
    if (!redaction) return this.#literal(this.budget.fit(result));
    // Text has no keys to redact, so if a property is masked, the method is run on a masked copy.
    const masks = this.#masks;
    const reader = this.#reader;
    // The method may read anything, as JSON does.
    this.#reader = "data";
    let copy: unknown;
    try {
      copy = this.#copy(value, kindOf(value), maxDepth, redaction);
    } finally {
      this.#reader = reader;
    }
    let text = result;
    try {
      if (copy !== value) text = String(run(copy));
    } catch (thrown) {
      // A copy has no private fields.
      if (this.#masks > masks) throw thrown;
    }
    return this.#literal(this.budget.fit(text, redaction));
  }

  /** Text that is shown without quotes. */
  #literal(text: string): unknown {
    return this.#reader === "data" ? text : { [INSPECT]: () => text };
  }

  /** An error of the same class, with the properties of its `record` and no method that could bring others back. */
  #error(error: object, record: object, levels: number, redaction: Redaction): unknown {
    if (this.#reader === "data" && "toJSON" in error) return this.#copy(record, "Object", levels, redaction);
    // Not createError: the stack must stay the first key, since `%o` shows the order.
    const copy = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error));
    Object.defineProperty(copy, INSPECT, {});
    this.#ancestors.set(error, copy);
    for (const [key, item] of Object.entries(record)) {
      const own = Object.getOwnPropertyDescriptor(error, key);
      // The stack shows the class already.
      if (key === "type" && !own) continue;
      const value = this.of(item, levels - 1, redaction(key, record));
      if (!this.budget.isOver()) defineValue(copy, key, value, own?.enumerable ?? false);
    }
    return copy;
  }

  #copy(
    value: object,
    kind: Kind,
    levels: number,
    redaction?: Redaction,
    items: Iterable<unknown> = value as [],
  ): unknown {
    if (levels <= 0) return depthMark(this.#rules);
    const isData = this.#reader === "data";
    return copyContainer(value, kind, items, {
      budget: this.budget,
      keyRedaction: this.#rules.redaction,
      redaction,
      maxItems: isData ? Infinity : (this.#inspect?.defaultOptions?.maxArrayLength ?? Infinity),
      runsGetters: isData,
      start: (copy) => this.#ancestors.set(value, copy),
      inner: (item, masking) => this.of(item, levels - 1, masking),
    });
  }
}

function asString(this: object): string {
  return String(this);
}

function hasNamedKeys(value: object): boolean {
  return !Object.keys(value).every(isIndex);
}
