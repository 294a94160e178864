import { state } from "../registry/shared-state.js";
import { messageOf, readProperty } from "../values/threw.js";

const ESCALATED = Symbol.for("slf4t.escalated");

/** Marks `error` as one that a log call must throw, although log calls never do. It is for failing a test at once. */
export function escalate<Failure extends Error>(error: Failure): Failure {
  return Object.defineProperty(error, ESCALATED, { value: true });
}

/** Tells the operator about trouble with logging itself, on the console's error stream. Never throws. */
export function notice(text: string): void {
  state.depth++;
  try {
    console.error(`slf4t: ${text}`);
  } catch {
    // There is nowhere left to say it.
  }
  state.depth--;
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
