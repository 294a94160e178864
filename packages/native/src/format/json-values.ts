import {
  createValueWalk,
  keysOfError,
  kindOf,
  type Redaction,
  type Resolver,
  readProperty,
  type ValueRules,
} from "@slf4t/api/spi";
import { BoundedCache } from "./bounded-cache.js";
import { escapeJson, joinFlat } from "./json-string.js";

/** The text before a value, as the first member of an object and as a later one, and again with a string's quote. */
export interface KeyText {
  readonly first: string;
  readonly later: string;
  readonly firstString: string;
  readonly laterString: string;
}

export function keyText(key: string): KeyText {
  const quoted = JSON.stringify(key);
  return {
    first: joinFlat("{", quoted, ":"),
    later: joinFlat(",", quoted, ":"),
    firstString: joinFlat("{", quoted, ':"'),
    laterString: joinFlat(",", quoted, ':"'),
  };
}

const nestedKeys = /* @__PURE__ */ new BoundedCache(keyText);

/**
 * Encodes the values of one event straight to JSON, which saves building their plain form first. It knows records,
 * arrays and errors, and leaves every other kind to the plain rules.
 */
export class JsonValues {
  /** Set where the text has grown so long that the size limit may apply. What was encoded is then of no use. */
  isTooLong = false;
  readonly resolve: Resolver;
  readonly #rules: ValueRules;
  readonly #maxLength: number;
  readonly #ancestors: object[] = [];

  constructor(rules: ValueRules, resolve: Resolver, maxLength: number) {
    this.#rules = rules;
    this.resolve = resolve;
    this.#maxLength = maxLength;
  }

  /** The JSON of `value`, or `undefined` where it is left out. */
  encode(value: unknown, redaction: Redaction | true | undefined): string | undefined {
    if (redaction !== true) {
      if (typeof value === "object") return value === null ? "null" : this.#object(value, redaction);
      if (typeof value === "string") return `"${this.#escape(value)}"`;
      if (typeof value === "boolean" || Number.isFinite(value)) return `${value}`;
    }
    return value === undefined ? undefined : this.#byPlainRules(value, redaction);
  }

  #escape(text: string): string {
    if (text.length <= this.#maxLength) return escapeJson(text);
    this.isTooLong = true;
    return "";
  }

  #byPlainRules(value: unknown, redaction: Redaction | true | undefined): string | undefined {
    const walk = createValueWalk(this.#rules, this.resolve, this.#ancestors);
    return JSON.stringify(walk(value, this.#ancestors.length, redaction));
  }

  #object(value: object, redaction: Redaction | undefined): string | undefined {
    const ancestors = this.#ancestors;
    let keys: Iterable<string> | undefined;
    let length = -1;
    try {
      if (ancestors.length < this.#rules.maxDepth && !ancestors.includes(value)) {
        const kind = quickKindOf(value);
        if (kind === "Error") keys = startsWithIndex(value) ? undefined : keysOfError(value);
        else if ((value as Date).toJSON === undefined) {
          if (kind === "Object") keys = Object.keys(value);
          else if (kind === "Array") length = (value as unknown[]).length;
        }
      }
    } catch {
      // The plain rules meet the same throw, and word it.
    }
    if (!keys && length < 0) return this.#byPlainRules(value, redaction);
    ancestors.push(value);
    const text = keys ? this.#record(value, keys, redaction) : this.#array(value, length, redaction);
    ancestors.pop();
    return text;
  }

  #record(record: object, keys: Iterable<string>, redaction: Redaction | undefined): string {
    let text = "";
    for (const key of keys) {
      const value = readProperty(record, key);
      const inner = redaction?.(key);
      if (typeof value === "string" && inner !== true) {
        const before = nestedKeys.get(key);
        text += `${text === "" ? before.firstString : before.laterString}${this.#escape(value)}"`;
      } else {
        const json = this.encode(value, inner);
        if (json === undefined) continue;
        const before = nestedKeys.get(key);
        text += (text === "" ? before.first : before.later) + json;
      }
      if (this.#mustStop(text)) break;
    }
    return text === "" ? "{}" : `${text}}`;
  }

  #array(array: object, length: number, redaction: Redaction | undefined): string {
    let text = "[";
    for (let index = 0; index < length && !this.#mustStop(text); index++) {
      const json = this.encode(readProperty(array, index), redaction?.(index)) ?? "null";
      text += index === 0 ? json : `,${json}`;
    }
    return `${text}]`;
  }

  #mustStop(text: string): boolean {
    if (text.length > this.#maxLength) this.isTooLong = true;
    return this.isTooLong;
  }
}

/** `kindOf`, without its string work for literals. */
function quickKindOf(value: object): string {
  if ((value as Map<never, never>)[Symbol.toStringTag] === undefined) {
    if (Array.isArray(value)) return "Array";
    if (Object.getPrototypeOf(value) === Object.prototype && !("pipe" in value)) return "Object";
  }
  return kindOf(value);
}

/** An object lists such keys first, so the plain form of this error does not begin with its name. */
function startsWithIndex(error: object): boolean {
  return /^\d/.test(Object.keys(error)[0] ?? "");
}
