import type { ByteBuffer } from "./byte-buffer.js";

/** One or more whole lines. A buffer is only lent: it is used again once the write has returned. */
export type Lines = string | ByteBuffer;

/** Something that takes lines. Its methods may throw: the sink around it deals with that. */
export interface Target {
  /** What to call it in a notice. */
  readonly name: string;
  readonly isTerminal: boolean;
  /** Whether one write may hold several lines. */
  readonly takesBatches: boolean;
  write(lines: Lines): void;
  /** Set by the sink, for failures that come later than the write. */
  onFailure?: (thrown: unknown) => void;
  reopen?(): void;
  close?(): void;
}
