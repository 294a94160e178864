import { whileLogging } from "@slf4t/runtime";
import { messageOf, readProperty } from "@slf4t/values";
import { printError } from "./error-stream.js";

/** Marks the one kind of error that a log call rethrows: that of a test log which fails its test at once. */
export const ESCALATED = Symbol.for("slf4t.escalated");

/** Prints a warning about logging itself with `console.error`. Never throws. */
export function notice(text: string): void {
  try {
    whileLogging(() => printError(`slf4t: ${text}`));
  } catch {
    // There is nowhere left to say it.
  }
}

const printed: string[] = [];

/** Prints a warning, unless it has been printed before or 16 others have. */
export function noticeOnce(text: string): void {
  if (printed.length > 15 || printed.includes(text)) return;
  printed.push(text);
  notice(text);
}

/** How many failures `absorbFailure` has absorbed. */
export let failureCount = 0;

/** Keeps a provider's failure from the application, and warns once for each of the first 16 causes. */
export function absorbFailure(thrown: unknown): void {
  if (readProperty(thrown as object, ESCALATED) === true) throw thrown;
  failureCount++;
  noticeOnce(`event lost: ${messageOf(thrown)}`);
}
