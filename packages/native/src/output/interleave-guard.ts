import { atExit, isExiting } from "@slf4t/runtime";
import { runAfter } from "./pause.js";
import type { Lines } from "./target.js";

const MAX_HELD = 1024 * 1024;
const POLL_MS = 1;

/**
 * Keeps our lines out of the middle of other text. If a pipe takes only part of a `console.log`, Node writes the
 * rest from the event loop, which a log call cannot wait for. So lines are held until the stream has drained. At exit,
 * at `flush()` and past a mebibyte, they interrupt the text, on a line of their own.
 */
export class InterleaveGuard {
  readonly #stream: { readonly writableLength: number };
  readonly #write: (lines: Lines) => void;
  readonly #held: string[] = [];
  #size = 0;
  /** The stream cannot go on before the event loop turns, so until then there is no need for another line break. */
  #hasInterrupted = false;
  #stopWatching: (() => void) | undefined;

  /** `write` must not throw. */
  constructor(stream: { readonly writableLength: number }, write: (lines: Lines) => void) {
    this.#stream = stream;
    this.#write = write;
  }

  write(lines: Lines): void {
    this.#held.push(lines.toString());
    this.#size += lines.length;
    const mayWait = this.#stream.writableLength > 0 && this.#size < MAX_HELD && !this.#hasInterrupted && !isExiting();
    if (mayWait) this.#watch();
    else this.flush();
  }

  get isHolding(): boolean {
    return this.#held.length > 0;
  }

  flush(): void {
    if (!this.isHolding) return;
    if (this.#stream.writableLength > 0 && !this.#hasInterrupted) {
      this.#write("\n");
      this.#hasInterrupted = true;
      this.#watch();
    }
    this.#size = 0;
    for (const lines of this.#held.splice(0)) this.#write(lines);
  }

  #watch(): void {
    if (this.#stopWatching) return;
    this.#stopWatching = atExit("drain", () => this.flush());
    runAfter(POLL_MS, () => {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
      this.#hasInterrupted = false;
      if (this.#stream.writableLength === 0) this.flush();
      else if (this.isHolding) this.#watch();
    });
  }
}
