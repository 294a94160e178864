import type { Level, LogEvent, Provider } from "@slf4t/api";
import { type LinkedRoute, providersOn } from "@slf4t/api/internal/scope";
import type { Caller, CoreLogger } from "@slf4t/api/spi";
import { sharedSlot } from "@slf4t/runtime";
import { copyEvent } from "./copy-event.js";
import type { Refusals } from "./refusals.js";
import { writtenLines } from "./written-lines.js";

/** A recorder or a test log, as the others that it is stacked with see it. */
export interface Tier {
  readonly isStrict: boolean;
  /** Whether its level lets such an event in. It remembers what it filters out. */
  admits(logger: string, level: Level): boolean;
  /** Records a copy. It gives an error where the log call is to throw. */
  take(copy: LogEvent): Error | undefined;
  /** Learns that an event could not be recorded. */
  lose(reason: string): void;
  /** Only a test log has this. Nothing lies beneath it. */
  readonly test: TestWatch | undefined;
  /** If it has one, it takes no event as it was logged, but only the lines that this writes. */
  readonly through: LineSource | undefined;
  /** Learns that `source` has been sent an event at `level`, and may be holding its line back. */
  expectLine(source: LineSource, level: Level): void;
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

/** What has come of an event that was sent to a `LineSource`, during the call. */
export interface Delivery {
  /** The line that it was written as. */
  written?: LogEvent | undefined;
  /** An error for the log call to throw. */
  failure?: Error | undefined;
}

/** What a test's log does besides recording. */
export interface TestWatch {
  readonly hasEnded: boolean;
  /** Whether it forbids anything, and so needs to see the events that a recorder keeps from it. */
  readonly isWatchful: boolean;
  /** Those of the whole test, which a reset does not touch. */
  readonly refusals: Refusals;
  take(copy: LogEvent): Error | undefined;
  /** Is shown an event that a recorder keeps from it. */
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

/** The recorders on `route` from the top down, as far as the test log. */
export function tiersOn(route: LinkedRoute | undefined): Tier[] {
  const tiers: Tier[] = [];
  if (!addTiers(providersOn(route), tiers) && runningTests.providers) addTiers(runningTests.providers(), tiers);
  return tiers;
}

/** Tells whether it has come to a test log. */
function addTiers(providers: readonly Provider[], tiers: Tier[]): boolean {
  for (const provider of providers) {
    const tier = (provider as { handsEventsOn?: Tier }).handsEventsOn;
    if (tier && !tiers.includes(tier)) tiers.push(tier);
    if (tier?.test) return true;
  }
  return false;
}

/** Whether a recorder that is made on `route` is made inside a strict test. */
export function isInStrictTest(route: LinkedRoute | undefined): boolean {
  const lowest = tiersOn(route).at(-1);
  return lowest?.test ? lowest.isStrict : (runningTests.areStrict?.() ?? false);
}

/** `top`, and the recorders that lie beneath it on `route`. */
export function stackFrom(top: Tier, route: LinkedRoute | undefined): Tier[] {
  const tiers = top.test ? [] : tiersOn(route);
  const place = tiers.indexOf(top);
  return place < 0 ? [top] : place === 0 ? tiers : tiers.slice(place);
}

type Observer = (copy: LogEvent, failure: Error | undefined) => void;

/**
 * Where the events of one recorder go: to it, and on down for as long as the one above is strict. From the first
 * recorder with `through` down, they arrive as the lines that its provider writes.
 */
export class RecorderChain {
  #takers: Tier[];
  /** The test log, if a recorder keeps the events from it. */
  #bypassed: Tier | undefined;
  #observer: Observer | undefined;

  /** `stack` runs from that recorder down. */
  constructor(stack: Tier[]) {
    const keeper = stack.findIndex((tier) => !tier.isStrict);
    this.#takers = keeper < 0 ? stack : stack.slice(0, keeper + 1);
    const lowest = stack.at(-1);
    this.#bypassed = lowest?.test && stack.length > this.#takers.length ? lowest : undefined;
  }

