import type { LogEvent } from "@slf4t/api";
import { currentRoute } from "@slf4t/api/internal/scope";
import { RecorderChain, tiersOn } from "@slf4t/recording/internal";
import { lateEvents } from "../expectations.js";
import { candidates } from "./running-tests.js";

/**
 * Shows the running tests an event of one that has ended, which may come from a server that they share. Calls `settle`
 * once they have ended, as each of them may still expect it.
 */
export function shareLateEvent(copy: LogEvent, settle: () => void): void {
  lateEvents.add(copy);
  const tests = candidates();
  let waiting = tests.length;
  for (const test of tests) {
    test.afterEnd.push(() => --waiting === 0 && settle());
    new RecorderChain(tiersOn(test.scope.run(currentRoute))).offer(copy);
  }
  if (tests.length === 0) settle();
}
