import { Level, LogEvent } from "@slf4t/api";
import type { Scope } from "@slf4t/api/internal/scope";
import type { Caller, CoreLogger } from "@slf4t/api/spi";
import { builtinModule, isLogging } from "@slf4t/runtime";
import { holdEvent } from "../held/hold-event.js";
import { acceptingForced, forceWrite } from "../provider/force-write.js";
import { BacklogCore } from "./backlog-core.js";
import type { BacklogSettings } from "./options.js";
import { countOpen, type Holder, MAX_TOTAL_WEIGHT, reweigh } from "./pool.js";

interface Entry {
  readonly event: LogEvent;
  readonly size: number;
  /** Where the event was going. */
  readonly core: CoreLogger;
  /** The async context, from which a provider may read more as it writes, such as the active span. */
  readonly context: { runInAsyncScope(fn: () => void): void } | undefined;
  next: Entry | undefined;
}

/** The memory that an entry takes beyond the text of its event. */
const ENTRY_WEIGHT = 512;

const AsyncResource = /* @__PURE__ */ builtinModule<typeof import("node:async_hooks")>("async_hooks")?.AsyncResource;

/** The held events of one scope, oldest first. */
export class Backlog implements Holder {
  readonly #settings: BacklogSettings;
  #outer: Backlog | undefined;
  /** Once it is flushed it writes at once. Once it is closed, its scope's events are those of the backlog around it. */
  #state: "holding" | "flushed" | "closed" = "holding";
  #first: Entry | undefined;
  #last: Entry | undefined;
  #count = 0;
  #size = 0;
  #dropped = 0;
  #lastDropped: { readonly core: CoreLogger; readonly timestamp: number } | undefined;

  /** Opens a backlog for a scope inside `around`. Whoever opens it closes it, once. */
  constructor(settings: BacklogSettings, around: Scope | undefined) {
    this.#settings = settings;
    this.#outer = (around?.backlog as Backlog | undefined)?.holderOf(Infinity);
    countOpen(1);
  }

  /** Only the application's own calls are held. A provider may be made of loggers, which get each event a second time. */
  divert(core: CoreLogger): CoreLogger {
    return isLogging() ? acceptingForced(core) : new BacklogCore(this, core);
  }

  get weight(): number {
    return this.#size + this.#count * ENTRY_WEIGHT;
  }

  /** The innermost open backlog that takes events at `level`, from this one outward. */
  holderOf(level: Level): Backlog | undefined {
    return this.#state !== "closed" && level >= this.#settings.level ? this : this.#outer?.holderOf(level);
  }

  /** Takes an event that is below the level of `core`. */
  take(given: LogEvent, core: CoreLogger, caller: Caller | undefined): void {
    if (this.#state === "flushed") {
      forceWrite(core, given, caller);
      return;
    }
    const { maxEvents, maxSize } = this.#settings;
    const held = holdEvent(given, Math.min(maxSize, MAX_TOTAL_WEIGHT));
    if (!held) {
      // One that could never fit does not cost the others their place.
      this.#countDropped(given, core);
      return;
    }
    const context = AsyncResource && new AsyncResource("slf4t.backlog");
    const entry: Entry = { event: held.event, size: held.size, core, context, next: undefined };
    if (this.#last) this.#last.next = entry;
    else this.#first = entry;
    this.#last = entry;
    this.#count++;
    this.#size += entry.size;
    reweigh(this, entry.size + ENTRY_WEIGHT);
    while (this.#count > maxEvents || this.#size > maxSize) this.#dropOldest();
  }

  trimTo(weight: number): void {
    while (this.#first && this.weight > weight) this.#dropOldest();
  }

  /** Flushes this backlog and those around it, outermost first, where an event at `level` is their trigger. */
  flushAt(level: Level): void {
    this.#outer?.flushAt(level);
    if (level >= this.#settings.trigger) this.flush();
  }

  /** Call it inside the scope. */
  flush(): void {
    if (this.#state !== "holding") return;
    this.#state = "flushed";
    const first = this.#clear();
    if (this.#lastDropped) {
      const { core, timestamp } = this.#lastDropped;
      const fields = { dropped: this.#dropped };
      forceWrite(
        core,
        LogEvent.of({ level: Level.Warn, logger: "backlog", message: "events dropped", fields, timestamp }),
      );
    }
    for (let entry = first; entry; entry = entry.next) {
      const { core, event, context } = entry;
      if (context) context.runInAsyncScope(() => forceWrite(core, event));
      else forceWrite(core, event);
    }
  }

  close(): void {
    this.#state = "closed";
    countOpen(-1);
    this.#clear();
    // A loop that opens each turn's backlog inside the last one's must not keep them all.
    this.#outer = this.#outer?.holderOf(Infinity);
  }

  #dropOldest(): void {
    const entry = this.#first as Entry;
    this.#first = entry.next;
    if (!entry.next) this.#last = undefined;
    this.#count--;
    this.#size -= entry.size;
    this.#countDropped(entry.event, entry.core);
    reweigh(this, -entry.size - ENTRY_WEIGHT);
  }

  #countDropped({ timestamp }: LogEvent, core: CoreLogger): void {
    this.#dropped++;
    this.#lastDropped = { core, timestamp };
  }

  /** Gives the first of the entries that it had. */
  #clear(): Entry | undefined {
    const { weight } = this;
    const first = this.#first;
    this.#first = this.#last = undefined;
    this.#count = this.#size = 0;
    if (first) reweigh(this, -weight);
    return first;
  }
}
