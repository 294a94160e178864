import { type ByteBuffer, encode, scratchBytesOf } from "../output/byte-buffer.js";

// The loops spell their bytes as numbers (34 is the quote, 92 the backslash), as a bundled constant is a memory read.

/** For each ASCII character, the letter after the backslash that JSON writes for it, or 0 if it needs none. */
const ESCAPES = Uint8Array.from({ length: 128 }, (_, code) => {
  const json = JSON.stringify(String.fromCharCode(code));
  return json.length > 3 ? json.charCodeAt(2) : 0;
});
const LETTER_U = 117;

/** From this length on, having the runtime encode a string and then scanning its bytes beats reading its characters. */
const LONG = 56;
const QUOTE_AND_SPACES = encode('"').words[0] as number;

/** Writes the UTF-8 of `JSON.stringify(text)`, which saves making, joining and encoding strings. */
export function addString(out: ByteBuffer, text: string): void {
  out.reserve(text.length * 6 + 2);
  const { view, length: start } = out;
  view.setUint8(start, 34);
  const end = text.length < LONG ? putShort(out, start + 1, text) : putLong(out, start + 1, text);
  view.setUint8(end, 34);
  out.length = end + 1;
}

/**
 * For four bytes, sets the top bit of the first that is below 32, a quote or a backslash: subtracting borrows there.
 */
function escapesIn(four: number): number {
  // Flipping one bit turns the quote, 34, into 32, next to the control characters.
  const borrows = ((four ^ 0x02020202) - 0x21212121) | ((four ^ 0x5c5c5c5c) - 0x01010101);
  return borrows & ~four & 0x80808080;
}

/** Four characters at a time, for as long as they are plain ASCII. The last four may overlap those before. */
function putShort(out: ByteBuffer, start: number, text: string): number {
  const { view } = out;
  const last = text.length - 4;
  let at = 0;
  while (last >= 0) {
    const a = text.charCodeAt(at);
    const b = text.charCodeAt(at + 1);
    const c = text.charCodeAt(at + 2);
    const d = text.charCodeAt(at + 3);
    const four = a | (b << 8) | (c << 16) | (d << 24);
    if ((((a | b | c | d) & 0xff80) | escapesIn(four)) !== 0) break;
    view.setInt32(start + at, four, true);
    if (at === last) return start + at + 4;
    at = Math.min(at + 4, last);
  }
  return putCharacters(out, start + at, text, at);
}

function putCharacters(out: ByteBuffer, start: number, text: string, from: number): number {
  const { view } = out;
  let end = start;
  for (let at = from, { length } = text; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code > 34 ? code < 128 && code !== 92 : code === 32) view.setUint8(end++, code);
    else {
      if (code > 127) out.isAscii = false;
      const isPair = (code & 0xfc00) === 0xd800 && (text.charCodeAt(at + 1) & 0xfc00) === 0xdc00;
      end = isPair ? putAstral(view, end, text.codePointAt(at++) as number) : putSpecial(view, end, code);
    }
  }
  return end;
}

/** Copies the runtime's encoding eight bytes at a time, up to each that needs an escape. */
function putLong(out: ByteBuffer, start: number, text: string): number {
  const { view } = out;
  const scratch = scratchBytesOf(text);
  const { length, view: source } = scratch;
  if (!scratch.isAscii) {
    // The runtime replaces a lone surrogate, which JSON escapes.
    if (!(text as { isWellFormed?(): boolean }).isWellFormed?.()) return putCharacters(out, start, text, 0);
    out.isAscii = false;
  }
  // A quote behind the text ends the loop, which then needs no other test. The spaces keep the doubles from being NaN.
  source.setFloat64(length, QUOTE_AND_SPACES, true);
  for (let at = 0, shift = start; ; at++) {
    let low = 0;
    let high = 0;
    for (; (low | high) === 0; at += 8) {
      view.setFloat64(at + shift, source.getFloat64(at, true), true);
      low = escapesIn(source.getInt32(at, true));
      high = escapesIn(source.getInt32(at + 4, true));
    }
    const escapes = low || high;
    at -= (low ? 5 : 1) + (Math.clz32(escapes & -escapes) >> 3);
    if (at === length) return at + shift;
    shift = putSpecial(view, at + shift, source.getUint8(at)) - at - 1;
  }
}

/** Writes any one code unit that is not part of a surrogate pair. */
function putSpecial(view: DataView, start: number, code: number): number {
  let end = start;
  if (code < 128 && ESCAPES[code] === 0) {
    view.setUint8(end, code);
    return end + 1;
  }
  const isLoneSurrogate = (code & 0xf800) === 0xd800;
  if (code < 128 || isLoneSurrogate) {
    const letter = isLoneSurrogate ? LETTER_U : (ESCAPES[code] as number);
    view.setUint8(end++, 92);
    view.setUint8(end++, letter);
    for (let shift = 12; letter === LETTER_U && shift >= 0; shift -= 4) {
      view.setUint8(end++, "0123456789abcdef".charCodeAt((code >> shift) & 15));
    }
    return end;
  }
  if (code < 0x800) view.setUint8(end++, 0xc0 | (code >> 6));
  else {
    view.setUint8(end++, 0xe0 | (code >> 12));
    view.setUint8(end++, 0x80 | ((code >> 6) & 63));
  }
  view.setUint8(end++, 0x80 | (code & 63));
  return end;
}

function putAstral(view: DataView, start: number, point: number): number {
  view.setUint8(start, 0xf0 | (point >> 18));
  for (let at = 1; at < 4; at++) view.setUint8(start + at, 0x80 | ((point >> (18 - 6 * at)) & 63));
  return start + 4;
}
