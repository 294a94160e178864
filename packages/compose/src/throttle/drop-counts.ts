import { Level, LogEvent } from "@slf4t/api";
import { shareLazyResults } from "@slf4t/api/internal/events";
import type { CoreLogger } from "@slf4t/api/spi";
import { atEnd, isExiting } from "@slf4t/runtime";
import { backendsOf } from "../provider/backends.js";
import { THROTTLE_REPORT } from "../provider/drop-report.js";
import { attempt, writeEvent } from "../provider/write-event.js";
import { reportedMessage } from "./reported-message.js";

/** The events of one kind that were dropped, and not yet reported. */
interface Count {
  readonly level: Level;
  readonly logger: string;
  /** The backends that would have written the events, each with what it may show of their message. */
  readonly recipients: { readonly backend: CoreLogger; readonly message: unknown }[];
  readonly timer: ReturnType<typeof setTimeout>;
  dropped: number;
}

/** With more kinds than this being dropped at once, all are reported early. */
const MAX_COUNTS = 1000;

/** Counts the events that a throttle drops, and logs the counts. It never keeps a process alive. */
export class DropCounts {
  readonly #counts = new Map<string, Count>();
  readonly #onEnd: () => void;
  #cancelOnEnd: (() => void) | undefined;

  /** `onEnd` is called if the process ends with counts that are not yet reported. */
  constructor(onEnd: () => void) {
    this.#onEnd = onEnd;
  }

  /** Counts `event`, for a report in `dueInMs` at the latest. */
  add(kind: string, event: LogEvent, core: CoreLogger, dueInMs: number): void {
    const count = this.#counts.get(kind);
    if (count) count.dropped++;
    else this.#start(kind, event, core, dueInMs);
    // Inside an exit handler, no later moment is sure to come.
    if (isExiting()) this.report(kind);
  }

  report(kind: string): void {
    const count = this.#counts.get(kind);
    if (!count) return;
    const { level, logger, recipients, timer, dropped } = count;
    clearTimeout(timer);
    this.#counts.delete(kind);
    if (this.#counts.size === 0) {
      this.#cancelOnEnd?.();
      this.#cancelOnEnd = undefined;
    }
    // No lower than the events, so that it reaches every output and alert that they would have.
    const report = { level: Math.max(level, Level.Warn), logger, message: THROTTLE_REPORT };
    for (const { backend, message } of recipients) {
      writeEvent(backend, LogEvent.of({ ...report, fields: { dropped, throttled: message } }));
    }
  }

  reportAll(): void {
    for (const kind of [...this.#counts.keys()]) this.report(kind);
  }

  #start(kind: string, event: LogEvent, core: CoreLogger, dueInMs: number): void {
    const { level, logger } = event;
    const shared = shareLazyResults(event);
    const recipients = backendsOf(core, level).map((backend) => ({
      backend,
      message: attempt(() => reportedMessage(backend, shared)),
    }));
    // A backend's hook or interceptor has just run. It may have logged an event of the same kind.
    this.report(kind);
    if (this.#counts.size >= MAX_COUNTS) this.reportAll();
    const timer = setTimeout(() => this.report(kind), dueInMs);
    // In a browser it is a number.
    timer.unref?.();
    this.#counts.set(kind, { level, logger, recipients, timer, dropped: 1 });
    this.#cancelOnEnd ??= atEnd(this.#onEnd);
  }
}
