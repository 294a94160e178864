import { ByteBuffer } from "../output/byte-buffer.js";

const LINE_SIZE = 64 * 1024;

/** The buffer that is used for line after line. While it is lent, a getter or an output that logs gets a new one. */
let idle: ByteBuffer | undefined;

export function borrowLine(): ByteBuffer {
  const line = idle ?? new ByteBuffer(LINE_SIZE);
  idle = undefined;
  return line;
}

export function returnLine(line: ByteBuffer): void {
  line.clear();
  idle = line;
}
