import type { Caller } from "@slf4t/api/spi";

const NAME = "LogAssertionError";

/**
 * Notes where `assertion` was called from, and gives the function that makes its error, now or later. The error holds
 * only text, so it crosses from a worker whatever was logged.
 */
export function assertionFailure(assertion: Caller): (report: string) => Error {
  const error = new Error("");
  Object.defineProperty(error, "name", { value: NAME, writable: true, configurable: true });
  Error.captureStackTrace?.(error, assertion);
  return (report) => {
    const frames = String(error.stack).replace(/^(LogAssertion)?Error.*\n?/, "");
    return Object.assign(error, { message: report, stack: `${NAME}: ${report}\n${frames}` });
  };
}

/** Tells a failed assertion from a bad pattern or an incomplete record, which `.not` must not turn into a pass. */
export function isAssertionFailure(thrown: unknown): thrown is Error {
  return (thrown as Error | undefined)?.name === NAME;
}
