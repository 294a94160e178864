import { messageOf } from "@slf4t/api/internal";
import { notice } from "@slf4t/api/spi";
import type { Lines, Target } from "./target.js";

/** Takes lines for a target. It never throws: a failure costs its lines and gives one notice, and later ones are tried. */
export class Sink {
  protected readonly target: Target;
  #hasNoticed = false;
  /** `"broken"` where the reader has gone, which is for good. */
  #state: "open" | "closed" | "broken" = "open";

  constructor(target: Target) {
    this.target = target;
    target.onFailure = (thrown) => this.#fail(thrown);
  }

  /** An urgent line is never held back. */
  write(lines: Lines, _isUrgent?: boolean): void {
    try {
      if (this.#state === "open") this.target.write(lines);
      else if (this.#state === "closed") this.#fail("it has been closed");
    } catch (thrown) {
      this.#fail(thrown);
    }
  }

  flush(): void {
    // Nothing is held.
  }

  reopen(): void {
    this.flush();
    try {
      this.target.reopen?.();
      this.#state = "open";
      this.#hasNoticed = false;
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
      this.#fail(thrown);
    }
  }

  #fail(thrown: unknown): void {
    if ((Object(thrown) as NodeJS.ErrnoException).code === "EPIPE") this.#state = "broken";
    if (this.#hasNoticed) return;
    this.#hasNoticed = true;
    notice(`lines are being lost, as ${this.target.name} cannot be written to: ${messageOf(thrown)}`);
  }
}
