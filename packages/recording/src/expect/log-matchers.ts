import type { LogEvent } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal/options";
import type { BaseProvider } from "@slf4t/api/spi";
import { isAssertionFailure } from "../assert/assertion-failure.js";
import type { Pattern } from "../pattern/pattern.js";
import type { Recording } from "../recording.js";
import { listRecord } from "../report/record-listing.js";

/**
 * The matchers that `expect(logs)` gains. Each works with `.not`.
 *
 * @example
 * ```ts
 * import "slf4t/recording/vitest";
 * import { expect } from "vitest";
 *
 * const logs = new RecordingLogger();
 * logs.warn("card declined");
 * expect(logs).toHaveLogged({ message: "card declined" });
 * expect(logs).not.toHaveLogged({ level: "error" });
 * ```
 */
export interface LogMatchers<Result = void> {
  /** An event matches `pattern`. */
  toHaveLogged(pattern: Pattern): Result;
  /** Exactly `times` events match `pattern`. */
  toHaveLoggedTimes(times: number, pattern: Pattern): Result;
  /** Events match `patterns` in this order, with any others between. */
  toHaveLoggedSequence(patterns: readonly Pattern[]): Result;
}

interface Verdict {
  pass: boolean;
  message(): string;
}

/** The report of the failure that `assert` throws, if it does. */
function failureOf(received: Recording, assert: () => void): string | undefined {
  if (typeof received?.assertLogged !== "function") {
    throw invalidOption("value in expect()", received, "a recorder, such as the result of hookGlobally()");
  }
  try {
    assert();
    return undefined;
  } catch (thrown) {
    if (isAssertionFailure(thrown)) return thrown.message;
    throw thrown;
  }
}

function reportFound(logs: Recording, headline: string, found: readonly LogEvent[]): string {
  const events = logs.getAll();
  const wanted = new Set(found);
  const marked = [...events.keys()].filter((index) => wanted.has(events[index] as LogEvent));
  const { levels } = ("provider" in logs ? logs.provider : logs) as BaseProvider;
  return `${headline}\n\n${listRecord(events, marked, levels)}`;
}

export const logMatchers = {
  toHaveLogged(this: { isNot?: boolean }, logs: Recording, pattern: Pattern): Verdict {
    const failure = failureOf(logs, () => (this.isNot ? logs.assertNotLogged(pattern) : logs.assertLogged(pattern)));
    return { pass: (failure === undefined) !== Boolean(this.isNot), message: () => failure ?? "" };
  },

  toHaveLoggedTimes(logs: Recording, times: number, pattern: Pattern): Verdict {
    if (typeof times !== "number") throw invalidOption("times", times, "toHaveLoggedTimes(times, pattern)");
    const failure = failureOf(logs, () => logs.assertLogged(pattern, { times }));
    const headline = `Expected any number of matching events but ${times}, and found ${times}.`;
    return { pass: failure === undefined, message: () => failure ?? reportFound(logs, headline, logs.filter(pattern)) };
  },

  toHaveLoggedSequence(logs: Recording, patterns: readonly Pattern[]): Verdict {
    const failure = failureOf(logs, () => logs.assertSequence(patterns));
    const headline = "Expected the sequence not to be logged, but it was.";
    return {
      pass: failure === undefined,
      message: () => failure ?? reportFound(logs, headline, logs.assertSequence(patterns)),
    };
  },
};
