import type { Level } from "@slf4t/api";
import { notice } from "@slf4t/api/spi";
import { messageOf } from "@slf4t/values";
import type { Lines, Target } from "./target.js";

/**
 * Takes lines for a target. It never throws: a failure loses its lines and gives one warning, and later ones are tried.
 */
export class Sink {
  protected readonly target: Target;
  #hasWarned = false;
  /** `"broken"` once the reader has gone. */
  #state: "open" | "closed" | "broken" = "open";

  constructor(target: Target) {
    this.target = target;
    target.listen?.({ failed: (thrown) => this.fail(thrown), drained: () => this.resume() });
  }

  /** How much is still on its way after `flush`, in a queue or a stream. Only its rise and fall mean anything. */
  get pending(): number {
    return this.#state === "broken" ? 0 : (this.target.pending ?? 0);
  }

  write(lines: Lines, level?: Level): void {
    try {
      if (this.checkOpen()) this.target.write(lines, level);
    } catch (thrown) {
      this.fail(thrown);
    }
  }

  flush(): void {
    this.target.flush?.();
  }

  reopen(): void {
    this.flush();
    try {
      this.target.reopen?.();
      this.#state = "open";
      this.#hasWarned = false;
    } catch (thrown) {
      notice(messageOf(thrown));
    }
  }

  close(): void {
    this.flush();
    this.#state = "closed";
    try {
      this.target.close?.();
    } catch (thrown) {
      this.fail(thrown);
    }
  }

  /** Warns once if the sink has been closed. */
  protected checkOpen(): boolean {
    if (this.#state === "closed") this.fail("it has been closed");
    return this.#state === "open";
  }

  protected resume(): void {
    // Nothing waits for the target to have room.
  }

  protected fail(thrown: unknown): void {
    if ((Object(thrown) as NodeJS.ErrnoException).code === "EPIPE") this.#state = "broken";
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    notice(`lines are being lost, as ${this.target.name} cannot be written to: ${messageOf(thrown)}`);
  }
}
