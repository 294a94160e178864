import type { Level, LogEvent, Provider } from "@slf4t/api";
import { providersOn, type Route } from "@slf4t/api/internal/scope";
import type { Caller, CoreLogger } from "@slf4t/api/spi";
import { sharedSlot } from "@slf4t/runtime";
import { copyEvent } from "./copy-event.js";
import { writtenLines } from "./event-notes.js";
import type { FilteredCalls } from "./filtered-calls.js";

/**
 * A recorder or a test log, as the others in its stack see it. Older copies of slf4t call these members too, so their
 * names are fixed. Their own recorders lack the optional ones.
 */
export interface StackedRecorder {
  readonly isStrict: boolean;
  /** Whether the level is enabled. It remembers the calls that it filters out. */
  admits(logger: string, level: Level): boolean;
  /** Records a copy. Returns an error if the log call must throw. */
  take(copy: LogEvent): Error | undefined;
  /** Learns that an event could not be recorded. */
  lose(reason: string): void;
  /** Only a test log has this. Nothing lies beneath it. */
  readonly test: TestLogState | undefined;
  /** If it has one, it takes no event as it was logged, but only the lines that this writes. */
  readonly through?: LineSource | undefined;
  /** Learns that `source` has been sent an event at `level`, and may be holding its line back. */
  expectLine?(source: LineSource, level: Level): void;
}

/** The provider of the option `through`, as the recorders that get its lines see it. */
export interface LineSource {
  /** Whether it has written a line whose level could not be read. */
  readonly hasWrittenText: boolean;
  /** The lines that have begun and not ended. */
  readonly unfinished: readonly LogEvent[];
  coreOf(name: string): CoreLogger;
  /** Has the provider write `event` for `target`, whatever its level. `core` is the part of the provider to use. */
  send(event: LogEvent, caller: Caller | undefined, target: RecorderChain, core?: CoreLogger): Delivery;
  flush(): void;
}

/** The outcome, during the log call, of an event that was sent to a `LineSource`. */
export interface Delivery {
  /** The line that it was written as. */
  written?: LogEvent | undefined;
  /** An error for the log call to throw. */
  failure?: Error | undefined;
}

/** What a test's log keeps besides its record. As for `StackedRecorder`, older copies rely on these names. */
export interface TestLogState {
  readonly hasEnded: boolean;
  /** Whether it forbids anything, and so needs to see the events that a recorder keeps from it. */
  readonly isWatchful: boolean;
  /** The filtered calls of the whole test. A reset does not clear them. */
  readonly filteredCalls: FilteredCalls;
  take(copy: LogEvent): Error | undefined;
  /** Takes an event that a recorder did not forward, only to check it against `forbid`. */
  witness(copy: LogEvent): void;
  lose(reason: string): void;
  atEnd(act: () => void): void;
}

/** Set by the test log, for code that runs outside every test's scope. */
export interface RunningTests {
  /** The providers of the one test that is running, if it can be told. */
  providers?: () => readonly Provider[];
  /** Whether the tests are strict, by default or all that are running. */
  areStrict?: () => boolean;
}

export const runningTests: RunningTests = sharedSlot<RunningTests>("recording.tests", () => ({}));

/** The property by which every copy of slf4t, an older one too, knows a recorder of any copy. */
const SHARED_KEY = "handsEventsOn";

/** Lets the other recorders in a stack find `state` on `provider`. */
export function markAsRecorder(provider: Provider, state: StackedRecorder): void {
  Object.defineProperty(provider, SHARED_KEY, { value: state });
}

/** `undefined` if `provider` is no recorder. */
export function recorderOf(provider: Provider): StackedRecorder | undefined {
  return (provider as { [SHARED_KEY]?: StackedRecorder })[SHARED_KEY];
}

/** The recorders on `route` from the top down, as far as the test log. */
export function recordersOn(route: Route | undefined): StackedRecorder[] {
  const recorders: StackedRecorder[] = [];
  if (!addRecorders(providersOn(route), recorders) && runningTests.providers)
    addRecorders(runningTests.providers(), recorders);
  return recorders;
}

/** Returns whether it reached a test log. */
function addRecorders(providers: readonly Provider[], recorders: StackedRecorder[]): boolean {
  for (const provider of providers) {
    const recorder = recorderOf(provider);
    if (recorder && !recorders.includes(recorder)) recorders.push(recorder);
    if (recorder?.test) return true;
  }
  return false;
}

/** Whether a recorder that is made on `route` is made inside a strict test. */
export function isInStrictTest(route: Route | undefined): boolean {
  const lowest = recordersOn(route).at(-1);
  return lowest?.test ? lowest.isStrict : (runningTests.areStrict?.() ?? false);
}

/** The chain from `top` down through the recorders that lie beneath it on `route`. */
export function chainFrom(top: StackedRecorder, route: Route | undefined): RecorderChain {
  const recorders = top.test ? [] : recordersOn(route);
  const index = recorders.indexOf(top);
  return new RecorderChain(index < 0 ? [top] : index === 0 ? recorders : recorders.slice(index));
}

