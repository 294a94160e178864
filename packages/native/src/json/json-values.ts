import { createValueWalk, keysOfError, kindOf, type Redaction, readProperty } from "@slf4t/api/internal";
import type { Resolver, ValueRules } from "@slf4t/api/spi";
import { type ByteBuffer, encode } from "../output/byte-buffer.js";
import { BoundedCache } from "./bounded-cache.js";
import { addPrimitive } from "./json-primitives.js";

const COMMA = 44;
const [OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = [91, 93, 123, 125] as const;

const keyParts = new BoundedCache((key) => encode(`,${JSON.stringify(key)}:`));

/**
 * Writes the values of one event straight as JSON, which saves building their plain form first. It knows records,
 * arrays and errors, and leaves every other kind to the plain rules.
 */
export class JsonValues {
  /** Set where the line has grown so long that the size limit may apply. What was written is then of no use. */
  isTooLong = false;
  readonly resolve: Resolver;
  readonly #out: ByteBuffer;
  readonly #rules: ValueRules;
  readonly #maxLength: number;
  readonly #ancestors: object[] = [];

  constructor(out: ByteBuffer, rules: ValueRules, resolve: Resolver, maxLength: number) {
    this.#out = out;
    this.#rules = rules;
    this.resolve = resolve;
    this.#maxLength = maxLength;
  }

  /** Writes `value`, or gives `false` where it is left out. */
  add(value: unknown, redaction: Redaction | true | undefined): boolean {
    if (redaction !== true) {
      if (typeof value === "object" && value !== null) return this.#addObject(value, redaction);
      if (addPrimitive(this.#out, value, this.#maxLength)) return true;
    }
    return value !== undefined && this.#addByPlainRules(value, redaction);
  }

  #addByPlainRules(value: unknown, redaction: Redaction | true | undefined): boolean {
    const walk = createValueWalk(this.#rules, this.resolve, this.#ancestors);
    const json: string | undefined = JSON.stringify(walk(value, this.#ancestors.length, redaction));
    if (json === undefined) return false;
    // That walk had the whole size limit to itself, so what it cut would be cut elsewhere in the event.
    if (json.length > this.#maxLength || json.includes(" bytes]")) this.isTooLong = true;
    else this.#out.addText(json);
    return true;
  }

  #addObject(value: object, redaction: Redaction | undefined): boolean {
    const ancestors = this.#ancestors;
    let keys: readonly string[] | undefined;
    let length = -1;
    try {
      if (ancestors.length < this.#rules.maxDepth && !ancestors.includes(value)) {
        const kind = quickKindOf(value);
        if (kind === "Error") keys = inObjectOrder(keysOfError(value));
        else if ((value as Date).toJSON === undefined) {
          if (kind === "Object") keys = Object.keys(value);
          else if (kind === "Array") length = (value as unknown[]).length;
        }
      }
    } catch {
      // The plain rules meet the same throw, and word it.
    }
    if (!keys && length < 0) return this.#addByPlainRules(value, redaction);
    ancestors.push(value);
    if (keys) this.#addRecord(value, keys, redaction);
    else this.#addArray(value, length, redaction);
    ancestors.pop();
    return true;
  }

  #addRecord(record: object, keys: readonly string[], redaction: Redaction | undefined): void {
    const out = this.#out;
    const start = out.length;
    for (let at = 0; at < keys.length && !this.#mustStop(); at++) {
      const key = keys[at] as string;
      const value = readProperty(record, key);
      if (value === undefined) continue;
      const before = out.length;
      out.addEncoded(keyParts.get(key));
      if (!this.add(value, redaction?.(key))) out.length = before;
    }
    // The opening brace takes the place of the first member's comma.
    if (out.length === start) out.addByte(OPEN_BRACE);
    else out.bytes[start] = OPEN_BRACE;
    out.addByte(CLOSE_BRACE);
  }

  #addArray(array: object, length: number, redaction: Redaction | undefined): void {
    const out = this.#out;
    out.addByte(OPEN_BRACKET);
    for (let index = 0; index < length && !this.#mustStop(); index++) {
      if (index > 0) out.addByte(COMMA);
      if (!this.add(readProperty(array, index), redaction?.(index))) addPrimitive(out, null, 0);
    }
    out.addByte(CLOSE_BRACKET);
  }

  #mustStop(): boolean {
    if (this.#out.length > this.#maxLength) this.isTooLong = true;
    return this.isTooLong;
  }
}

/** `kindOf`, without its string work for literals. */
function quickKindOf(value: object): string {
  if ((value as Map<never, never>)[Symbol.toStringTag] === undefined) {
    if (Array.isArray(value)) return "Array";
    if (Object.getPrototypeOf(value) === Object.prototype && !(value as NodeJS.ReadableStream).pipe) return "Object";
  }
  return kindOf(value);
}

/** An object lists keys that are numbers first. An error that has one, after its three fixed keys, is declined. */
function inObjectOrder(keys: readonly string[]): readonly string[] | undefined {
  return (keys[3] as string) < ":" ? undefined : keys;
}
