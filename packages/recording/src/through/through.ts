import type { Level, LogEvent, Provider } from "@slf4t/api";
import { coreLoggerOf } from "@slf4t/api/internal/loggers";
import type { Caller, CoreLogger, NamedLevels } from "@slf4t/api/spi";
import { messageOf } from "@slf4t/values";
import { eventNotes } from "../record/event-notes.js";
import { FilteredCalls } from "../record/filtered-calls.js";
import { type Delivery, type LineSource, RecorderChain, type StackedRecorder } from "../record/recorder-stack.js";
import { type CreateProvider, PipedProvider } from "./piped-provider.js";

const OUTPUT_UNUSED =
  "the provider that `through` returned got events, but never used `output`. Make a new provider in each call of " +
  "the function, and put `output` last among its options: (output) => new NativeProvider({ ...options, output }).";

/** Sends a recorder's events to the application's own provider, and hands the lines that it writes to the recorders. */
export class Through implements LineSource {
  readonly create: CreateProvider;
  /** The calls that the provider's levels have filtered out. */
  readonly filtered = new FilteredCalls();
  hasWrittenText = false;
  readonly #levels: NamedLevels;
  #piped: PipedProvider;
  /** The recorders of the latest event. Whatever the provider holds back is theirs. */
  #target: RecorderChain;
  #delivery: (Delivery & { readonly level: Level }) | undefined;
  #hasTakenEvents = false;
  #isClosed = false;

  constructor(create: CreateProvider, levels: NamedLevels, owner: StackedRecorder) {
    this.create = create;
    this.#levels = levels;
    this.#target = new RecorderChain([owner]);
    this.#piped = this.#open();
  }

  get provider(): Provider {
    return this.#piped.provider;
  }

  get unfinished(): readonly LogEvent[] {
    return this.#piped.stream.unfinished;
  }

  coreOf(name: string): CoreLogger {
    return coreLoggerOf(this.provider, name);
  }

  admits(logger: string, level: Level): boolean {
    const isEnabled = this.coreOf(logger).isLevelEnabled(level);
    if (!isEnabled) this.filtered.add(logger, level);
    return isEnabled;
  }

  send(event: LogEvent, caller: Caller | undefined, target: RecorderChain, core?: CoreLogger): Delivery {
    if (!target.equals(this.#target)) this.flush();
    this.#target = target;
    // An event that comes after its test has ended is checked too, so it needs a provider that is open.
    const isLate = this.#isClosed;
    const outer = this.#delivery;
    const delivery = { level: event.level, written: undefined, failure: undefined };
    this.#delivery = delivery;
    this.#attempt(() => {
      if (isLate) this.#piped = this.#open();
      this.#hasTakenEvents = true;
      (core ?? this.coreOf(event.logger)).log(event, caller);
    });
    if (isLate) this.close();
    this.#delivery = outer;
    return delivery;
  }

  /** Has the provider write what it holds. If its lines go elsewhere, the records are marked as incomplete. */
  flush(): void {
    if (this.#isClosed) return;
    this.#attempt(() => this.#piped.call("flush"));
    if (this.#hasTakenEvents && !this.#piped.isOutputUsed) this.#target.lose(OUTPUT_UNUSED);
    this.#hasTakenEvents = false;
  }

  /** Flushes, and releases the provider's files and timers. */
  close(): void {
    if (this.#isClosed) return;
    this.flush();
    this.#isClosed = true;
    this.#attempt(() => this.#piped.call("close"));
  }

  #open(): PipedProvider {
    const onLine = (line: LogEvent, failure: Error | undefined): void => {
      this.hasWrittenText ||= eventNotes.get(line)?.line?.level === undefined;
      if (!this.#delivery) return;
      if (line.level === this.#delivery.level) this.#delivery.written = line;
      this.#delivery.failure ??= failure;
    };
    const piped = new PipedProvider(this.create, this.#levels, () => this.#target.observedBy(onLine));
    this.#isClosed = false;
    return piped;
  }

  /** A provider that throws may have lost an event, so no assertion can rely on the record. */
  #attempt(act: () => void): void {
    try {
      act();
    } catch (thrown) {
      this.#target.lose(`the provider that \`through\` returned threw: ${messageOf(thrown)}`);
    }
  }
}
