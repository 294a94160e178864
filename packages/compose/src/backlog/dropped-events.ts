import { Level, LogEvent } from "@slf4t/api";
import type { CoreLogger } from "@slf4t/api/spi";
import { backendsOf } from "../provider/backends.js";
import { BACKLOG_REPORT } from "../provider/drop-report.js";

interface Count {
  readonly backend: CoreLogger;
  readonly dropped: number;
  /** The time of the last dropped event. */
  readonly timestamp: number;
}

/** Counts the events that a backlog has dropped. Each provider has its own count, as each misses different events. */
export class DroppedEvents {
  readonly #counts = new Map<object, Count>();

  add({ level, timestamp }: LogEvent, core: CoreLogger): void {
    for (const backend of backendsOf(core, level)) {
      const key = backend.provider ?? backend;
      this.#counts.set(key, { backend, dropped: (this.#counts.get(key)?.dropped ?? 0) + 1, timestamp });
    }
  }

  /** The warning that each backend is to get. */
  reports(): [CoreLogger, LogEvent][] {
    return [...this.#counts.values()].map(({ backend, dropped, timestamp }) => [
      backend,
      LogEvent.of({ level: Level.Warn, logger: "backlog", message: BACKLOG_REPORT, fields: { dropped }, timestamp }),
    ]);
  }
}
