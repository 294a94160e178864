import type { Caller } from "@slf4t/api/spi";

const NAME = "LogAssertionError";
/** A symbol, as runners print an error's other properties. Shared, as `expect`'s matchers may be from another copy. */
const UNDECIDED = Symbol.for("slf4t.undecided");
const FRAME = /^\s*at .*:\d+|@.*:\d+/m;

/** Why an assertion does not pass. */
export interface Failure {
  readonly report: string;
  /** The record cannot tell whether the assertion holds. */
  readonly isUndecided?: boolean;
}

/**
 * Captures the stack of the call to `assertion`, and returns a function that makes its error, now or later. The error
 * holds only text, so it can be sent from a worker whatever was logged.
 */
export function assertionFailure(assertion: Caller): (failure: Failure) => Error {
  const error = new Error("");
  Object.defineProperty(error, "name", { value: NAME, writable: true, configurable: true });
  const frames = framesOf(assertion);
  return ({ report, isUndecided }) => {
    if (isUndecided) Object.defineProperty(error, UNDECIDED, { value: true });
    return Object.assign(error, { message: report, stack: `${NAME}: ${report}\n${frames}` });
  };
}

/**
 * The frames from the caller of `assertion` down, or our own if it has none, as when it is a promise's callback. Given
 * a stack with no frame, vitest 3 parses the report in its place, which can take minutes.
 */
function framesOf(assertion: Caller): string {
  const { stackTraceLimit } = Error;
  if (stackTraceLimit < 1) Reflect.set(Error, "stackTraceLimit", 10);
  const [own, callers] = [new Error(""), new Error("")];
  Error.captureStackTrace?.(callers, assertion);
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  return String((FRAME.test(String(callers.stack)) ? callers : own).stack).replace(/^Error.*\n?/, "");
}

/** Whether an assertion plainly failed. `.not` must not turn an undecided result or any other error into a pass. */
export function isAssertionFailure(thrown: unknown): thrown is Error {
  return Object(thrown).name === NAME && !(UNDECIDED in Object(thrown));
}
