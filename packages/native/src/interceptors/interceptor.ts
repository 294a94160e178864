import { LogEvent } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal";
import { noticeOnce } from "../notice-once.js";

/** Returns the event to write, the same or another, or `undefined` or `null` to drop it. One that throws is skipped. */
export interface Interceptor {
  (event: LogEvent): LogEvent | undefined | null;
  /** Runs once the event has been written, or dropped. */
  after?(event: LogEvent, provider: { flush(): void }): void;
}

export function checkInterceptors(interceptors: readonly Interceptor[]): readonly Interceptor[] {
  if (Array.isArray(interceptors) && interceptors.every((item) => typeof item === "function")) return [...interceptors];
  throw invalidOption("interceptors", interceptors, "an array of functions, each from an event to an event");
}

export function intercept(
  given: LogEvent,
  interceptors: readonly Interceptor[],
  emit: (event: LogEvent) => void,
  provider: { flush(): void },
): void {
  let event = given;
  const isKept = interceptors.every((interceptor) => {
    try {
      const result = interceptor(event);
      if (result === undefined || result === null) return false;
      if (!(result instanceof LogEvent)) throw invalidOption("result", result, "a LogEvent, or undefined to drop it");
      event = result;
    } catch (thrown) {
      noticeOnce(interceptor, "an interceptor failed and is skipped", thrown);
    }
    return true;
  });
  if (isKept) emit(event);
  for (const interceptor of interceptors) interceptor.after?.(event, provider);
}