type Observer = (copy: LogEvent, failure: Error | undefined) => void;

/**
 * Where the events of one recorder go: to it, and on down for as long as the one above is strict. From the first
 * recorder with `through` down, they arrive as the lines that its provider writes.
 */
export class RecorderChain {
  #receivers: StackedRecorder[];
  /** The test log, if a recorder keeps the events from it. */
  #bypassed: StackedRecorder | undefined;
  #observer: Observer | undefined;

  /** `stack` runs from that recorder down. */
  constructor(stack: StackedRecorder[]) {
    const firstLenient = stack.findIndex((recorder) => !recorder.isStrict);
    this.#receivers = firstLenient < 0 ? stack : stack.slice(0, firstLenient + 1);
    const lowest = stack.at(-1);
    this.#bypassed = lowest?.test && stack.length > this.#receivers.length ? lowest : undefined;
  }

  admits(logger: string, level: Level): boolean {
    return admitting(this.#rawReceivers, logger, level).length > 0 || this.#isWantedBeneath(logger, level);
  }

  /**
   * Delivers the event of a log call. One that no level lets in was sent on purpose, as by a backlog, so all take it.
   * With `backends`, only that part of the `through` provider writes it.
   */
  deliver(event: LogEvent, caller?: Caller, backends?: CoreLogger): Error | undefined {
    const { logger, level } = event;
    const wanting = admitting(this.#rawReceivers, logger, level);
    const isForced = wanting.length === 0 && !this.#isWantedBeneath(logger, level);
    const receivers = isForced ? this.#rawReceivers : wanting;
    const writer = this.#writer;
    if (!writer?.through) return this.#give(copyEvent(event), receivers);

    const copy = receivers.length > 0 ? copyEvent(event) : undefined;
    if (copy) for (const recorder of receivers) recorder.take(copy);
    if (!isForced && !writer.admits(logger, level)) return undefined;
    const target = this.#withReceivers(this.#receivers.slice(this.#rawReceivers.length));
    for (const recorder of target.#recorders) recorder.expectLine?.(writer.through, level);
    const { written, failure } = writer.through.send(event, caller, target, backends);
    if (copy && written) writtenLines.set(copy, written);
    return failure;
  }

  /** Gives a recorded event to those whose level lets it in. */
  offer(copy: LogEvent): void {
    this.#give(copy, admitting(this.#receivers, copy.logger, copy.level));
  }

  /** Gives a recorded event to all, whatever its level. */
  force(copy: LogEvent): void {
    this.#give(copy, this.#receivers);
  }

  lose(reason: string): void {
    for (const recorder of this.#receivers) recorder.lose(reason);
    if (this.#bypassed?.test?.isWatchful) this.#bypassed.test.lose(reason);
  }

  atEndOfTest(act: () => void): void {
    this.#recorders.at(-1)?.test?.atEnd(act);
  }

  equals(other: RecorderChain): boolean {
    const [own, others] = [this.#recorders, other.#recorders];
    const isSame = own.length === others.length && own.every((recorder, at) => recorder === others[at]);
    return isSame && this.#bypassed === other.#bypassed;
  }

  /** The same recorders, with `observer` told of each event that they are given. */
  observedBy(observer: Observer): RecorderChain {
    const observed = this.#withReceivers(this.#receivers);
    observed.#observer = observer;
    return observed;
  }

  get #recorders(): StackedRecorder[] {
    return this.#bypassed ? [...this.#receivers, this.#bypassed] : this.#receivers;
  }

  /** The first recorder with `through`. */
  get #writer(): StackedRecorder | undefined {
    return this.#recorders.find((recorder) => recorder.through);
  }

  /** The recorders above the writer, which get events as they were logged. */
  get #rawReceivers(): StackedRecorder[] {
    const end = this.#receivers.findIndex((recorder) => recorder.through);
    return end < 0 ? this.#receivers : this.#receivers.slice(0, end);
  }

  /** Whether the writer wants such an event, or a bypassed test log that forbids something. */
  #isWantedBeneath(logger: string, level: Level): boolean {
    const watcher = this.#bypassed?.test?.isWatchful ? this.#bypassed : undefined;
    return (this.#receivers.find((recorder) => recorder.through) ?? watcher)?.admits(logger, level) ?? false;
  }

  #withReceivers(receivers: StackedRecorder[]): RecorderChain {
    const chain = new RecorderChain([]);
    chain.#receivers = receivers;
    chain.#bypassed = this.#bypassed;
    return chain;
  }

  #give(copy: LogEvent, receivers: readonly StackedRecorder[]): Error | undefined {
    let failure: Error | undefined;
    for (const recorder of receivers) failure = recorder.take(copy) ?? failure;
    this.#bypassed?.test?.witness(copy);
    this.#observer?.(copy, failure);
    return failure;
  }
}

function admitting(recorders: readonly StackedRecorder[], logger: string, level: Level): StackedRecorder[] {
  return recorders.filter((recorder) => recorder.admits(logger, level));
}
