import type { Writable } from "node:stream";
import { Level, type LevelLike, LogEvent, type Logger, type Provider } from "@slf4t/api";
import type { EventEquality } from "@slf4t/api/equality";
import { ESCALATED, LEVEL_KEYS } from "@slf4t/api/internal/loggers";
import { checkChoice, checkInteger, checkOptionKeys, invalidOption } from "@slf4t/api/internal/options";
import { currentRoute, hookProvider } from "@slf4t/api/internal/scope";
import {
  BaseProvider,
  type Caller,
  createLogger,
  createLoggerCache,
  type LevelOptions,
  ROOT_NAME,
} from "@slf4t/api/spi";
import { assertionFailure } from "./assert/assertion-failure.js";
import { checkLogged, checkNotLogged, checkSequence, search } from "./assert/assertions.js";
import { findEqual } from "./assert/find-equal.js";
import { waitForEvent } from "./assert/wait-for.js";
import { type CompiledPattern, compilePattern } from "./pattern/compile-pattern.js";
import type { Pattern } from "./pattern/pattern.js";
import { expectedEvents, writtenLines } from "./record/event-notes.js";
import { DEFAULT_MAX_EVENTS } from "./record/event-record.js";
import { recorderCore } from "./record/recorder-core.js";
import { chainFrom, isInStrictTest, markAsRecorder } from "./record/recorder-stack.js";
import { RecorderState } from "./record/recorder-state.js";
import { teachRunnerFields } from "./record/visible-fields.js";
import type { CountOptions, Recording, WaitOptions } from "./recording.js";
import { reportMissing, type Subject } from "./report/failure-reports.js";
import { runInScope } from "./run-in-scope.js";
import { RecordStream, type StreamOptions } from "./stream/record-stream.js";
import { Through } from "./through/through.js";

/** The options of a recorder. */
export interface RecordingOptions extends LevelOptions {
  /**
   * Records from Trace up, forwards events to the recorder or test log beneath, and rejects patterns that could pass by
   * mistake. Default: whether the test that creates the recorder is strict.
   */
  strict?: boolean | undefined;
  /** How many events are kept. Past that, assertions fail and say so. Default 1,000,000. */
  maxEvents?: number | undefined;
  /**
   * Sends events to the provider that this returns, and records the lines that it writes to `output`, so that
   * assertions see production's levels, interceptors and redaction. That provider's levels replace `level` and
   * `levels`.
   *
   * @example
   * ```ts
   * using logs = hookGlobally({ through: (output) => new NativeProvider({ redact: ["card"], output }) });
   * getLogger("shop").info("paid", { card: "4242424242424242" });
   * logs.assertNotLogged({ text: "4242424242424242" });
   * ```
   */
  through?: ((output: Writable) => Provider) | undefined;
}

/**
 * A provider that keeps a copy of each event, for a test to assert on.
 *
 * @example
 * ```ts
 * const logs = new RecordingProvider({ level: "debug" });
 * await logs.run(async () => getLogger("shop").debug("cache miss"));
 * logs.assertLogged({ message: "cache miss" });
 * ```
 */
