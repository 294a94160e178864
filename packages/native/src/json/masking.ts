import type { ValueRules } from "@slf4t/api/spi";
import { MASK, type Masking, type Redaction } from "@slf4t/values";
import type { ByteBuffer } from "../output/byte-buffer.js";
import { addPrimitive } from "./json-primitives.js";

/** A line of up to this many bytes is so far within the size limit that nothing in it would be cut. */
export function uncutLength({ maxSize }: ValueRules): number {
  return Math.floor(Math.min(maxSize / 4, 2 ** 20));
}

/** Writes a primitive that JSON has, with its secrets masked, and tells whether it was one. */
export function addMasked(out: ByteBuffer, value: unknown, masking: Masking, maxLength: number): boolean {
  return addPrimitive(out, masking === undefined ? value : masked(value, masking, maxLength), maxLength);
}

/** `value` with its secrets masked, if it is a primitive. Returns `undefined` if it needs the slow path. */
export function masked(value: unknown, masking: Redaction | true, maxLength: number): unknown {
  if (masking === true) return typeof value === "string" || typeof value === "number" ? MASK : undefined;
  return masking.text && typeof value === "string" && value.length <= maxLength ? masking.text(value) : value;
}

/** Whether a key is written as it is. Others depend on the rest of the event, and take the slow path. */
export function isPlainKey(key: string, { redaction }: ValueRules, maxLength: number): boolean {
  return key.length <= maxLength && (redaction?.text === undefined || redaction.text(key) === key);
}
