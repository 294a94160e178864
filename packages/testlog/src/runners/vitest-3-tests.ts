import type { FileSession } from "../session/file-session.js";
import { type Body, inTestScope } from "./in-test-scope.js";
import { endWithVitestTest, identifyVitestTest, type VitestContext } from "./vitest-test.js";

interface SuiteTools {
  getFn(task: object): Body;
  setFn(task: object, body: Body): void;
}

/** In a variable, so that bundlers do not resolve it. Later versions of vitest have no such entry. */
const SUITE_TOOLS = "vitest/suite";

/** Before 4.1, vitest has no hook around a test, so the test's own function is put in its scope. Its hooks stay outside. */
export function attachToVitest3(
  file: FileSession,
  beforeEach: (hook: (context: VitestContext & { annotate?: unknown }) => unknown) => void,
): void {
  const bodies = new WeakMap<object, Body>();
  // vitest reads fixtures off this function's source, and demands that the context is destructured.
  beforeEach(async ({ task, onTestFinished, annotate }) => {
    // vitest does not expose its version, and `annotate` was added in 3.2.
    if (typeof annotate !== "function") throw new Error("slf4t/testlog/vitest needs vitest 3.2 or later.");
    const context = { task, onTestFinished };
    const session = file.startTest(identifyVitestTest(task));
    endWithVitestTest(context, session);
    const { getFn, setFn }: SuiteTools = await import(/* @vite-ignore */ SUITE_TOOLS);
    // A test that is tried again has been wrapped before.
    const body = bodies.get(task) ?? getFn(task);
    bodies.set(task, body);
    setFn(
      task,
      inTestScope(body, () => session),
    );
  });
}
