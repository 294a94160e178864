import { ByteBuffer } from "../output/byte-buffer.js";

// The loops spell their bytes as numbers (34 is the quote, 92 the backslash), as a bundled constant is a memory read.

/** For each ASCII character, the letter after the backslash that JSON writes for it, or 0 where it needs none. */
const ESCAPES = Uint8Array.from({ length: 128 }, (_, code) => {
  const json = JSON.stringify(String.fromCharCode(code));
  return json.length > 3 ? json.charCodeAt(2) : 0;
});
const LETTER_U = 117;

/** From this length on, having the runtime encode a string and then scanning its bytes beats reading its characters. */
const LONG = 48;
const scratch = new ByteBuffer(16 * 1024);

/** Writes the UTF-8 of `JSON.stringify(text)`, which saves making, joining and encoding strings. */
export function addString(out: ByteBuffer, text: string): void {
  out.reserve(text.length * 6 + 2);
  const start = out.length;
  const { bytes } = out;
  bytes[start] = 34;
  const end = (text.length >= LONG && putAscii(out, start + 1, text)) || putCharacters(bytes, start + 1, text);
  bytes[end] = 34;
  out.length = end + 1;
}

function putCharacters(bytes: Uint8Array, start: number, text: string): number {
  let end = start;
  for (let at = 0, { length } = text; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code > 34 ? code < 128 && code !== 92 : code === 32) bytes[end++] = code;
    else if (code >= 0xd800 && code < 0xdc00 && (text.charCodeAt(at + 1) & 0xfc00) === 0xdc00) {
      end = putAstral(bytes, end, text.codePointAt(at++) as number);
    } else end = putSpecial(bytes, end, code);
  }
  return end;
}

/** Copies four bytes at a time where none needs an escape. Declines, with 0, a text that is not all ASCII. */
function putAscii({ bytes, view }: ByteBuffer, start: number, text: string): number {
  scratch.clear();
  scratch.addText(text);
  const { length, view: source } = scratch;
  if (length !== text.length) return 0;
  let end = start;
  for (let at = 0; at < length; ) {
    const four = source.getInt32(at, true);
    // Subtracting borrows, and so sets a top bit, for a byte that is below 32, a quote or a backslash.
    const borrows = (four - 0x20202020) | ((four ^ 0x22222222) - 0x01010101) | ((four ^ 0x5c5c5c5c) - 0x01010101);
    if ((borrows & 0x80808080) === 0 && at + 4 <= length) {
      view.setInt32(end, four, true);
      end += 4;
      at += 4;
    } else {
      end = putSpecial(bytes, end, four & 0xff);
      at++;
    }
  }
  return end;
}

/** Writes any one code unit that is not part of a surrogate pair. */
function putSpecial(bytes: Uint8Array, start: number, code: number): number {
  let end = start;
  if (code < 128 && ESCAPES[code] === 0) {
    bytes[end] = code;
    return end + 1;
  }
  const isLoneSurrogate = (code & 0xf800) === 0xd800;
  if (code < 128 || isLoneSurrogate) {
    const letter = isLoneSurrogate ? LETTER_U : (ESCAPES[code] as number);
    bytes[end++] = 92;
    bytes[end++] = letter;
    for (let shift = 12; letter === LETTER_U && shift >= 0; shift -= 4) {
      bytes[end++] = "0123456789abcdef".charCodeAt((code >> shift) & 15);
    }
    return end;
  }
  if (code < 0x800) bytes[end++] = 0xc0 | (code >> 6);
  else {
    bytes[end++] = 0xe0 | (code >> 12);
    bytes[end++] = 0x80 | ((code >> 6) & 63);
  }
  bytes[end++] = 0x80 | (code & 63);
  return end;
}

function putAstral(bytes: Uint8Array, start: number, point: number): number {
  bytes[start] = 0xf0 | (point >> 18);
  for (let at = 1; at < 4; at++) bytes[start + at] = 0x80 | ((point >> (18 - 6 * at)) & 63);
  return start + 4;
}
