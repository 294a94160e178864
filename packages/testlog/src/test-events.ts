import type { LogEvent } from "@slf4t/api";
import { FilteredCalls, type TestLogState } from "@slf4t/recording/internal";

interface Listeners {
  /** Returns an error if the log call must throw. */
  onEvent(copy: LogEvent): Error | undefined;
  onLateEvent(copy: LogEvent): void;
}

/** The events of one whole test, which a reset of its record does not touch. */
export class TestEvents implements TestLogState {
  /** The events in the test's log. */
  readonly own: LogEvent[] = [];
  /** The same, along with those that a recorder inside the test did not pass on. */
  readonly seen: LogEvent[] = [];
  readonly filteredCalls = new FilteredCalls();
  keptCount = 0;
  hasEnded = false;
  isWatchful = false;
  #loss: string | undefined;
  #hasUnseen = false;
  readonly #maxEvents: number;
  readonly #listeners: Listeners;
  readonly #atEnd: (() => void)[] = [];

  constructor(maxEvents: number, listeners: Listeners) {
    this.#maxEvents = maxEvents;
    this.#listeners = listeners;
  }

  /** Why these events are incomplete, if they are. */
  get loss(): string | undefined {
    return this.#loss ?? (this.#hasUnseen && this.isWatchful ? this.#overflow : undefined);
  }

  take(copy: LogEvent): Error | undefined {
    if (this.hasEnded) return void this.#listeners.onLateEvent(copy);
    if (this.own.length < this.#maxEvents) this.own.push(copy);
    else this.#loss ??= this.#overflow;
    this.#see(copy);
    return this.#listeners.onEvent(copy);
  }

  witness(copy: LogEvent): void {
    if (this.hasEnded) return;
    this.keptCount++;
    this.#see(copy);
  }

  lose(reason: string): void {
    this.#loss ??= `The test's log is incomplete: ${reason}`;
  }

  atEnd(act: () => void): void {
    this.#atEnd.push(act);
  }

  end(): void {
    for (const act of this.#atEnd.splice(0)) act();
    this.hasEnded = true;
  }

  get #overflow(): string {
    const limit = this.#maxEvents.toLocaleString("en-US");
    return `The test logged more than ${limit} events, so its log is incomplete. Raise maxEvents or the level.`;
  }

  #see(copy: LogEvent): void {
    if (this.seen.length < this.#maxEvents) this.seen.push(copy);
    else this.#hasUnseen = true;
  }
}
