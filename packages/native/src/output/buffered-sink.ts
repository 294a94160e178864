import { whileLogging } from "@slf4t/api/spi";
import { flushLater, isExiting } from "./flush-schedule.js";
import { Sink } from "./sink.js";

/** Large enough to spread a system call over a hundred lines, and small enough to stay in the processor's cache. */
const MAX_HELD = 16 * 1024;

/** Gathers lines into few writes. */
export class BufferedSink extends Sink {
  #batch = "";
  #lines: string[] = [];
  #length = 0;
  #isScheduled = false;
  #isFlushing = false;

  override write(line: string, isUrgent?: boolean): void {
    // A line that the output logs while it is flushed goes straight through, where the limit on nesting ends a loop.
    if (this.#isFlushing) {
      super.write(line);
      return;
    }
    if (this.target.takesBatches) this.#batch += line;
    else this.#lines.push(line);
    this.#length += line.length;
    if (isUrgent || this.#length >= MAX_HELD || (!this.#isScheduled && isExiting())) this.flush();
    else if (!this.#isScheduled) this.#schedule();
  }

  override flush(): void {
    if (this.#length === 0) return;
    const texts = this.target.takesBatches ? [this.#batch] : this.#lines;
    this.#batch = "";
    this.#lines = [];
    this.#length = 0;
    this.#isFlushing = true;
    whileLogging(() => {
      for (const text of texts) super.write(text);
    });
    this.#isFlushing = false;
  }

  #schedule(): void {
    this.#isScheduled = true;
    flushLater(() => {
      this.#isScheduled = false;
      this.flush();
    });
  }
}
