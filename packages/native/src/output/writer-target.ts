import type { ByteBuffer } from "./byte-buffer.js";
import { type Emitter, listenToStream } from "./stream-listeners.js";
import type { Lines, Target, TargetListener } from "./target.js";

/** An object that takes lines, with the optional members of a Node stream. */
export interface Writer extends Partial<Emitter> {
  write(line: string): unknown;
  readonly isTTY?: boolean;
  readonly writableLength?: number;
  readonly writableNeedDrain?: boolean;
}

/** A stream cannot be waited for inside a log call, so past this backlog lines are dropped to save the heap. */
const MAX_BACKLOG = 64 * 1024 * 1024;

/** Hands each line to a user's object. */
export class WriterTarget implements Target {
  readonly name: string;
  readonly isTerminal: boolean;
  readonly batchSize = 0;
  readonly isStream: boolean;
  protected readonly writer: Writer;
  /** The number of calls of an async `write` that have not finished. */
  #unsettled = 0;
  #listener: TargetListener | undefined;
  #stopListening: (() => void) | undefined;

  constructor(writer: Writer, name = "the output") {
    this.writer = writer;
    this.name = name;
    this.isTerminal = writer.isTTY === true;
    this.isStream = typeof writer.on === "function";
  }

  get pending(): number {
    return (this.writer.writableLength ?? 0) + this.#unsettled;
  }

  listen(listener: TargetListener): void {
    this.#listener = listener;
    this.reopen();
  }

  write(line: Lines): void {
    if (this.isStream && (this.writer.writableLength ?? 0) > MAX_BACKLOG) {
      throw new Error("the stream is 64 MiB behind");
    }
    const result = this.writer.write(line.toString());
    if (typeof result === "object" && result instanceof Promise) this.#watch(result);
  }

  #watch(result: Promise<unknown>): void {
    this.#unsettled++;
    void result.catch((thrown) => this.#listener?.failed(thrown)).then(() => this.#unsettled--);
  }

  offer(line: ByteBuffer): number {
    if (this.writer.writableNeedDrain) return 0;
    const { length } = line;
    this.write(line);
    return length;
  }

  reopen(): void {
    if (this.isStream && this.#listener) this.#stopListening ??= listenToStream(this.writer as Emitter, this.#listener);
  }

  close(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
  }
}
