import type { LogEvent } from "@slf4t/api";
import { currentRoute } from "@slf4t/api/internal/scope";
import { RecorderChain, recordersOn } from "@slf4t/recording/internal";
import { lateEvents } from "../expectations.js";
import { candidates } from "./running-tests.js";

/**
 * Passes an event from an ended test to the running tests, as it may come from a server that they share. Calls `check`
 * after they have ended, because any of them may still expect it.
 */
export function shareLateEvent(copy: LogEvent, check: () => void): void {
  lateEvents.add(copy);
  const tests = candidates();
  let waiting = tests.length;
  for (const test of tests) {
    test.afterEnd.push(() => --waiting === 0 && check());
    new RecorderChain(recordersOn(test.scope.run(currentRoute))).offer(copy);
  }
  if (tests.length === 0) check();
}
