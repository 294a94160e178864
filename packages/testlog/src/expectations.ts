import type { LogEvent } from "@slf4t/api";
import type { BaseProvider } from "@slf4t/api/spi";
import {
  type CompiledPattern,
  checkNotLogged,
  describeEvent,
  expectedEvents,
  type FilteredCalls,
} from "@slf4t/recording/internal";
import { sharedSlot } from "@slf4t/runtime";
import { firstOf } from "./short-lists.js";

const MAX_LISTED = 10;

/** Events of a test that has ended. A running test that sees one may expect it, but does not answer for it. */
export const lateEvents: WeakSet<LogEvent> = sharedSlot("testlog.late", () => new WeakSet());

/** What one test allows and forbids. A check that fails returns its report. */
export class Expectations {
  readonly #provider: BaseProvider;
  readonly #allowed: CompiledPattern[] = [];
  readonly #forbidden: CompiledPattern[] = [];

  constructor(provider: BaseProvider) {
    this.#provider = provider;
  }

  allow(pattern: CompiledPattern): void {
    this.#allowed.push(pattern);
  }

  forbid(pattern: CompiledPattern): void {
    this.#forbidden.push(pattern);
  }

  isExpected(event: LogEvent): boolean {
    return expectedEvents.has(event) || this.#allowed.some(({ matches }) => matches(event));
  }

  isUnexpected(event: LogEvent, threshold: number): boolean {
    return event.level >= threshold && !lateEvents.has(event) && !this.isExpected(event);
  }

  /** Also true if a pattern cannot be evaluated on the event. */
  isForbidden(event: LogEvent): boolean {
    return this.#forbidden.some((pattern) => pattern.evaluate(event) !== false);
  }

  checkForbidden(
    events: readonly LogEvent[],
    filteredCalls: FilteredCalls,
    unfinished: readonly LogEvent[] = [],
  ): string | undefined {
    const subject = { events, filteredCalls, unfinished, provider: this.#provider };
    const reports = this.#forbidden.flatMap((pattern) => checkNotLogged(subject, pattern)?.report ?? []);
    return reports.map((report) => `A pattern is forbidden. ${report}`).join("\n\n") || undefined;
  }

  /** The unexpected ones of a test's `events`. Those of another test that this one expects are excused for that test too. */
  unexpectedOf(events: readonly LogEvent[], threshold: number): LogEvent[] {
    for (const event of events) if (lateEvents.has(event) && this.isExpected(event)) expectedEvents.add(event);
    return events.filter((event) => this.isUnexpected(event, threshold));
  }

  reportUnexpected(unexpected: readonly LogEvent[], hasBaseline: boolean): string | undefined {
    if (unexpected.length === 0) return undefined;
    const { levels } = this.#provider;
    return [
      `${unexpected.length === 1 ? "An event was" : `${unexpected.length} events were`} logged that nothing expected:`,
      ...firstOf(unexpected, (event) => [`  ${describeEvent(event, { levels })}`], MAX_LISTED),
      "Expect an event with assertLogged(pattern) or allow(pattern), or change failAtLevel.",
      hasBaseline
        ? "To add it to the baseline, run the test with UPDATE_LOGS=1."
        : "To accept the errors that a suite logs today, set baseline: true in setTestLogDefaults() and run once with UPDATE_LOGS=1.",
    ].join("\n");
  }
}
