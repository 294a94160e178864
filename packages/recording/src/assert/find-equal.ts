import { LogEvent } from "@slf4t/api";
import { type EventEquality, eventEquality } from "@slf4t/api/equality";
import { evaluateForeign, type Undecided } from "@slf4t/equality/internal";
import type { Failure } from "./assertion-failure.js";

/** `ignoringKeys` would ignore fields that are named `timestamp` or `logger` too. */
function haveSameContent(expected: LogEvent, actual: LogEvent): boolean {
  if (expected.level !== actual.level) return false;
  return eventEquality.areEqual(
    expected,
    LogEvent.of({ ...actual, timestamp: expected.timestamp, logger: expected.logger }),
  );
}

/** The events that equal the whole of `expected`, or why it cannot be said that none does. */
export function findEqual(
  events: readonly LogEvent[],
  expected: LogEvent,
  equality: EventEquality | undefined,
  isStrict: boolean,
): LogEvent[] | Failure {
  let undecided: Undecided | undefined;
  const equal = events.filter((event) => {
    const ask = (): boolean => (equality ? equality.areEqual(expected, event) : haveSameContent(expected, event));
    const verdict = evaluateForeign(ask, { isStrict, isLogged: true });
    if (typeof verdict === "object") undecided ??= verdict;
    return verdict === true;
  });
  if (equal.length > 0 || !undecided) return equal;
  return {
    report: `Cannot tell whether the event was logged:\n  ${undecided.path}  ${undecided.message}`,
    isUndecided: true,
  };
}
