import type { Writable } from "node:stream";
import type { LogEvent } from "@slf4t/api";
import type { EventEquality } from "@slf4t/api/equality";
import type { Pattern } from "./pattern/pattern.js";
import type { StreamOptions } from "./stream/record-stream.js";

/**
 * Events as they were when they were logged, and ways to read and assert on them. Once more have been logged than it
 * keeps, every read and assertion throws: none answers from a partial record.
 */
export interface Recording {
  /** How many events have been logged since the last reset. */
  readonly size: number;
  /** All events, in the order logged, across loggers. */
  getAll(): LogEvent[];
  getAllRoot(): LogEvent[];
  /** The events of the logger with exactly this name. */
  getAllOf(name: string): LogEvent[];
  /** Counts from 0, or from the end if negative. Throws if there is no such event. */
  get(index: number): LogEvent;
  find(pattern: Pattern): LogEvent | undefined;
  filter(pattern: Pattern): LogEvent[];

  /**
   * A stream that records each line that is written to it, whatever its level: the JSON of slf4t and of other loggers
   * as the event that it stands for, and any other line as an Info event with that text.
   */
  stream(options?: StreamOptions): Writable;

  /** Forgets the events. Loggers that modules hold go on recording. */
  resetAll(): void;
  resetRoot(): void;
  reset(name: string): void;

  /** Whether an event equals the whole of `event`. By default, timestamp and logger are ignored. */
  contains(event: LogEvent, equality?: EventEquality): boolean;

  /** Throws unless an event matches, or exactly `times` do. Returns the first. */
  assertLogged(pattern: Pattern): LogEvent;
  assertLogged(pattern: Pattern, options: { times?: number | undefined }): LogEvent | undefined;
  /** Throws if an event matches, and if it cannot tell. */
  assertNotLogged(pattern: Pattern): void;
  /** Throws unless events match the patterns in this order, with any others between. Returns them. */
  assertSequence(patterns: readonly Pattern[]): LogEvent[];
  /** The first matching event, earlier or still to come. Rejects after `timeout` (1,000) ms, also under fake timers. */
  waitFor(pattern: Pattern, options?: { timeout?: number | undefined }): Promise<LogEvent>;
}
