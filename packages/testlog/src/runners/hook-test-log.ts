import { invalidOption } from "@slf4t/api/internal/options";
import { createProviderScope } from "@slf4t/api/internal/scope";
import { suite } from "../session/running-tests.js";
import { startSession } from "../session/test-session.js";
import { unscopedEvents } from "../session/unscoped-events.js";
import type { TestLogOptions } from "../test-log-options.js";
import type { TestLogProvider } from "../test-log-provider.js";
import { endWithNodeTest, identifyNodeTest, type NodeTestContext } from "./node-test.js";
import { endWithVitestTest, identifyVitestTest, type VitestContext } from "./vitest-test.js";

/** The context that vitest or `node:test` passes to a test. */
export type TestContext = VitestContext | NodeTestContext;

// Node 20 tracks promises only from the first use of a scope. Were that inside a test, the runner's older promises
// would all share that test's scope.
createProviderScope(unscopedEvents).run(() => undefined);

/**
 * Gives the test of `context` a log of its own until it ends. Called in the test's body, it also follows all that the
 * test starts, so concurrent tests and late timers are told apart. Where the test has a log already, it configures that.
 */
export function hookTestLog(context: TestContext, options: TestLogOptions = {}): TestLogProvider {
  const isVitest = typeof (context as VitestContext)?.onTestFinished === "function";
  if (!isVitest && typeof (context as NodeTestContext)?.diagnostic !== "function") {
    throw invalidOption("test context", context, "the one that vitest or node:test passes, or new TestLogProvider()");
  }
  const test = isVitest ? identifyVitestTest(context as VitestContext) : identifyNodeTest(context as NodeTestContext);
  const running = [...suite.running].find(({ task }) => task === test.task);
  if (running) {
    running.scope.enter();
    return running.logs.configure(options);
  }
  const session = startSession(test, options);
  if (isVitest) endWithVitestTest(context as VitestContext, session);
  else endWithNodeTest(context as NodeTestContext, session);
  session.scope.enter();
  return session.logs;
}
