import type { LogEvent } from "@slf4t/api";
import { type Interceptor, intercept } from "./interceptor.js";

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
