import type { ValueRules } from "@slf4t/api/spi";
import { insideError, isError, representationOf } from "@slf4t/values";
import type { PinoRedaction } from "./pino-redaction.js";

type Data = Record<string, unknown>;

/** Finds the fields that are plain JSON data already. The rules for values would change nothing, so pino gets them as they are. */
export class PlainFields {
  /** A character takes at most six bytes, so this much text, twice over for bound fields, is within the size limit. */
  readonly #maxLength: number;
  readonly #maxDepth: number;
  readonly #errorKey: string;
  readonly #pinoRedaction: PinoRedaction;

  constructor({ maxDepth, maxSize, redaction }: ValueRules, errorKey: string, pinoRedaction: PinoRedaction) {
    // pino's own depth limit applies only to cycles; ours ends those too, and soon.
    this.#maxDepth = Math.min(maxDepth, 16);
    this.#maxLength = redaction ? -1 : Math.min(maxSize / 32, 65_536);
    this.#errorKey = errorKey;
    this.#pinoRedaction = pinoRedaction;
  }

  keeps(text: string): boolean {
    return text.length <= this.#maxLength;
  }

  /**
   * `pairs` as a record for pino, or `undefined` if a value is not plain or a key must be renamed. The field
   * `errorField` moves to pino's key for errors. `taken` is the length of the message.
   */
  recordOf(
    pairs: readonly unknown[],
    reserved: ReadonlySet<string>,
    taken: number,
    errorField?: string,
  ): Data | undefined {
    const record: Data = {};
    let left = this.#maxLength - taken;
    for (let at = 0; at < pairs.length && left >= 0; at += 2) {
      let key = pairs[at] as string;
      let value = pairs[at + 1];
      if (key === errorField || key === this.#errorKey) {
        key = this.#errorKey;
        if (key in record) return undefined;
        value = flatError(value);
      }
      // A record with a socket may pass for a request.
      if (reserved.has(key) || key === "__proto__" || key === "socket") return undefined;
      left = this.#spend(value, left - key.length, 0);
      if (key === this.#errorKey && this.#pinoRedaction.isErrorRedacted) {
        // pino alone would mask a property, and leave the message that quotes it.
        value = value === pairs[at + 1] || left < 0 ? undefined : this.#pinoRedaction.redactedFlatError(value as Data);
        if (!value) return undefined;
      }
      record[key] = value;
    }
    return left >= 0 ? record : undefined;
  }

  /** `room` less the length of `value`. It is negative if that is too long, or if `value` is not plain. */
  #spend(value: unknown, room: number, depth: number): number {
    if (typeof value === "string") return room - value.length - 1;
    if (value === null || value === undefined) return room - 1;
    if (typeof value !== "object") return typeof value === "boolean" || Number.isFinite(value) ? room - 5 : -1;
    try {
      return depth < this.#maxDepth ? this.#spendInside(value as Data, room - 1, depth + 1) : -1;
    } catch {
      return -1;
    }
  }

  #spendInside(object: Data, room: number, depth: number): number {
    if (object.toJSON !== undefined || Symbol.toStringTag in object) return -1;
    let left = room;
    if (Array.isArray(object)) {
      for (let index = 0; index < object.length && left >= 0; index++) left = this.#spend(object[index], left, depth);
      return left;
    }
    if (object.constructor !== Object && Object.getPrototypeOf(object) !== null) return -1;
    for (const key in object) {
      left = this.#spend(object[key], left - key.length, depth);
      if (left < 0) break;
    }
    return left;
  }
}

/** The properties of an error that holds only primitives, and no credential. Anything else is given back as it is. */
function flatError(value: unknown): unknown {
  try {
    if (!(value instanceof Error) || "toJSON" in value || Object.hasOwn(value, "__proto__")) return value;
    const properties = representationOf(value).content as Data;
    const record: Data = { type: typeOf(value) };
    const redaction = insideError(undefined, properties);
    for (const key in properties) {
      const item = properties[key];
      const inside = redaction(key, value);
      const isKept = typeof item === "string" ? inside !== true && inside.text?.(item) === item : inside !== true;
      if (!isKept || typeof item === "object") return value;
      if (item !== undefined) record[key] = item;
    }
    return record;
  } catch {
    return value;
  }
}

function typeOf(error: object): unknown {
  const { name } = Object(error.constructor);
  return typeof name === "string" && name !== "" ? name : "Error";
}

/** pino's tools read an error's class from `type`. */
export function withType(plain: unknown, original: unknown): unknown {
  try {
    return typeof plain === "object" && isError(original) ? { type: typeOf(original), ...plain } : plain;
  } catch {
    return plain;
  }
}
