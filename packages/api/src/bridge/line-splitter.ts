/** Turns chunks of UTF-8 into lines, wherever the chunks were cut. It holds at most one line's worth of text. */
export class LineSplitter {
  readonly #decoder = new TextDecoder();
  readonly #maxLength: number;
  readonly #take: (text: string, isContinued: boolean) => void;
  #rest = "";
  #isContinued = false;

  /** A line over `maxLength` comes in pieces, of which all but the first are continued. */
  constructor(maxLength: number, take: (text: string, isContinued: boolean) => void) {
    this.#maxLength = maxLength;
    this.#take = take;
  }

  push(chunk: Uint8Array): void {
    const [first = "", ...later] = this.#decoder.decode(chunk, { stream: true }).split("\n");
    this.#append(first);
    for (const text of later) {
      this.#endLine();
      this.#append(text);
    }
  }

  end(): void {
    this.#append(this.#decoder.decode());
    this.#endLine();
  }

  #append(text: string): void {
    this.#rest += text;
    // A carriage return may turn out to be part of the line break.
    while (this.#rest.length > this.#maxLength && this.#rest.slice(this.#maxLength) !== "\r") {
      const splitsCharacter = (this.#rest.codePointAt(this.#maxLength - 1) as number) > 0xffff;
      const length = this.#maxLength - (splitsCharacter ? 1 : 0);
      this.#take(this.#rest.slice(0, length), this.#isContinued);
      this.#rest = this.#rest.slice(length);
      this.#isContinued = true;
    }
  }

  #endLine(): void {
    const line = this.#rest.replace(/\r$/, "");
    const isContinued = this.#isContinued;
    this.#rest = "";
    this.#isContinued = false;
    if (line !== "") this.#take(line, isContinued);
  }
}
