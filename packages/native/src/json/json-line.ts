import type { LogEvent } from "@slf4t/api";
import { ByteBuffer } from "../output/byte-buffer.js";
import type { JsonHeader, Template } from "./json-header.js";

const USUAL_SIZE = 64 * 1024;

/** A reusable buffer for one line. Within a burst, it keeps the header of the previous line. */
export class JsonLine {
  readonly out = new ByteBuffer(USUAL_SIZE);
  #template: Template | undefined;
  #headerLength = 0;
  #isHeaderAscii = true;
  #level = 0;
  #timestamp = Number.NaN;
  #logger = "";

  /** Resets `out` to the header of `event`, up to the message. Returns what `JsonHeader.add` does. */
  start(event: LogEvent, header: JsonHeader): Template | undefined {
    if (event.timestamp === this.#timestamp && event.level === this.#level && event.logger === this.#logger) {
      this.out.length = this.#headerLength;
      this.out.isAscii = this.#isHeaderAscii;
      return this.#template;
    }
    this.clear();
    this.#template = header.add(this.out, event);
    this.#headerLength = this.out.length;
    this.#isHeaderAscii = this.out.isAscii;
    this.#level = event.level;
    this.#timestamp = event.timestamp;
    this.#logger = event.logger;
    return this.#template;
  }

  clear(): void {
    this.out.clear();
    this.#timestamp = Number.NaN;
  }

  /** Frees the memory that an unusually long line took. */
  trim(): void {
    if (this.out.length > USUAL_SIZE / 8) this.clear();
  }
}
