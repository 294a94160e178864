import { builtinModule } from "@slf4t/runtime";
import type { FileSession, ReportedTest } from "../session/file-session.js";
import type { Outcome, TestIdentity, TestSession } from "../session/test-session.js";
import { type Body, inTestScope } from "./in-test-scope.js";
import { reportOutcome, showOutcome } from "./outcome-report.js";

interface Runnable {
  fn: Body;
  readonly title: string;
}

interface MochaTest extends Runnable {
  readonly file?: string;
  state?: string | undefined;
  pending: boolean;
  titlePath(): string[];
  retriedTest(): MochaTest | undefined;
}

interface MochaSuite {
  eachTest(visit: (test: MochaTest) => void): unknown;
  afterAll(title: string, hook: () => void): unknown;
}

type Callback = (...results: unknown[]) => void;

export interface MochaRunner {
  readonly suite: MochaSuite;
  readonly _opts?: { readonly dryRun?: boolean };
  emit(event: string, ...args: unknown[]): boolean;
  isParallelMode(): boolean;
  /** Runs the current test's function. */
  runTest(report: (error?: unknown) => void): void;
  /** Runs the current test's `afterEach` hooks. Mocha calls it after every test. */
  hookUp(type: string, next: Callback): void;
}

/** One attempt at a test. */
interface Attempt {
  readonly test: MochaTest;
  readonly session: TestSession;
  /** Its own errors, and those of its hooks. */
  readonly errors: unknown[];
  /** Calls a function in the async context from before the test. */
  readonly leave: (fn: () => void) => void;
}

/**
 * Gives each of Mocha's tests its log. An `afterEach` that throws is not enough: Mocha has reported the test as passed
 * by then, and drops the rest of its suite. So the hooks of a test that has passed are run before Mocha hears of it.
 */
export function attachToMocha(runner: MochaRunner, file: FileSession): void {
  const { AsyncResource } = builtinModule("async_hooks") as typeof import("node:async_hooks");
  const root = runner.suite;
  const emit = runner.emit.bind(runner);
  const runTest = runner.runTest.bind(runner);
  const hookUp = runner.hookUp.bind(runner);
  const scopedBodies = new WeakSet<Body>();
  const failedTasks = new WeakSet<object>();
  let current: Attempt | undefined;
  /** The results of the `afterEach` hooks, if they have run early. */
  let hookResults: unknown[] | undefined;

  const putInScope = (runnable: Runnable): void => {
    if (scopedBodies.has(runnable.fn)) return;
    runnable.fn = inTestScope(runnable.fn, () => current?.session);
    scopedBodies.add(runnable.fn);
  };

  /** Runs the `afterEach` hooks, ends the test, and leaves its async scope, which a `done` callback would leak. */
  const finish = (attempt: Attempt, next: (outcome: Outcome, results: unknown[]) => void): void =>
    hookUp("afterEach", (...results) =>
      attempt.leave(() => {
        const { test, session, errors } = attempt;
        current = undefined;
        next(session.end({ failed: errors.length > 0, skipped: test.state === "pending", errors }), results);
      }),
    );

  runner.emit = (event, ...args) => {
    const subject = args[0] as MochaTest;
    if (event === "hook" && /^"(before|after) each"/.test(subject.title)) putInScope(subject);
    else if (event === "test") {
      const session = file.startTest(identifyMochaTest(subject, root, failedTasks));
      current = { test: subject, session, errors: [], leave: AsyncResource.bind((fn: () => void) => fn()) };
      putInScope(subject);
    } else if (event === "fail" || event === "retry") {
      current?.errors.push(args[1]);
      if (event === "fail") failedTasks.add(current?.session.task ?? subject.retriedTest?.() ?? subject);
    }
    return emit(event, ...args);
  };

  runner.runTest = (report) =>
    runTest((error) => {
      const attempt = current;
      if (!attempt || error || attempt.test.pending) return report(error);
      // Hooks read this from `this.currentTest`.
      attempt.test.state = "passed";
      finish(attempt, (outcome, results) => {
        // `this.skip()` in an `afterEach` does not skip a test that has passed.
        Object.assign(attempt.test, { state: undefined, pending: false });
        hookResults = results;
        report(reportOutcome(attempt.session, outcome, false));
      });
    });

  runner.hookUp = (type, next) => {
    const attempt = current;
    const results = hookResults;
    hookResults = undefined;
    if (results) next(...results);
    else if (!attempt) hookUp(type, next);
    else {
      finish(attempt, (outcome, ownResults) => {
        // Mocha has reported this test already, and keeps only one error for each.
        showOutcome(attempt.session, outcome);
        next(...ownResults);
      });
    }
  };
}

export function reportedTestsOf({ suite }: MochaRunner): ReportedTest[] {
  return testsOf(suite).map((test) => ({ task: taskOf(test), name: nameOf(test), hasPassed: test.state === "passed" }));
}

function testsOf(suite: MochaSuite): MochaTest[] {
  const tests: MochaTest[] = [];
  suite.eachTest((test) => tests.push(test));
  return tests;
}

function nameOf(test: MochaTest): string {
  return test.titlePath().join(" > ");
}

/** Mocha clones a test for each retry. The original stands for all attempts. */
function taskOf(test: MochaTest): MochaTest {
  return test.retriedTest() ?? test;
}

function identifyMochaTest(test: MochaTest, root: MochaSuite, failedTasks: WeakSet<object>): TestIdentity {
  const task = taskOf(test);
  const name = nameOf(test);
  return {
    task,
    name,
    file: test.file,
    hasFailed: () => failedTasks.has(task),
    countNamesakes: () => testsOf(root).filter((other) => other.file === test.file && nameOf(other) === name).length,
  };
}
