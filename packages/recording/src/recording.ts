import type { Writable } from "node:stream";
import type { LogEvent } from "@slf4t/api";
import type { EventEquality } from "@slf4t/api/equality";
import type { Pattern } from "./pattern/pattern.js";
import type { StreamOptions } from "./stream/record-stream.js";

/** The options of `assertLogged`. */
export interface CountOptions {
  /** How many events must match. Default: one or more. */
  times?: number | undefined;
}

/** The options of `waitFor`. */
export interface WaitOptions {
  /** How many milliseconds of real time to wait. Default 1,000. */
  timeout?: number | undefined;
}

/**
 * The recorded events, as they were when they were logged, with methods to read and assert on them. Once more than
 * `maxEvents` have been logged, every read and assertion throws: none answers from a partial record.
 */
export interface Recording {
  /** How many events have been logged since the last reset. */
  readonly size: number;
  /** All events, in the order logged, across loggers. */
  getAll(): LogEvent[];
  /** The events of the root logger. */
  getAllRoot(): LogEvent[];
  /** The events of the logger with exactly this name. */
  getAllOf(name: string): LogEvent[];
  /** The event at `index`. A negative one counts from the end. Throws if there is no such event. */
  get(index: number): LogEvent;
  /** The first matching event. Finding an error does not excuse it in a test's log: use `assertLogged` or `allow`. */
  find(pattern: Pattern): LogEvent | undefined;
  /** All matching events. Like `find`, it excuses none of them. */
  filter(pattern: Pattern): LogEvent[];

  /**
   * A stream that records each line written to it, whatever its level. A JSON line of slf4t or of another logger
   * becomes the event that it describes. Any other line becomes an Info event with that text.
   *
   * @example
   * ```ts
   * const logs = new RecordingProvider();
   * logs.stream().write('{"level":50,"msg":"disk full"}\n');
   * logs.assertLogged({ level: "error", message: "disk full" });
   * ```
   */
  stream(options?: StreamOptions): Writable;

  /** Forgets all events. Existing loggers go on recording. */
  resetAll(): void;
  /** Forgets the root logger's events. */
  resetRoot(): void;
  /** Forgets the events of the logger with exactly this name. */
  reset(name: string): void;

  /** Whether an event equals the whole of `event`. By default, timestamp and logger are ignored. */
  contains(event: LogEvent, equality?: EventEquality): boolean;

  /**
   * Throws unless an event matches. Returns the first that does. In a test's log, that event is then expected.
   *
   * @example
   * ```ts
   * const logs = new RecordingLogger();
   * logs.error("charge failed", new Error("timeout"));
   * logs.assertLogged({ level: "error", error: /timeout/ });
   * ```
   */
  assertLogged(pattern: Pattern): LogEvent;
  /** Throws unless exactly `times` events match. Returns the first, if there is one. */
  assertLogged(pattern: Pattern, options: CountOptions): LogEvent | undefined;
  /**
   * Throws if an event matches, or if that cannot be ruled out, as when a matcher throws.
   *
   * @example
   * ```ts
   * const logs = new RecordingLogger();
   * logs.info("paid", { last4: "4242" });
   * logs.assertNotLogged({ text: "4242424242424242" });
   * ```
   */
  assertNotLogged(pattern: Pattern): void;
  /** Throws unless events match the patterns in this order, with any others between. Returns them. */
  assertSequence(patterns: readonly Pattern[]): LogEvent[];
  /**
   * Resolves to the first matching event, already logged or still to come. Rejects after `timeout` milliseconds of real
   * time (default 1,000), also under fake timers.
   *
   * @example
   * ```ts
   * const logs = new RecordingLogger();
   * setTimeout(() => logs.info("listening"), 10);
   * await logs.waitFor({ message: "listening" }, { timeout: 5000 });
   * ```
   */
  waitFor(pattern: Pattern, options?: WaitOptions): Promise<LogEvent>;
}
