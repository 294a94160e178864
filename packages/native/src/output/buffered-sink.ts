import { whileLogging } from "@slf4t/api/spi";
import { ByteBuffer } from "./byte-buffer.js";
import { flushLater, isExiting } from "./flush-schedule.js";
import { Sink } from "./sink.js";
import type { Lines } from "./target.js";

/** Large enough to spread a system call over a hundred lines, and small enough to stay in the processor's cache. */
const MAX_HELD = 16 * 1024;

/** Gathers lines into few writes. */
export class BufferedSink extends Sink {
  readonly #batch = new ByteBuffer(2 * MAX_HELD);
  /** In place of the batch, for a target that takes one line at a time. */
  readonly #lines: string[] = [];
  #held = 0;
  #isScheduled = false;
  #isFlushing = false;

  override write(line: Lines, isUrgent?: boolean): void {
    // A line that the output logs while it is flushed goes straight through, where the limit on nesting ends a loop.
    if (this.#isFlushing) {
      super.write(line);
      return;
    }
    if (!this.target.takesBatches) this.#lines.push(line.toString());
    else if (typeof line === "string") this.#batch.addText(line);
    else this.#batch.addBuffer(line);
    this.#held += line.length;
    if (isUrgent || this.#held >= MAX_HELD) this.flush();
    else if (!this.#isScheduled) this.#schedule();
  }

  override flush(): void {
    if (this.#held === 0) return;
    this.#held = 0;
    this.#isFlushing = true;
    whileLogging(() => {
      for (const lines of this.target.takesBatches ? [this.#batch] : this.#lines.splice(0)) super.write(lines);
    });
    this.#batch.clear();
    this.#isFlushing = false;
  }

  #schedule(): void {
    this.#isScheduled = !isExiting();
    const flush = (): void => {
      this.#isScheduled = false;
      this.flush();
    };
    if (this.#isScheduled) flushLater(flush);
    else flush();
  }
}
