import { Level } from "@slf4t/api";
import { notice, whileLogging } from "@slf4t/api/spi";
import { atExit, isExiting, isInWorker } from "@slf4t/runtime";
import { ByteBuffer, sizeOf } from "./byte-buffer.js";
import { flushLater } from "./flush-schedule.js";
import { LineQueue } from "./line-queue.js";
import { nextPause, runAfter, SHORTEST_PAUSE_MS, sleep } from "./pause.js";
import { Sink } from "./sink.js";
import { handleOf, standardStream } from "./standard-stream.js";
import { LARGE_BATCH, type Lines, type Target } from "./target.js";

/** The wait for the reader at exit or `close()`: first for all lines, then for errors and the count of the rest. */
const GRACE_MS = { all: 2000, errors: 1000 };

export interface QueueSettings {
  readonly maxQueued: number;
  readonly isBuffered: boolean;
  /** The line that tells the reader how many were dropped. */
  report(dropped: number): string;
}

/** Never waits for its target while the program runs. What that cannot take is queued, or else dropped and counted. */
export class QueuedSink extends Sink {
  readonly #settings: QueueSettings;
  readonly #queue: LineQueue;
  /** The lines that are next, and how many of their bytes the target has. They can no longer be dropped. */
  readonly #batch = new ByteBuffer(2 * LARGE_BATCH);
  #sent = 0;
  /** For each line in the batch, where it ends and how many lines it stands for. */
  #batchLines: { readonly end: number; readonly count: number }[] = [];
  #dropped = 0;
  #hasEverDropped = false;
  /** The number of the first queued line that is younger than the first drop. The report goes before it. */
  #reportAt = 0;
  /** Bytes that have come since the target was last tried. */
  #untried = 0;
  #pause = SHORTEST_PAUSE_MS;
  #grace = { ...GRACE_MS };
  #isSending = false;
  #isScheduled = false;
  /** Set while the target is full. */
  #stopWaiting: (() => void) | undefined;

  constructor(target: Target, settings: QueueSettings) {
    super(target);
    this.#settings = settings;
    this.#queue = new LineQueue(settings.maxQueued);
  }

  override get pending(): number {
    return super.pending + this.#queue.size + this.#batch.length - this.#sent;
  }

  override write(line: Lines, level: Level): void {
    if (!this.checkOpen()) return;
    // The output itself is logging. Writing at once lets the limit on nesting end a loop.
    if (this.#isSending) {
      super.write(line);
      return;
    }
    const size = sizeOf(line);
    if (!this.#stopWaiting && !this.#fits(size)) this.resume();
    if (this.#stopWaiting) this.#countDropped(this.#queue.add(line, size, level));
    else this.#addToBatch(line, 1);
    this.#untried += size;

    if (isExiting()) this.#finish();
    else if (this.#isWorthTrying(level)) this.resume();
    else if (!this.#stopWaiting && !this.#isScheduled) this.#schedule();
  }

  override flush(): void {
    this.resume();
  }

  override close(): void {
    this.#finish();
    this.#grace = { ...GRACE_MS };
    super.close();
  }

  /** Sends what the target takes now, and comes back later for the rest. */
  protected override resume(): void {
    if (this.#isSending) return;
    this.#pause = nextPause(this.#pause, this.#send());
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
    if (this.#batch.length === 0) return;
    const stops = [runAfter(this.#pause, () => this.resume()), atExit("drain", () => this.#finish())];
    this.#stopWaiting = () => {
      for (const stop of stops) stop();
    };
  }

  /**
   * A try that fails costs as much as a dozen lines, but a long tick must not fill the queue while the reader idles.
   */
  #isWorthTrying(level: Level): boolean {
    if (this.#stopWaiting) return this.#untried >= Math.min(LARGE_BATCH, this.#settings.maxQueued / 4);
    return !this.#settings.isBuffered || level >= Level.Error;
  }

  #schedule(): void {
    this.#isScheduled = true;
    flushLater(() => {
      this.#isScheduled = false;
      this.resume();
    });
  }

  #fits(size: number): boolean {
    return this.#batch.length === 0 || this.#batch.length + size <= this.target.batchSize;
  }

  #addToBatch(line: Lines, count: number): void {
    this.#batch.add(line);
    this.#batchLines.push({ end: this.#batch.length, count });
  }

  #countDropped(count: number): void {
    if (this.#dropped === 0) this.#reportAt = this.#queue.count;
    this.#dropped += count;
    if (count === 0 || this.#hasEverDropped) return;
    this.#hasEverDropped = true;
    // A worker that is ended from outside runs no exit handler, so its count may never come.
    if (isInWorker()) notice(`a worker has begun to drop lines, as ${this.target.name} is not being read`);
  }

  /** Goes on until the target is full or nothing is left, and tells whether it took anything. */
  #send(offer = (): number => this.target.offer(this.#batch, this.#sent)): boolean {
    this.#untried = 0;
    this.#isSending = true;
    let hasTaken = false;
    while (this.#batch.length > 0 || this.#refill()) {
      const taken = this.#attempt(offer);
      if (taken === 0) break;
      hasTaken = true;
      this.#sent += taken;
      if (this.#sent >= this.#batch.length) this.#clearBatch();
    }
    this.#isSending = false;
    return hasTaken;
  }

  /** A failure loses the batch, as a blocking output loses its line. */
  #attempt(offer: () => number): number {
    try {
      if (this.checkOpen()) return whileLogging(offer);
    } catch (thrown) {
      this.fail(thrown);
    }
    return this.#batch.length;
  }

  #refill(): boolean {
    let line = this.#queue.next;
    if (this.#dropped > 0 && (!line || line.number >= this.#reportAt)) {
      const dropped = this.#dropped;
      this.#dropped = 0;
      this.#addToBatch(this.#settings.report(dropped), dropped);
    }
    for (; line && this.#fits(line.size); line = this.#queue.next) {
      this.#addToBatch(line.text, 1);
      this.#queue.removeNext();
    }
    return this.#batch.length > 0;
  }

  #clearBatch(): void {
    this.#batch.clear();
    this.#batchLines = [];
    this.#sent = 0;
  }

  /** Leaves nothing in the queue, within a bounded time. A stream cannot be waited for, and simply gets it all. */
  #finish(): void {
    if (this.#isSending) return;
    if (this.target.isStream) this.#send(() => this.#handOver());
    else if (!this.#waitFor("all")) {
      this.#dropped += this.#queue.dropBelow(Level.Error);
      this.#reportAt = 0;
      if (!this.#waitFor("errors")) this.#giveUp();
    }
    this.resume();
  }

  #handOver(): number {
    this.target.write(this.#batch);
    return this.#batch.length;
  }

  #waitFor(stage: keyof typeof GRACE_MS): boolean {
    for (let pause = SHORTEST_PAUSE_MS; ; ) {
      pause = nextPause(pause, this.#send());
      if (this.#batch.length === 0) return true;
      if (this.#grace[stage] <= 0) return false;
      this.#grace[stage] -= sleep(pause);
    }
  }

  #giveUp(): void {
    const unsent = this.#batchLines.reduce((sum, { end, count }) => (end > this.#sent ? sum + count : sum), 0);
    const lost = this.#dropped + this.#queue.dropBelow(Number.POSITIVE_INFINITY) + unsent;
    this.#dropped = 0;
    this.#clearBatch();
    // The warning may go to the same full pipe.
    handleOf(standardStream("stderr"))?.setBlocking(false);
    notice(`${lost} ${lost === 1 ? "line was" : "lines were"} dropped, as ${this.target.name} is not being read`);
  }
}
