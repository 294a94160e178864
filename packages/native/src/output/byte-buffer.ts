import { builtinModule, serverProcess } from "@slf4t/runtime";

// In a browser or on an edge runtime, `Buffer` may be a stub that throws.
const NodeBuffer = serverProcess() && builtinModule<typeof import("node:buffer")>("buffer")?.Buffer;

/** Copying goes eight bytes at a time, and may run this far past the end. */
const SPARE = 8;
const SPACES = new Float64Array(new Uint8Array(SPARE).fill(32).buffer)[0] as number;

/**
 * UTF-8 that was prepared ahead, as doubles of eight bytes each, which copy several times faster than single bytes.
 * Valid UTF-8 never has the bit pattern of a NaN, so the doubles keep every bit.
 */
export interface Encoded {
  readonly words: readonly number[];
  readonly length: number;
  readonly isAscii: boolean;
}

/** The methods behind `Buffer`'s `toString` and `write`, which save their handling of arguments. */
interface Codecs {
  utf8Write(text: string, start: number): number;
  latin1Slice(start: number, end: number): string;
  utf8Slice(start: number, end: number): string;
}

/** A growable, reusable buffer of UTF-8 bytes. */
export class ByteBuffer {
  bytes: Uint8Array;
  length = 0;
  /** If it is known to hold only ASCII, `toString` need not decode. Whoever writes other bytes unsets this. */
  isAscii = true;
  view: DataView;
  /** `bytes.length` less the spare bytes, as a small integer, which is quicker to read. */
  #room: number;
  readonly #usualSize: number;

  constructor(usualSize: number) {
    this.#usualSize = usualSize;
    this.#room = usualSize - SPARE;
    const memory = new ArrayBuffer(usualSize);
    this.bytes = bytesOf(memory);
    this.view = new DataView(memory);
  }

  /** Makes room for `count` more bytes. It may replace `bytes` and `view`. */
  reserve(count: number): void {
    if (this.length + count > this.#room) this.#resize(2 * this.length + count + SPARE);
  }

  /** Empties it, and frees the memory that an unusually long text took. */
  clear(): void {
    this.length = 0;
    this.isAscii = true;
    if (this.#room > this.#usualSize) this.#resize(this.#usualSize);
  }

  addByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  addEncoded({ words, length, isAscii }: Encoded): void {
    this.reserve(length);
    const view = this.view;
    const start = this.length;
    for (let word = 0; word < words.length; word++) view.setFloat64(start + word * 8, words[word] as number, true);
    this.length = start + length;
    if (!isAscii) this.isAscii = false;
  }

  add(source: string | ByteBuffer): void {
    if (typeof source === "string") this.addText(source);
    else this.#addBuffer(source);
  }

  #addBuffer(source: ByteBuffer): void {
    this.reserve(source.length);
    const { view, length: start } = this;
    const { view: from, length } = source;
    // For a line, this is faster than making the view that `set` needs. The spaces keep the last double from being NaN.
    from.setFloat64(length, SPACES, true);
    for (let at = 0; at < length; at += 8) view.setFloat64(start + at, from.getFloat64(at, true), true);
    this.length = start + length;
    this.isAscii &&= source.isAscii;
  }

  addText(text: string): void {
    this.reserve(text.length * 3);
    const written = NodeBuffer
      ? (this.bytes as unknown as Codecs).utf8Write(text, this.length)
      : new TextEncoder().encodeInto(text, this.bytes.subarray(this.length)).written;
    this.length += written;
    if (written !== text.length) this.isAscii = false;
  }

  /** Moves all bytes out of the buffer, for `addEncoded`. */
  takeEncoded(): Encoded {
    const { length } = this;
    const words: number[] = [];
    this.reserve(0);
    this.view.setFloat64(length, SPACES, true);
    for (let at = 0; at < length; at += 8) words.push(this.view.getFloat64(at, true));
    this.length = 0;
    return { words, length, isAscii: this.isAscii };
  }

  toString(): string {
    if (!NodeBuffer) return new TextDecoder().decode(this.bytes.subarray(0, this.length));
    const bytes = this.bytes as unknown as Codecs;
    return this.isAscii ? bytes.latin1Slice(0, this.length) : bytes.utf8Slice(0, this.length);
  }

  #resize(size: number): void {
    const kept = this.bytes.subarray(0, this.length);
    this.#room = size - SPARE;
    const memory = new ArrayBuffer(size);
    this.bytes = bytesOf(memory);
    this.view = new DataView(memory);
    this.bytes.set(kept);
  }
}

function bytesOf(memory: ArrayBuffer): Uint8Array {
  return NodeBuffer ? NodeBuffer.from(memory) : new Uint8Array(memory);
}

/** In bytes of UTF-8. */
export function sizeOf(text: string | ByteBuffer): number {
  if (typeof text !== "string") return text.length;
  return NodeBuffer ? NodeBuffer.byteLength(text) : new TextEncoder().encode(text).length;
}

const scratch = new ByteBuffer(16 * 1024);

/** The UTF-8 of `text`, in a shared buffer that the next call overwrites. */
export function scratchBytesOf(text: string): ByteBuffer {
  scratch.clear();
  scratch.addText(text);
  return scratch;
}

export function encode(text: string): Encoded {
  return scratchBytesOf(text).takeEncoded();
}
