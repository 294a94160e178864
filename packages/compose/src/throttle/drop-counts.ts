import { Level, LogEvent } from "@slf4t/api";
import type { CoreLogger } from "@slf4t/api/spi";
import { atExit } from "@slf4t/runtime";
import { holdMessage } from "../held/hold-event.js";
import { writeEvent } from "../provider/write-event.js";

/** The events of one kind that were dropped, and not yet reported. */
interface Count {
  readonly core: CoreLogger;
  readonly level: Level;
  readonly logger: string;
  readonly message: unknown;
  readonly timer: ReturnType<typeof setTimeout>;
  dropped: number;
}

/** With more kinds than this being dropped at once, all are reported early. */
const MAX_COUNTS = 1000;
/** A larger message is left out of the report. Cutting it could leave half a secret, which no RegExp finds. */
const MAX_MESSAGE_SIZE = 8192;

/** Counts the events that a throttle drops, and logs the counts. It never keeps a process alive. */
export class DropCounts {
  readonly #counts = new Map<string, Count>();
  readonly #onExit: () => void;
  #cancelOnExit: (() => void) | undefined;

  constructor(onExit: () => void) {
    this.#onExit = onExit;
  }

  /** Counts `event`, for a report in `dueInMs` at the latest. */
  add(kind: string, event: LogEvent, core: CoreLogger, dueInMs: number): void {
    const count = this.#counts.get(kind);
    if (count) {
      count.dropped++;
      return;
    }
    if (this.#counts.size >= MAX_COUNTS) this.reportAll();
    const timer = setTimeout(() => this.report(kind), dueInMs);
    // In a browser it is a number.
    timer.unref?.();
    const { level, logger } = event;
    this.#counts.set(kind, { core, level, logger, message: holdMessage(event, MAX_MESSAGE_SIZE), timer, dropped: 1 });
    this.#cancelOnExit ??= atExit("log", this.#onExit);
  }

  report(kind: string): void {
    const count = this.#counts.get(kind);
    if (!count) return;
    const { core, level, logger, message, timer, dropped } = count;
    clearTimeout(timer);
    this.#counts.delete(kind);
    if (this.#counts.size === 0) {
      this.#cancelOnExit?.();
      this.#cancelOnExit = undefined;
    }
    // No lower than the events, so that it reaches every output and alert that they would have.
    const report = { level: Math.max(level, Level.Warn), logger, message: "events throttled" };
    writeEvent(core, LogEvent.of({ ...report, fields: { dropped, throttled: message } }));
  }

  reportAll(): void {
    for (const kind of [...this.#counts.keys()]) this.report(kind);
  }
}
