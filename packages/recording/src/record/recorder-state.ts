import type { Level, LogEvent } from "@slf4t/api";
import { type BaseProvider, ROOT_NAME } from "@slf4t/api/spi";
import type { Through } from "../through/through.js";
import { EventRecord } from "./event-record.js";
import { FilteredCalls } from "./filtered-calls.js";
import type { LineSource, StackedRecorder, TestLogState } from "./recorder-stack.js";

/** The recorder's own levels, which apply without `through`. */
type OwnLevels = Pick<BaseProvider, "getLevel" | "setLevel">;

/** One recorder's events and levels. */
export class RecorderState implements StackedRecorder {
  readonly filteredCalls = new FilteredCalls();
  isStrict: boolean;
  test: TestLogState | undefined;
  through: Through | undefined;
  readonly #record: EventRecord;
  readonly #levels: OwnLevels;
  /** The loggers that were given a level, which then holds for those below them too. */
  readonly #chosen = new Set<string>();
  /** The providers whose lines come here, each with the highest level that it was sent for this recorder. */
  readonly #sources = new Map<LineSource, Level>();
  #last: LogEvent | undefined;

  constructor(levels: OwnLevels, maxEvents: number, isStrict: boolean) {
    this.#levels = levels;
    this.#record = new EventRecord(maxEvents);
    this.isStrict = isStrict;
  }

  /** The record, with the lines that providers were holding back. */
  get record(): EventRecord {
    for (const source of this.#allSources) source.flush();
    return this.#record;
  }

  /** The lines that providers have begun and not ended. */
  get unfinished(): LogEvent[] {
    return [...this.#allSources].flatMap((source) => source.unfinished);
  }

  get hasDefaultLevel(): boolean {
    return !this.#chosen.has(ROOT_NAME);
  }

  chooseLevel(logger: string): void {
    this.#chosen.add(logger.replace(/\/$/, "") || ROOT_NAME);
  }

  /** Changes the level that holds while the user chooses none. */
  setDefaultLevel(level: Level): void {
    if (this.hasDefaultLevel) this.#levels.setLevel(ROOT_NAME, level);
  }

  admits(logger: string, level: Level): boolean {
    if (this.through) return this.through.admits(logger, level);
    if (level >= this.#levels.getLevel(logger)) return true;
    if (this.hasDefaultLevel && ![...this.#chosen].some((name) => `${logger}/`.startsWith(`${name}/`))) {
      this.filteredCalls.add(logger, level);
      this.test?.filteredCalls.add(logger, level);
    }
    return false;
  }

  take(copy: LogEvent): Error | undefined {
    // A late event goes through the stacks of two tests, and a recorder for the whole file is in both.
    if (copy === this.#last) return undefined;
    this.#last = copy;
    if (!this.test?.hasEnded) this.#record.add(copy);
    return this.test?.take(copy);
  }

  expectLine(source: LineSource, level: Level): void {
    const highest = this.#sources.get(source);
    if (highest === undefined) this.test?.atEnd(() => source.flush());
    this.#sources.set(source, Math.max(highest ?? level, level));
  }

  /** Says so if an event at `threshold` or above may have been written as text, whose level cannot be read. */
  explainUnreadable(threshold: Level): string | undefined {
    if (![...this.#sources].some(([source, highest]) => source.hasWrittenText && highest >= threshold))
      return undefined;
    return (
      "Cannot tell whether an unexpected event was logged: the provider that `through` returned got an event at " +
      'failAtLevel or above, and wrote lines whose level cannot be read. Have it write JSON, as with format: "json".'
    );
  }

  lose(reason: string): void {
    this.#record.lose(reason);
    this.test?.lose(reason);
  }

  /** Forgets what one logger has logged, or all. */
  clear(logger?: string): void {
    this.filteredCalls.clear(logger);
    this.through?.filtered.clear(logger);
    if (logger === undefined) this.record.clear();
    else this.record.clearLogger(logger);
  }

  get #allSources(): Set<LineSource> {
    return new Set([...(this.through ? [this.through] : []), ...this.#sources.keys()]);
  }
}
