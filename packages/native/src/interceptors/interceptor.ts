import { type Level, LogEvent } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal/options";
import { assertNotPromise, warnOnce } from "../warn-once.js";

/**
 * Changes or drops events before they are written. One that throws or is async is skipped, with one warning.
 *
 * @example
 * ```ts
 * import type { Interceptor } from "slf4t/native";
 *
 * const dropHealthChecks: Interceptor = (event) => (event.fields.get("path") === "/health" ? undefined : event);
 * ```
 */
export interface Interceptor {
  /** Returns the event to write, the same or another, or `undefined` or `null` to drop it. */
  (event: LogEvent): LogEvent | undefined | null;
  /** Runs once the event has been written, or dropped. */
  after?(
    event: LogEvent,
    provider: {
      /** Writes what the provider has buffered. */
      flush(): void;
    },
  ): void;
}

export function checkInterceptors(interceptors: readonly Interceptor[]): readonly Interceptor[] {
  if (Array.isArray(interceptors) && interceptors.every((item) => typeof item === "function")) return [...interceptors];
  throw invalidOption("interceptors", interceptors, "an array of functions, each from an event to an event");
}

/** Drops an event that an interceptor lowers below its logger's level. One that arrives so, from a backlog, is kept. */
export function intercept(
  given: LogEvent,
  interceptors: readonly Interceptor[],
  emit: (event: LogEvent) => void,
  provider: { flush(): void; getLevel(logger: string): Level },
): void {
  let event = given;
  const isKept = interceptors.every((interceptor) => {
    try {
      const result = assertNotPromise(interceptor(event));
      if (result === undefined || result === null) return false;
      if (!(result instanceof LogEvent)) throw invalidOption("result", result, "a LogEvent, or undefined to drop it");
      event = result;
    } catch (thrown) {
      warnOnce(interceptor, "an interceptor failed and is skipped", thrown);
    }
    return true;
  });
  try {
    if (isKept && !(event.level < given.level && event.level < provider.getLevel(given.logger))) emit(event);
  } finally {
    for (const interceptor of interceptors) runAfter(interceptor, event, provider);
  }
}

function runAfter(interceptor: Interceptor, event: LogEvent, provider: { flush(): void }): void {
  const { after } = interceptor;
  if (typeof after !== "function") return;
  const fail = (thrown: unknown): void => warnOnce(after, "an interceptor's after failed and is skipped", thrown);
  try {
    const result: unknown = after.call(interceptor, event, provider);
    if (result instanceof Promise) result.catch(fail);
  } catch (thrown) {
    fail(thrown);
  }
}

/** Creates a function that returns an event's message after `interceptors`, or `undefined` if one of them drops it. */
export function messageAfter(interceptors: readonly Interceptor[]): (event: LogEvent) => string | undefined {
  // Nothing is written, so their `after` must not run: it may exit the process.
  const withoutAfter = interceptors.map((interceptor) => (event: LogEvent) => interceptor(event));
  return (event) => {
    let message: string | undefined;
    intercept(event, withoutAfter, (kept) => (message = kept.message), { flush() {}, getLevel: () => event.level });
    return message;
  };
}
