import { invalidOption } from "@slf4t/api/internal/options";
import { createProviderScope } from "@slf4t/api/internal/scope";
import { setTestLogDefaults, suite } from "../session/running-tests.js";
import { startSession } from "../session/test-session.js";
import { unscopedEvents } from "../session/unscoped-events.js";
import type { TestLogOptions } from "../test-log-options.js";
import type { TestLogProvider } from "../test-log-provider.js";
import { nodeRun } from "./node-run.js";
import {
  attachToNodeTest,
  endWithNodeTest,
  identifyNodeTest,
  isRootContext,
  type NodeTestContext,
} from "./node-test.js";
import {
  endWithVitestTest,
  identifyStandaloneVitestTest,
  unhandledErrorTarget,
  type VitestContext,
} from "./vitest-test.js";

/** The context that vitest or `node:test` passes to a test. */
export type TestContext = VitestContext | NodeTestContext;

// Node 20 tracks promises only from the first use of a scope. Were that inside a test, the runner's older promises
// would all share that test's scope.
createProviderScope(unscopedEvents).run(() => undefined);

/**
 * Gives the test of `context` a log of its own until it ends. Called in the test's body, it also follows all that the
 * test starts, so concurrent tests and late timers are told apart. If the test has a log already, it configures that.
 *
 * In a top-level `before` hook of `node:test`, it does what a set-up entry does for other runners: each test gets a log,
 * hooks and module loading are checked too, and `options` become the defaults.
 *
 * @example
 * import { before, type TestContext } from "node:test";
 * import { hookTestLog } from "slf4t/testlog";
 *
 * before((t) => hookTestLog(t as TestContext, { strict: true, forbid: [{ text: "hunter2" }] }));
 */
export function hookTestLog(context: TestContext, options: TestLogOptions = {}): TestLogProvider {
  const isVitest = typeof (context as VitestContext)?.onTestFinished === "function";
  if (!isVitest && typeof (context as NodeTestContext)?.diagnostic !== "function") {
    throw invalidOption("test context", context, "the one that vitest or node:test passes, or new TestLogProvider()");
  }
  if (!isVitest && isRootContext(context as NodeTestContext)) {
    if (Object.keys(options).length > 0) setTestLogDefaults(options);
    return attachToNodeTest(context as NodeTestContext);
  }
  const test = isVitest
    ? identifyStandaloneVitestTest(context as VitestContext)
    : identifyNodeTest(context as NodeTestContext);
  const running = [...suite.running].find(({ task }) => task === test.task);
  if (running) {
    running.scope.enter();
    return running.logs.configure(options);
  }
  const session = startSession(test, isVitest ? unhandledErrorTarget : nodeRun, options);
  if (isVitest) endWithVitestTest(context as VitestContext, session);
  else endWithNodeTest(context as NodeTestContext, session);
  session.scope.enter();
  return session.logs;
}
