import type { LogEvent } from "@slf4t/api";
import { builtinModule } from "@slf4t/api/internal";
import type { EventRecord } from "../event-record.js";

// Taken at load, and from Node's module rather than the globals, so that fake timers do not reach them.
const { setTimeout, clearTimeout } = builtinModule<typeof import("node:timers")>("timers") ?? globalThis;

/** The first event that `matches`, in the record or to come; `undefined` after `timeout` real milliseconds. */
export function waitForEvent(
  record: EventRecord,
  matches: (event: LogEvent) => boolean,
  timeout: number,
): Promise<LogEvent | undefined> {
  return new Promise((resolve, reject) => {
    const earlier = record.events.find(matches);
    if (earlier) return resolve(earlier);
    const stop = (): void => {
      clearTimeout(timer);
      record.listeners.delete(listener);
    };
    const listener = (event: LogEvent): void => {
      try {
        if (!matches(event)) return;
        resolve(event);
      } catch (thrown) {
        reject(thrown);
      }
      stop();
    };
    const timer = setTimeout(() => {
      stop();
      resolve(undefined);
    }, timeout);
    record.listeners.add(listener);
  });
}
