import type { Level, LogEvent } from "@slf4t/api";
import type { Scope } from "@slf4t/api/internal/scope";
import type { Caller, CoreLogger } from "@slf4t/api/spi";
import { builtinModule, isLogging } from "@slf4t/runtime";
import { holdEvent } from "../held/hold-event.js";
import { writeEvent } from "../provider/write-event.js";
import { BacklogCore, withLevelEnabled } from "./backlog-core.js";
import { DroppedEvents } from "./dropped-events.js";
import type { BacklogSettings } from "./options.js";
import { addWeight, countOpen, type Holder, MAX_TOTAL_WEIGHT } from "./pool.js";

interface Entry {
  readonly event: LogEvent;
  readonly size: number;
  /** The logger to write it to. */
  readonly core: CoreLogger;
  /** The async context of the log call. A provider may read from it, such as the active span. */
  readonly context: { runInAsyncScope(fn: () => void): void } | undefined;
  next: Entry | undefined;
}

/** The bytes of memory that an entry takes, apart from its event's text. */
const ENTRY_WEIGHT = 512;

const AsyncResource = /* @__PURE__ */ builtinModule<typeof import("node:async_hooks")>("async_hooks")?.AsyncResource;

/** The held events of one scope, oldest first. */
export class Backlog implements Holder {
  readonly #settings: BacklogSettings;
  #outer: Backlog | undefined;
  /** A flushed backlog writes events at once. A closed one leaves them to the outer backlog. */
  #state: "holding" | "flushed" | "closed" = "holding";
  #first: Entry | undefined;
  #last: Entry | undefined;
  #count = 0;
  #size = 0;
  #dropped: DroppedEvents | undefined;
  #levelBeingWritten: Level | undefined;

  /** Opens a backlog inside the scope `around`. The caller must close it exactly once. */
  constructor(settings: BacklogSettings, around: Scope | undefined) {
    this.#settings = settings;
    this.#outer = (around?.backlog as Backlog | undefined)?.holderOf(Infinity);
    countOpen(1);
  }

  divert(core: CoreLogger): CoreLogger {
    if (!isLogging()) return new BacklogCore(this, core);
    // A provider is passing an event on to another logger, which must neither hold it again nor filter it out.
    const level = this.levelBeingWritten;
    return level === undefined ? core : withLevelEnabled(core, level);
  }

  /** The level of the event that this backlog, or an outer one, is writing right now. */
  get levelBeingWritten(): Level | undefined {
    return this.#levelBeingWritten ?? this.#outer?.levelBeingWritten;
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
      this.#write(core, given, caller);
      return;
    }
    const { maxEvents, maxSize } = this.#settings;
    const held = holdEvent(given, Math.min(maxSize, MAX_TOTAL_WEIGHT));
    if (!held) {
      // An event that can never fit is dropped alone, and evicts no others.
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
    addWeight(this, entry.size + ENTRY_WEIGHT);
    while (this.#count > maxEvents || this.#size > maxSize) this.#dropOldest();
  }

  trimTo(weight: number): void {
    while (this.#first && this.weight > weight) this.#dropOldest();
  }

  /** Flushes each backlog whose trigger `level` reaches, from the outermost to this one. */
  flushAt(level: Level): void {
    this.#outer?.flushAt(level);
    if (level >= this.#settings.trigger) this.flush();
  }

  /** Writes the held events. It must be called inside the backlog's scope. */
  flush(): void {
    if (this.#state !== "holding") return;
    this.#state = "flushed";
    const first = this.#clear();
    for (const [backend, report] of this.#dropped?.reports() ?? []) this.#write(backend, report);
    for (let entry = first; entry; entry = entry.next) {
      const { core, event, context } = entry;
      if (context) context.runInAsyncScope(() => this.#write(core, event));
      else this.#write(core, event);
    }
  }

  close(): void {
    this.#state = "closed";
    countOpen(-1);
    this.#clear();
    // Unlink closed backlogs, or a loop that opens each one inside the last would leak them all.
    this.#outer = this.#outer?.holderOf(Infinity);
  }

  #write(core: CoreLogger, event: LogEvent, caller?: Caller): void {
    const previous = this.#levelBeingWritten;
    this.#levelBeingWritten = event.level;
    try {
      writeEvent(core, event, caller);
    } finally {
      this.#levelBeingWritten = previous;
    }
  }

  #dropOldest(): void {
    const entry = this.#first as Entry;
    this.#first = entry.next;
    if (!entry.next) this.#last = undefined;
    this.#count--;
    this.#size -= entry.size;
    this.#countDropped(entry.event, entry.core);
    addWeight(this, -entry.size - ENTRY_WEIGHT);
  }

  #countDropped(event: LogEvent, core: CoreLogger): void {
    this.#dropped ??= new DroppedEvents();
    this.#dropped.add(event, core);
  }

  /** Empties the list, and returns its former head. */
  #clear(): Entry | undefined {
    const { weight } = this;
    const first = this.#first;
    this.#first = this.#last = undefined;
    this.#count = this.#size = 0;
    if (first) addWeight(this, -weight);
    return first;
  }
}
