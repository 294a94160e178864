import type { LogEvent } from "@slf4t/api";
import { createResolver, type PlainValue, type Resolver, type ValueRules } from "@slf4t/api/spi";
import {
  insideError,
  isDeferred,
  type Masking,
  type Redaction,
  type Representation,
  readProperty,
  representationOf,
  rulesAt,
  simpleErrorRecord,
  threw,
  ValueWalk,
} from "@slf4t/values";
import { BoundedCache } from "../bounded-cache.js";
import { type ByteBuffer, encode } from "../output/byte-buffer.js";
import { addDate } from "./json-date.js";
import { addPrimitive } from "./json-primitives.js";
import { addMasked, isPlainKey } from "./masking.js";

const COMMA = 44;
const [OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = [91, 93, 123, 125] as const;

const keyParts = new BoundedCache((key: string) => encode(`,${JSON.stringify(key)}:`));

/**
 * Writes the values of one event straight as JSON, which saves building plain data first. It handles records,
 * arrays, errors, Dates, and the results of lazy values and of `toJSON`. It leaves every other kind to `ValueWalk`.
 */
export class JsonValues {
  /** Set if the size limit may apply. What was written is then discarded. */
  needsSlowPath = false;
  readonly out: ByteBuffer;
  /** Made when a value first needs it. */
  resolve: Resolver | undefined;
  readonly #event: LogEvent;
  readonly #rules: ValueRules;
  readonly #maxLength: number;
  readonly #ancestors: object[] = [];
  /** How many of the ancestors are written as another value, as by `toJSON`. */
  #replaced = 0;
  /** Omitted members count towards the size limit, so that endless ones cannot hang the walk. */
  #leftOut = 0;

  constructor(out: ByteBuffer, rules: ValueRules, event: LogEvent, resolve: Resolver | undefined, maxLength: number) {
    this.out = out;
    this.#rules = rules;
    this.#event = event;
    this.resolve = resolve;
    this.#maxLength = maxLength;
  }

  /** Writes `value`, or gives `false` if it is left out. */
  add(value: unknown, masking: Masking): boolean {
    if (typeof value === "object" && value !== null && masking !== true) return this.#addObject(value, masking);
    if (addMasked(this.out, value, masking, this.#maxLength)) return true;
    return value !== undefined && this.#addByWalk(value, masking);
  }

  /** Writes one member of a record, behind a comma. Returns `false` if the event needs the slow path. */
  addMember(key: string, value: unknown, masking: Masking, writtenKey: string): boolean {
    const { out } = this;
    const before = out.length;
    if (isPlainKey(key, this.#rules, this.#maxLength)) out.addEncoded(keyParts.get(writtenKey));
    else this.needsSlowPath = true;
    // `add` is too large to be inlined, and most members are primitives.
    const isPlain = masking === undefined && addPrimitive(out, value, this.#maxLength);
    if (!isPlain && !this.add(value, masking)) {
      out.length = before;
      this.#leftOut++;
    }
    return !this.#mustStop();
  }

  /** Begins a record for `owner`, and returns what `close` needs. */
  open(owner: object): number {
    this.#ancestors.push(owner);
    return this.out.length;
  }

  /** The opening brace takes the place of the first member's comma. */
  close(start: number): void {
    const { out } = this;
    if (out.length === start) out.addByte(OPEN_BRACE);
    else out.bytes[start] = OPEN_BRACE;
    out.addByte(CLOSE_BRACE);
    this.#ancestors.pop();
  }

  plainOf(value: unknown, masking: Masking): PlainValue | undefined {
    this.resolve ??= createResolver(this.#event);
    const walk = new ValueWalk(this.#rules, this.resolve, this.#ancestors);
    const plain = walk.plain(value, this.#ancestors.length - this.#replaced, masking);
    // That walk had the whole size limit to itself, so what it cut would be cut elsewhere in the event.
    if (walk.dependsOnEvent) this.needsSlowPath = true;
    return plain;
  }

  #addByWalk(value: unknown, masking: Masking): boolean {
    const json: string | undefined = JSON.stringify(this.plainOf(value, masking));
    if ((json?.length ?? 0) > this.#maxLength) this.needsSlowPath = true;
    else if (json !== undefined) this.out.addText(json);
    return json !== undefined;
  }

  #addObject(value: object, redaction: Redaction | undefined): boolean {
    const { out } = this;
    const ancestors = this.#ancestors;
    const count = ancestors.length;
    const replaced = this.#replaced;
    const start = out.length;
    try {
      const isOrdinary = count < this.#rules.maxDepth && !isAmong(ancestors, value);
      if (isOrdinary && this.#addKnown(value, redaction)) return out.length > start;
    } catch {
      // `ValueWalk` meets the same exception, and writes its marker.
      ancestors.length = count;
      this.#replaced = replaced;
      out.length = start;
    }
    return this.#addByWalk(value, redaction);
  }

  /** Returns `false` for a kind that is not handled here. Object and array literals skip `representationOf`. */
  #addKnown(value: object, redaction: Redaction | undefined): boolean {
    const isBare =
      (value as Date).toJSON === undefined && (value as Map<never, never>)[Symbol.toStringTag] === undefined;
    if (isBare && Array.isArray(value)) this.#addArray(value, redaction);
    else if (isBare && value.constructor === Object && !(value as NodeJS.ReadableStream).pipe) {
      this.#addRecord(value, value, redaction);
    } else if (isDeferred(value)) {
      this.resolve ??= createResolver(this.#event);
      this.add(this.resolve(value, rulesAt(this.#rules, redaction)), redaction);
    } else if (redaction?.text || !addDate(this.out, value)) return this.#addRepresented(value, redaction);
    return true;
  }

  #addRepresented(value: object, redaction: Redaction | undefined): boolean {
    const simple = value instanceof Error && simpleErrorRecord(value);
    const { shape, content }: Representation = simple
      ? { shape: "error", content: simple }
      : representationOrMarker(value);
    if (shape === "list" || shape === "map") return false;
    if (shape === "record") this.#addRecord(value, content, redaction);
    else if (shape === "error") this.#addRecord(value, content, insideError(redaction, content));
    else this.#addReplacement(value, content, redaction);
    return true;
  }

  /** Writes `content` in the place of `owner`, which can close a cycle but adds no depth. */
  #addReplacement(owner: object, content: unknown, redaction: Redaction | undefined): void {
    this.#ancestors.push(owner);
    this.#replaced++;
    this.add(content, redaction);
    this.#replaced--;
    this.#ancestors.pop();
  }

  #addRecord(owner: object, record: object, redaction: Redaction | undefined): void {
    const start = this.open(owner);
    // Inside for-in, V8 reads a property without looking it up.
    for (const key in record) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds this call away inside for-in, but not Object.hasOwn
      if (!Object.prototype.hasOwnProperty.call(record, key)) continue;
      let value: unknown;
      try {
        value = record[key as keyof object];
      } catch (thrown) {
        value = threw(thrown);
      }
      if (!this.addMember(key, value, redaction?.(key, record), key)) break;
    }
    this.close(start);
  }

  #addArray(array: unknown[], redaction: Redaction | undefined): void {
    const { out } = this;
    this.#ancestors.push(array);
    out.addByte(OPEN_BRACKET);
    for (let index = 0, { length } = array; index < length && !this.#mustStop(); index++) {
      if (index > 0) out.addByte(COMMA);
      if (!this.add(readProperty(array, index), redaction?.(index))) addPrimitive(out, null, 0);
    }
    out.addByte(CLOSE_BRACKET);
    this.#ancestors.pop();
  }

  #mustStop(): boolean {
    if (this.out.length + this.#leftOut > this.#maxLength) this.needsSlowPath = true;
    return this.needsSlowPath;
  }
}

/** A `toJSON` that throws is not left to `ValueWalk`, which would call it again. */
function representationOrMarker(value: object): Representation {
  try {
    return representationOf(value);
  } catch (thrown) {
    return { shape: "leaf", content: threw(thrown) };
  }
}

function isAmong(objects: object[], value: object): boolean {
  for (let at = 0; at < objects.length; at++) if (objects[at] === value) return true;
  return false;
}
