import type { Level } from "@slf4t/api";
import type { ByteBuffer } from "./byte-buffer.js";

/** One or more whole lines. A buffer is reused once the write has returned. */
export type Lines = string | ByteBuffer;

/** Large enough to spread a system call over a hundred lines, and small enough to stay in the processor's cache. */
export const LARGE_BATCH = 16 * 1024;

/** How a target reports what happens after a write has returned. */
export interface TargetListener {
  failed(thrown: unknown): void;
  /** It has room again. */
  drained(): void;
}

/** Something that takes lines. Its methods may throw: the sink around it deals with that. */
export interface Target {
  /** What to call it in a warning. */
  readonly name: string;
  readonly isTerminal: boolean;
  /** The most bytes in one write of several lines. 0 if it takes one line at a time. */
  readonly batchSize: number;
  /** Whether it makes progress only while the event loop turns, so that sleeping for it is of no use. */
  readonly isStream: boolean;
  /** How much it has taken and not yet written, in a unit of its own. */
  readonly pending?: number;
  /** Takes all of `lines`, and sleeps for that if it must. `level` is that of a single line. */
  write(lines: Lines, level?: Level): void;
  /** Takes as much from the byte `start` on as it can without waiting, and tells how many bytes that was. */
  offer(lines: ByteBuffer, start: number): number;
  /** Called once, by the sink. */
  listen?(listener: TargetListener): void;
  flush?(): void;
  reopen?(): void;
  close?(): void;
}
