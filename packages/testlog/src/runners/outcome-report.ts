import { whileLogging } from "@slf4t/api/spi";
import type { Outcome, TestSession } from "../session/test-session.js";

/** An error that is only a report: frames would point into slf4t, and say nothing about the test. */
export function reportError(name: string, message: string): Error {
  return Object.assign(new Error(message), { name, stack: `${name}: ${message}` });
}

/**
 * For vitest and Jest. A failing test's log becomes one more of its errors: only errors are shown beside the failure
 * by every reporter, and with the right test where tests run concurrently. A passing test's goes to the console.
 */
export function reportOutcome({ name }: TestSession, { failure, log }: Outcome, hasFailed: boolean): Error | undefined {
  const listing = log.length > 0 ? [`Log of ${JSON.stringify(name)}:`, ...log].join("\n") : undefined;
  if (failure) return reportError("TestLogError", listing ? `${failure}\n\n${listing}` : failure);
  if (listing && hasFailed) return reportError("TestLog", listing);
  if (listing) whileLogging(() => console.log(listing));
  return undefined;
}
