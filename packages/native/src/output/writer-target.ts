import type { Lines, Target } from "./target.js";

/** An object that takes lines, and what more it has where it is a Node stream. */
interface Writer {
  write(line: string): unknown;
  readonly isTTY?: boolean;
  readonly writableLength?: number;
  on?(event: "error", listener: (error: unknown) => void): unknown;
}

/** A stream cannot be waited for inside a log call, so past this backlog lines are dropped to save the heap. */
const MAX_BACKLOG = 64 * 1024 * 1024;

/** Hands each line to a user's object. */
export class WriterTarget implements Target {
  readonly name = "the output";
  readonly isTerminal: boolean;
  readonly takesBatches = false;
  onFailure?: (thrown: unknown) => void;
  readonly #writer: Writer;
  readonly #isStream: boolean;
  readonly #fail = (thrown: unknown): void => this.onFailure?.(thrown);

  constructor(writer: Writer) {
    this.#writer = writer;
    this.isTerminal = writer.isTTY === true;
    this.#isStream = typeof writer.on === "function";
    // Without a listener, a stream's error would end the program.
    if (this.#isStream) writer.on?.("error", this.#fail);
  }

  write(line: Lines): void {
    if (this.#isStream && (this.#writer.writableLength ?? 0) > MAX_BACKLOG) {
      throw new Error("the stream is 64 MiB behind");
    }
    const result = this.#writer.write(line.toString());
    if (typeof result === "object" && result instanceof Promise) result.catch(this.#fail);
  }
}
