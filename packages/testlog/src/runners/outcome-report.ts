import { whileLogging } from "@slf4t/api/spi";
import type { Outcome, TestSession } from "../session/test-session.js";

/**
 * An error that is only a report. Real frames would point into slf4t, and say nothing about the test. With no frame at
 * all, vitest 3.2 takes the stack for Firefox's, and its parser backtracks over each logged line for minutes.
 */
export function reportError(name: string, message: string): Error {
  return Object.assign(new Error(message), { name, stack: `${name}: ${message}\n    at slf4t (native)` });
}

/**
 * A failing test's log becomes one more of its errors: only errors are shown beside the failure
 * by every reporter, and with the right test if tests run concurrently. A passing test's goes to the console.
 */
export function reportOutcome(session: TestSession, outcome: Outcome, hasFailed: boolean): Error | undefined {
  const text = formatOutcome(session, outcome);
  if (outcome.failure || (text && hasFailed)) return reportError(outcome.failure ? "TestLogError" : "TestLog", text);
  showOutcome(session, outcome);
  return undefined;
}

export function showOutcome(session: TestSession, outcome: Outcome): void {
  const text = formatOutcome(session, outcome);
  if (text) whileLogging(() => console.log(text));
}

function formatOutcome({ name }: TestSession, { failure, log }: Outcome): string {
  const listing = log.length > 0 ? [`Log of ${JSON.stringify(name)}:`, ...log].join("\n") : undefined;
  return [failure, listing].filter(Boolean).join("\n\n");
}
