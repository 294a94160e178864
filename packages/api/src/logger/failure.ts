import { whileLogging } from "@slf4t/runtime";
import { messageOf, readProperty } from "@slf4t/values";
import { printError } from "./error-stream.js";

/** The mark of an error that a log call must throw, although log calls never do. It is for failing a test at once. */
export const ESCALATED = Symbol.for("slf4t.escalated");

/** Tells the operator about trouble with logging itself, on the console's error stream. Never throws. */
export function notice(text: string): void {
  try {
    whileLogging(() => printError(`slf4t: ${text}`));
  } catch {
    // There is nowhere left to say it.
  }
}

const causes: string[] = [];

/** Keeps a provider's failure from the application, and tells of each of the first few causes once. */
export function absorbFailure(thrown: unknown): void {
  if (readProperty(thrown as object, ESCALATED) === true) throw thrown;
  const cause = messageOf(thrown);
  if (causes.length > 15 || causes.includes(cause)) return;
  causes.push(cause);
  notice(`event lost: ${cause}`);
}
