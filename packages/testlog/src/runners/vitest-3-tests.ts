import type { FileSession } from "../session/file-session.js";
import { type Body, scoped } from "./scoped.js";
import { endWithVitestTest, identifyVitestTest, type VitestContext } from "./vitest-test.js";

interface SuiteTools {
  getFn(task: object): Body;
  setFn(task: object, body: Body): void;
}

/** Not spelled in the import, where a bundler would look for it: later versions of vitest have no such entry. */
const SUITE_TOOLS = "vitest/suite";

/** Before 4.1, vitest has no hook around a test, so the test's own function is put in its scope. Its hooks stay outside. */
export function followVitest3Tests(
  file: FileSession,
  beforeEach: (hook: (context: VitestContext & { annotate?: unknown }) => unknown) => void,
): void {
  const bodies = new WeakMap<object, Body>();
  // vitest reads fixtures off this function's source, and demands that the context is destructured.
  beforeEach(async ({ task, onTestFinished, annotate }) => {
    // vitest does not tell its version, and this came with 3.2.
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
      scoped(body, () => session),
    );
  });
}