export class RecordingProvider extends BaseProvider implements Recording {
  /** @internal The record, as the recorders and the test log that this is stacked with see it. */
  readonly recorderState: RecorderState;
  /** @internal */
  readonly forwardsEvents = true;
  readonly #streams: RecordStream[] = [];
  readonly #loggerFor = createLoggerCache((name) =>
    createLogger(
      recorderCore({ name, provider: this, log: (event, caller) => this.write(event, caller) }, this.recorderState),
    ),
  );

  /** Creates a recorder that is not hooked yet. Throws on a bad option. */
  constructor(options: RecordingOptions = {}) {
    checkOptionKeys(options, [...LEVEL_KEYS, "strict", "maxEvents", "through"], "the recorder's options");
    const isStrict = checkChoice("strict", options.strict ?? isInStrictTest(currentRoute()), [true, false]);
    super("recording", { ...options, level: options.level ?? (isStrict ? Level.Trace : Level.Info) });
    const maxEvents = checkInteger("maxEvents", options.maxEvents ?? DEFAULT_MAX_EVENTS, 1);
    this.recorderState = new RecorderState(
      { getLevel: (name) => super.getLevel(name), setLevel: (name, level) => super.setLevel(name, level) },
      maxEvents,
      isStrict,
    );
    markAsRecorder(this, this.recorderState);
    if (options.level !== undefined) this.recorderState.chooseLevel(ROOT_NAME);
    for (const name of Object.keys(options.levels ?? {})) this.recorderState.chooseLevel(name);
    teachRunnerFields();
    this.setThrough(options.through);
  }

  /** The root logger, whose events this records. */
  override getRootLogger(): Logger {
    return this.#loggerFor(ROOT_NAME);
  }

  /** The logger of this name, whose events this records. */
  override getLogger(name: string): Logger {
    return this.#loggerFor(name);
  }

  /** The lowest level that is recorded for a logger. With `through`, it is that provider's level. */
  override getLevel(name: string): Level {
    const { through } = this.recorderState;
    if (!through) return super.getLevel(name);
    return Math.min(...Object.values(this.levels).filter((level) => through.coreOf(name).isLevelEnabled(level)));
  }

  /** Sets a logger's level. With `through`, it sets it on that provider, and throws if that has no `setLevel`. */
  override setLevel(name: string, level: LevelLike | null): void {
    const provider: (Provider & Partial<Pick<BaseProvider, "setLevel">>) | undefined =
      this.recorderState.through?.provider;
    if (!provider) this.setOwnLevel(name, level);
    else if (provider.setLevel) provider.setLevel(name, level);
    else throw new TypeError(`Cannot set a level on ${provider.name}. Set it in the function given as through.`);
  }

  /**
   * Records all events until the returned function is called. Inside `withProvider` or `run`, only those of that scope.
   */
  hookGlobally(): (() => void) & Disposable {
    return hookProvider(this);
  }

  /**
   * Records the events of `fn`'s async scope and no others, and returns what `fn` does. If that is a lazy thenable, such
   * as a query, it runs inside the scope when it is awaited.
   */
  run<Result>(fn: () => Result): Result {
    return runInScope(this, fn);
  }

  stream(options: StreamOptions = {}): Writable {
    // A child's output arrives outside the scope that this is called in.
    const route = currentRoute();
    const stream = new RecordStream(options, this.levels, () => chainFrom(this.recorderState, route));
    this.#streams.push(stream);
    return stream.writable;
  }

  get size(): number {
    return this.recorderState.record.size;
  }

  getAll(): LogEvent[] {
    return [...this.#events];
  }

  getAllRoot(): LogEvent[] {
    return this.getAllOf(ROOT_NAME);
  }

  getAllOf(name: string): LogEvent[] {
    return this.#events.filter((event) => event.logger === name);
  }

  get(index: number): LogEvent {
    const event = Number.isInteger(index) && this.#events.at(index);
    if (event) return event;
    throw new RangeError(`There is no event at index ${index}: the record holds ${this.size}.`);
  }

  find(pattern: Pattern): LogEvent | undefined {
    const compiled = this.compile(pattern);
    const first = this.#events.find(compiled.matches);
    const undecided = first ? undefined : search(this.#subject, compiled).undecided;
    if (undecided) throw assertionFailure(this.find)(undecided);
    return first;
  }

  filter(pattern: Pattern): LogEvent[] {
    const { found, undecided } = search(this.#subject, this.compile(pattern));
    if (undecided && (found.length === 0 || this.recorderState.isStrict))
      throw assertionFailure(this.filter)(undecided);
    return found;
  }

  resetAll(): void {
    this.recorderState.clear();
  }

  resetRoot(): void {
    this.reset(ROOT_NAME);
  }

  reset(name: string): void {
    if (typeof name !== "string") throw invalidOption("logger name", name, "a name, or call resetAll()");
    this.recorderState.clear(name);
  }

  contains(event: LogEvent, equality?: EventEquality): boolean {
    if (!(event instanceof LogEvent)) throw invalidOption("event", event, "LogEvent.of(…), or find(pattern)");
    const equal = findEqual(this.#events, event, equality, this.recorderState.isStrict);
    if (!Array.isArray(equal)) throw assertionFailure(this.contains)(equal);
    this.#expectMatching(equal);
    return equal.length > 0;
  }

  assertLogged(pattern: Pattern): LogEvent;
  assertLogged(pattern: Pattern, options: CountOptions): LogEvent | undefined;
  assertLogged(pattern: Pattern, options: CountOptions = {}): LogEvent | undefined {
    checkOptionKeys(options, ["times"], "the options of assertLogged");
    const times = options.times === undefined ? undefined : checkInteger("times", options.times, 0);
    const found = checkLogged(this.#subject, this.compile(pattern), times);
    if (!Array.isArray(found)) throw assertionFailure(this.assertLogged)(found);
    if (times === undefined) this.#expectMatching(found);
    else this.#expect(found);
    return found[0];
  }

  assertNotLogged(pattern: Pattern): void {
    const failure = checkNotLogged(this.#subject, this.compile(pattern));
    if (failure) throw assertionFailure(this.assertNotLogged)(failure);
  }

  assertSequence(patterns: readonly Pattern[]): LogEvent[] {
    if (!Array.isArray(patterns) || patterns.length === 0) {
      throw invalidOption("sequence", patterns, "an array of one or more patterns");
    }
    const steps = patterns.map((pattern) => this.compile(pattern));
    const found = checkSequence(this.#subject, steps);
    if (!Array.isArray(found)) throw assertionFailure(this.assertSequence)(found);
    this.#expect(found);
    return found;
  }

  async waitFor(pattern: Pattern, options: WaitOptions = {}): Promise<LogEvent> {
    checkOptionKeys(options, ["timeout"], "the options of waitFor");
    const timeout = checkInteger("timeout", options.timeout ?? 1000, 0, 2 ** 31 - 1);
    const compiled = this.compile(pattern);
    const failure = assertionFailure(this.waitFor);
    const found = await waitForEvent(this.recorderState.record, compiled.matches, timeout);
    if (!found) throw failure({ report: `Waited ${timeout} ms. ${reportMissing(this.#subject, compiled)}` });
    this.#expect([found]);
    return found;
  }

  /** @internal Sets a level that holds without `through`. */
  protected setOwnLevel(name: string, level: LevelLike | null): void {
    super.setLevel(name, level);
    if (level !== null) this.recorderState.chooseLevel(name);
  }

  /** @internal Replaces the option `through`. Throws if the function does, or returns no provider. */
  protected setThrough(create: RecordingOptions["through"]): void {
    const state = this.recorderState;
    if (create === state.through?.create) return;
    const through = create === undefined ? undefined : new Through(create, this.levels, state);
    state.through?.close();
    state.through = through;
    if (!through) return;
    state.test?.atEnd(() => through.close());
    // Patterns and log calls may name the provider's custom levels.
    Object.assign(this, { levels: Object.freeze({ ...this.levels, ...through.provider.levels }) });
  }

  /** @internal Throws on a bad pattern. */
  protected compile(pattern: Pattern): CompiledPattern {
    return compilePattern(pattern, this.levels, this.recorderState.isStrict);
  }

  /** Records an event, and forwards it to the recorders beneath. */
  protected write(event: LogEvent, caller?: Caller): void {
    const failure = chainFrom(this.recorderState, currentRoute()).deliver(event, caller);
    if (!failure) return;
    Error.captureStackTrace?.(failure, caller);
    throw Object.defineProperty(failure, ESCALATED, { value: true });
  }

  get #events(): readonly LogEvent[] {
    return this.recorderState.record.events;
  }

  get #subject(): Subject {
    const events = this.#events;
    const { filteredCalls, through } = this.recorderState;
    const unfinished = [...this.#streams, this.recorderState].flatMap((source) => source.unfinished);
    return { events, provider: this, filteredCalls, filtered: through?.filtered, unfinished };
  }

  /** A strict assertion expects only the one event that it returns. */
  #expectMatching(events: readonly LogEvent[]): void {
    this.#expect(this.recorderState.isStrict ? events.slice(0, 1) : events);
  }

  #expect(events: readonly LogEvent[]): void {
    const { isStrict, test } = this.recorderState;
    if (isStrict || test) for (const event of events) expectedEvents.add(event).add(writtenLines.get(event) ?? event);
  }
}
