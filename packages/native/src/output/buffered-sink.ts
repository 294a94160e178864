import { Level } from "@slf4t/api";
import { whileLogging } from "@slf4t/api/spi";
import { isExiting } from "@slf4t/runtime";
import { ByteBuffer, sizeOf } from "./byte-buffer.js";
import { flushLater } from "./flush-schedule.js";
import { Sink } from "./sink.js";
import { LARGE_BATCH, type Lines } from "./target.js";

/** Gathers lines into few writes. */
export class BufferedSink extends Sink {
  readonly #batch = new ByteBuffer(2 * LARGE_BATCH);
  /** In place of the batch, for a target that takes one line at a time. */
  readonly #lines: string[] = [];
  /** The target's `batchSize` when the first of the held lines came. */
  #batchSize = 0;
  #held = 0;
  #isScheduled = false;
  #isWriting = false;

  override write(line: Lines, level: Level): void {
    // A line that the output logs while it is flushed is written at once, so that the limit on nesting ends a loop.
    if (this.#isWriting) {
      super.write(line);
      return;
    }
    const size = sizeOf(line);
    if (this.#held + size > (this.#batchSize || LARGE_BATCH)) this.#writeHeld();
    if (this.#held === 0) this.#batchSize = this.target.batchSize;
    if (this.#batchSize === 0) this.#lines.push(line.toString());
    else this.#batch.add(line);
    this.#held += size;
    if (level >= Level.Error || this.#held >= LARGE_BATCH) this.#writeHeld();
    else if (!this.#isScheduled) this.#schedule();
  }

  override flush(): void {
    this.#writeHeld();
    super.flush();
  }

  #writeHeld(): void {
    if (this.#held === 0) return;
    this.#held = 0;
    this.#isWriting = true;
    whileLogging(() => {
      for (const lines of this.#batchSize > 0 ? [this.#batch] : this.#lines.splice(0)) super.write(lines);
    });
    this.#batch.clear();
    this.#isWriting = false;
  }

  #schedule(): void {
    this.#isScheduled = !isExiting();
    const flush = (): void => {
      this.#isScheduled = false;
      this.#writeHeld();
    };
    if (this.#isScheduled) flushLater(flush);
    else flush();
  }
}
