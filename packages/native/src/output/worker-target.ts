import type { Lines } from "./target.js";
import { type Writer, WriterTarget } from "./writer-target.js";

/** How far the worker may get ahead of the main thread, in characters. */
const MAX_AHEAD = 16 * 1024 * 1024;

/** The method by which Node tells a worker's stream that the main thread wants more, if `stream` is a worker's. */
export function wantsMoreOf(stream: object): (() => void) | undefined {
  const key = Object.getOwnPropertySymbols(Object.getPrototypeOf(stream) ?? {}).find(
    ({ description }) => description === "kStdioWantsMoreDataCallback",
  );
  return key && (stream as Record<symbol, () => void>)[key]?.bind(stream);
}

/**
 * A worker's own stream. Left alone, it posts one line and keeps the rest until the main thread has answered and the
 * worker's event loop has turned: a busy worker would seem silent, and `terminate()` would lose its lines. So this
 * gives the answer itself, as Node does at exit.
 */
export class WorkerTarget extends WriterTarget {
  readonly #wantsMore: () => void;
  #ahead = 0;

  constructor(stream: Writer, name: string, wantsMore: () => void) {
    super(stream, name);
    this.#wantsMore = wantsMore;
  }

  override write(line: Lines): void {
    if (this.writer.writableLength === 0) this.#ahead = 0;
    else if (this.#ahead < MAX_AHEAD) this.#wantsMore();
    this.#ahead += line.length;
    super.write(line);
  }
}
