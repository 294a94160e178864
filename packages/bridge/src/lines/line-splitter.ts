/** Which part of a line a text is. Only a line over the limit has more than one. */
export type LinePart = "whole" | "first" | "later";

const UTF_16_BY_FIRST_BYTE: Readonly<Record<number, string>> = { 255: "utf-16le", 254: "utf-16be" };

/**
 * Turns chunks into lines, wherever the chunks were cut. Bytes are UTF-8, or UTF-16 behind its byte-order mark. It holds
 * at most one line's worth of text.
 */
export class LineSplitter {
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  /** A first byte that may be half of a mark. */
  #held: number | undefined;
  readonly #maxLength: number;
  readonly #take: (text: string, part: LinePart) => void;
  #rest = "";
  #isContinued = false;

  /** A line over `maxLength` comes in parts. An empty line does not come. */
  constructor(maxLength: number, take: (text: string, part: LinePart) => void) {
    this.#maxLength = maxLength;
    this.#take = take;
  }

  /** What has come of a line that has not ended. */
  get rest(): string {
    return this.#rest;
  }

  push(chunk: Uint8Array | string): void {
    const [first = "", ...later] = (typeof chunk === "string" ? chunk : this.#decode(chunk)).split("\n");
    this.#append(first);
    for (const text of later) {
      this.#endLine();
      this.#append(text);
    }
  }

  end(): void {
    this.#append(this.#decoder?.decode() ?? (this.#held === undefined ? "" : "\ufffd"));
    this.#held = undefined;
    this.#endLine();
  }

  #decode(chunk: Uint8Array): string {
    if (this.#decoder) return this.#decoder.decode(chunk, { stream: true });
    const bytes =
      this.#held === undefined
        ? chunk
        : Uint8Array.from({ length: chunk.length + 1 }, (_, at) => chunk[at - 1] ?? (this.#held as number));
    const [first, second] = bytes;
    if (first === undefined) return "";
    const utf16 = UTF_16_BY_FIRST_BYTE[first];
    this.#held = utf16 && second === undefined ? first : undefined;
    if (this.#held !== undefined) return "";
    this.#decoder = new TextDecoder(utf16 && second === (first ^ 1) ? utf16 : "utf-8");
    return this.#decode(bytes);
  }

  #append(text: string): void {
    this.#rest += text;
    // A carriage return may turn out to be part of the line break.
    while (this.#rest.length > this.#maxLength && this.#rest.slice(this.#maxLength) !== "\r") {
      const splitsCharacter = (this.#rest.codePointAt(this.#maxLength - 1) as number) > 0xffff;
      const length = this.#maxLength - (splitsCharacter ? 1 : 0);
      this.#take(this.#rest.slice(0, length), this.#isContinued ? "later" : "first");
      this.#rest = this.#rest.slice(length);
      this.#isContinued = true;
    }
  }

  #endLine(): void {
    const line = this.#rest.endsWith("\r") ? this.#rest.slice(0, -1) : this.#rest;
    const part = this.#isContinued ? "later" : "whole";
    this.#rest = "";
    this.#isContinued = false;
    if (line !== "") this.#take(line, part);
  }
}
