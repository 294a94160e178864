/** Which part of a line a text is. Only a line over the limit has more than one. */
export type LinePart = "whole" | "first" | "later";

/** The first byte of a byte-order mark is enough, as neither occurs in UTF-8. */
const UTF_16_BY_FIRST_BYTE: Readonly<Record<number, string>> = { 255: "utf-16le", 254: "utf-16be" };

/**
 * Turns chunks into lines, wherever the chunks were cut. Bytes are UTF-8, or UTF-16 behind its byte-order mark. It holds
 * at most one line's worth of text.
 */
export class LineSplitter {
  #decoder: InstanceType<typeof TextDecoder> | undefined;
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
    this.#append(this.#decoder?.decode() ?? "");
    this.#endLine();
  }

  #decode(chunk: Uint8Array): string {
    const [first] = chunk;
    if (first === undefined) return "";
    this.#decoder ??= new TextDecoder(UTF_16_BY_FIRST_BYTE[first] ?? "utf-8");
    return this.#decoder.decode(chunk, { stream: true });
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