  admits(logger: string, level: Level): boolean {
    return admitting(this.#rawTakers, logger, level).length > 0 || this.#isWantedBeneath(logger, level);
  }

  /**
   * Delivers the event of a log call. One that no level lets in was sent on purpose, as by a backlog, so all take it.
   * With `backends`, only that part of the `through` provider writes it.
   */
  deliver(event: LogEvent, caller?: Caller, backends?: CoreLogger): Error | undefined {
    const { logger, level } = event;
    const wanting = admitting(this.#rawTakers, logger, level);
    const isForced = wanting.length === 0 && !this.#isWantedBeneath(logger, level);
    const takers = isForced ? this.#rawTakers : wanting;
    const writer = this.#writer;
    if (!writer?.through) return this.#give(copyEvent(event), takers);

    const copy = takers.length > 0 ? copyEvent(event) : undefined;
    if (copy) for (const tier of takers) tier.take(copy);
    if (!isForced && !writer.admits(logger, level)) return undefined;
    const target = this.#withTakers(this.#takers.slice(this.#rawTakers.length));
    for (const tier of target.#tiers) tier.expectLine(writer.through, level);
    const { written, failure } = writer.through.send(event, caller, target, backends);
    if (copy && written) writtenLines.set(copy, written);
    return failure;
  }

  /** Gives a recorded event to those whose level lets it in. */
  offer(copy: LogEvent): void {
    this.#give(copy, admitting(this.#takers, copy.logger, copy.level));
  }

  /** Gives a recorded event to all, whatever its level. */
  force(copy: LogEvent): void {
    this.#give(copy, this.#takers);
  }

  lose(reason: string): void {
    for (const tier of this.#takers) tier.lose(reason);
    if (this.#bypassed?.test?.isWatchful) this.#bypassed.test.lose(reason);
  }

  atEndOfTest(act: () => void): void {
    this.#tiers.at(-1)?.test?.atEnd(act);
  }

  equals(other: RecorderChain): boolean {
    const [own, others] = [this.#tiers, other.#tiers];
    const isSame = own.length === others.length && own.every((tier, at) => tier === others[at]);
    return isSame && this.#bypassed === other.#bypassed;
  }

  /** The same recorders, with `observer` told of each event that they are given. */
  observedBy(observer: Observer): RecorderChain {
    const observed = this.#withTakers(this.#takers);
    observed.#observer = observer;
    return observed;
  }

  get #tiers(): Tier[] {
    return this.#bypassed ? [...this.#takers, this.#bypassed] : this.#takers;
  }

  /** The first recorder with `through`. */
  get #writer(): Tier | undefined {
    return this.#tiers.find((tier) => tier.through);
  }

  /** The takers above the writer, which get events as they were logged. */
  get #rawTakers(): Tier[] {
    const end = this.#takers.findIndex((tier) => tier.through);
    return end < 0 ? this.#takers : this.#takers.slice(0, end);
  }

  /** Whether the writer wants such an event, or a bypassed test log that forbids something. */
  #isWantedBeneath(logger: string, level: Level): boolean {
    const watcher = this.#bypassed?.test?.isWatchful ? this.#bypassed : undefined;
    return (this.#takers.find((tier) => tier.through) ?? watcher)?.admits(logger, level) ?? false;
  }

  #withTakers(takers: Tier[]): RecorderChain {
    const reach = new RecorderChain([]);
    reach.#takers = takers;
    reach.#bypassed = this.#bypassed;
    return reach;
  }

  #give(copy: LogEvent, takers: readonly Tier[]): Error | undefined {
    let failure: Error | undefined;
    for (const tier of takers) failure = tier.take(copy) ?? failure;
    this.#bypassed?.test?.witness(copy);
    this.#observer?.(copy, failure);
    return failure;
  }
}

function admitting(tiers: readonly Tier[], logger: string, level: Level): Tier[] {
  return tiers.filter((tier) => tier.admits(logger, level));
}
