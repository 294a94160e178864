import type { FileSession } from "../session/file-session.js";
import type { TestSession } from "../session/test-session.js";
import {
  type CircusHook,
  type CircusState,
  type CircusTest,
  endJestFile,
  endJestTest,
  identifyJestTest,
} from "./circus-test.js";
import { type Body, inTestScope } from "./in-test-scope.js";
import { attachToJest29 } from "./jest-29-tests.js";

type CircusEvent =
  | { name: "test_started" | "test_done"; test: CircusTest }
  | { name: "hook_start"; hook: CircusHook }
  | { name: "run_finish" };

type CircusHandler = (event: CircusEvent, state: CircusState) => void;

/**
 * Gives each of Jest's tests its log. `beforeEach` and `afterEach` are not enough: they are skipped for concurrent tests,
 * carry no async scope, and are not told whether the test failed. So this listens to the runner's events.
 */
export function attachToJest(file: FileSession): void {
  // The list behind `addEventHandler` of jest-circus, a package that users do not install themselves.
  const handlers = (globalThis as Record<symbol, CircusHandler[] | undefined>)[Symbol.for("EVENT_HANDLERS")];
  if (handlers) listenToEvents(file, handlers);
  else attachToJest29(file);
}

function listenToEvents(file: FileSession, handlers: CircusHandler[]): void {
  const started = new Map<CircusTest, { session: TestSession; body: Body }>();
  const scopedHooks = new WeakSet<object>();
  let sequential: TestSession | undefined;

  handlers.push((event, state) => {
    if (event.name === "test_started") {
      const { test } = event;
      const session = file.startTest(identifyJestTest(test));
      started.set(test, { session, body: test.fn });
      test.fn = inTestScope(test.fn, () => session);
      if (!test.concurrent) sequential = session;
    } else if (event.name === "hook_start" && event.hook.type.endsWith("Each") && !scopedHooks.has(event.hook)) {
      scopedHooks.add(event.hook);
      event.hook.fn = inTestScope(event.hook.fn, () => sequential);
    } else if (event.name === "test_done") {
      const { test } = event;
      const entry = started.get(test);
      if (!entry) return;
      started.delete(test);
      test.fn = entry.body;
      endJestTest(test, entry.session);
    } else if (event.name === "run_finish") endJestFile(file, state);
  });
}
