import type { LogEvent } from "@slf4t/api";
import type { Resolver } from "@slf4t/api/spi";
import type { ByteBuffer } from "../output/byte-buffer.js";

/** Turns events into the lines of one format. */
export interface Encoder<Line extends { readonly out: ByteBuffer | string } = { readonly out: ByteBuffer | string }> {
  /** The line is valid until `release`. Pass `resolve` if the event is written in another format too. */
  encode(event: LogEvent, resolve?: Resolver): Line;
  release(line: Line): void;
}
