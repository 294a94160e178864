import type { LogEvent } from "@slf4t/api";

export const DEFAULT_MAX_EVENTS = 1_000_000;

/** A bounded list of events. Reading it throws once it has had to drop one. */
export class EventRecord {
  /** Told of each event that is added, also of one that there is no room for. */
  readonly listeners = new Set<(event: LogEvent) => void>();
  #events: LogEvent[] = [];
  readonly #droppedByLogger = new Map<string, number>();
  readonly #maxEvents: number;
  #loss: string | undefined;

  constructor(maxEvents: number) {
    this.#maxEvents = maxEvents;
  }

  get size(): number {
    return [...this.#droppedByLogger.values()].reduce((sum, count) => sum + count, this.#events.length);
  }

  get events(): readonly LogEvent[] {
    if (this.#loss !== undefined) throw new RangeError(`The record is incomplete: ${this.#loss}`);
    if (this.#droppedByLogger.size === 0) return this.#events;
    const [logged, kept] = [this.size, this.#maxEvents].map((count) => count.toLocaleString("en-US"));
    throw new RangeError(
      `The record is incomplete: ${logged} events were logged, and the limit is ${kept}. Raise maxEvents, raise the level, or reset more often.`,
    );
  }

  add(event: LogEvent): void {
    if (this.#events.length < this.#maxEvents) this.#events.push(event);
    else this.#droppedByLogger.set(event.logger, (this.#droppedByLogger.get(event.logger) ?? 0) + 1);
    for (const listener of this.listeners) listener(event);
  }

  /** Notes that something was logged which could not be read. */
  lose(reason: string): void {
    this.#loss ??= reason;
  }

  clear(): void {
    this.#loss = undefined;
    this.#events = [];
    this.#droppedByLogger.clear();
  }

  clearLogger(name: string): void {
    this.#events = this.#events.filter((event) => event.logger !== name);
    this.#droppedByLogger.delete(name);
  }
}
