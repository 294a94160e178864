import type { ByteBuffer } from "../output/byte-buffer.js";
import { addDigits } from "./json-primitives.js";

const PROTOTYPE = Date.prototype;
const { toJSON, toISOString } = PROTOTYPE;
/** Some programs replace these, to write local time. */
const ARE_BUILT_IN = [toJSON, toISOString].every((method) => String(method).includes("[native code]"));

const DAY = 86_400_000;
const YEAR_10000 = 253_402_300_800_000;
const [QUOTE, DASH, DOT, COLON, LETTER_T, LETTER_Z] = [34, 45, 46, 58, 84, 90] as const;

/**
 * Writes `JSON.stringify(value)` for an ordinary Date, and tells whether it was one. It saves the slow `toISOString`.
 */
export function addDate(out: ByteBuffer, value: object): boolean {
  const date = value as Date;
  const isOrdinary =
    Object.getPrototypeOf(date) === PROTOTYPE && date.toJSON === toJSON && date.toISOString === toISOString;
  const time = isOrdinary && ARE_BUILT_IN ? date.getTime() : -1;
  if (!(time >= 0 && time < YEAR_10000)) return false;
  const ofDay = (time - Math.floor(time / DAY) * DAY) | 0;
  out.reserve(26);
  addPart(out, QUOTE, date.getUTCFullYear(), 4);
  addPart(out, DASH, date.getUTCMonth() + 1, 2);
  addPart(out, DASH, date.getUTCDate(), 2);
  addPart(out, LETTER_T, (ofDay / 3_600_000) | 0, 2);
  addPart(out, COLON, ((ofDay / 60_000) | 0) % 60, 2);
  addPart(out, COLON, ((ofDay / 1000) | 0) % 60, 2);
  addPart(out, DOT, ofDay, 3);
  out.addByte(LETTER_Z);
  out.addByte(QUOTE);
  return true;
}

function addPart(out: ByteBuffer, before: number, value: number, digits: number): void {
  out.bytes[out.length++] = before;
  addDigits(out, value, digits);
}
