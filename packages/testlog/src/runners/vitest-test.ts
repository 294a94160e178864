import type { FailureTarget } from "../session/fail-run.js";
import type { ReportedTest } from "../session/file-session.js";
import type { TestIdentity, TestResult, TestSession } from "../session/test-session.js";
import { reportError, reportOutcome } from "./outcome-report.js";
import { isUpdatingSnapshots, vitestWorker } from "./runner-state.js";

interface TaskResult {
  /** `"pass"`, `"fail"` or `"skip"`, once the task has run. */
  readonly state: string;
  /** Whether the test has skipped itself. */
  readonly pending?: boolean | undefined;
  /** What the test and its hooks have thrown. */
  readonly errors?: readonly unknown[] | undefined;
}

interface FileTask {
  /** The absolute path of the test file. */
  readonly filepath: string;
  /** Its top-level tests and describe blocks. Bun does not list them. */
  readonly tasks?: readonly VitestTask[];
}

/** A test, a describe block or a file of vitest. Bun's tasks have the same shape. */
export interface VitestTask {
  /** The task's own title. */
  readonly name: string;
  /** The describe block around it. */
  readonly suite?: VitestTask | undefined;
  /** The file that declares it. */
  readonly file?: FileTask | undefined;
  /** The children of a describe block or a file. */
  readonly tasks?: readonly VitestTask[];
  /** The result so far. */
  readonly result?: TaskResult | undefined;
  /** Whether the test is expected to fail. */
  readonly fails?: boolean | undefined;
  /** The test's `retry` option. */
  readonly retry?: unknown;
}

/** The part of vitest's test context that slf4t uses. */
export interface VitestContext {
  /** The running test. */
  readonly task: VitestTask;
  /** Registers a handler that runs after the test and its hooks. */
  onTestFinished(handler: () => void): void;
}

/** Fails a run with an unhandled error. vitest ignores a worker's exit code, and Bun calls no exit listener. */
export const unhandledErrorTarget: FailureTarget = {
  fail(report) {
    const error = reportError("TestLogError", report);
    const rpc = vitestWorker()?.rpc;
    // vitest would miss a rejection if the worker is stopping, or if the application listens for rejections.
    if (rpc) rpc.onUnhandledError({ name: error.name, message: error.message, stack: error.stack }, "Unhandled Error");
    else void Promise.reject(error);
  },
  atEnd: (check) => check(),
};

export function identifyVitestTest(task: VitestTask): TestIdentity {
  const name = fullNameOf(task);
  const all = task.file?.tasks;
  return {
    task,
    name,
    file: task.file?.filepath,
    update: isUpdatingSnapshots(),
    hasFailed: () => task.result?.state === "fail" && !task.fails,
    countNamesakes: all && (() => all.flatMap(testsUnder).filter((other) => fullNameOf(other) === name).length),
  };
}

/** With no set-up entry nothing runs after a test's last attempt, so a failure counts only if it is sure to be final. */
export function identifyStandaloneVitestTest({ task }: VitestContext): TestIdentity {
  return { ...identifyVitestTest(task), hasFailed: () => !task.fails && !task.retry };
}

function fullNameOf({ name, suite }: VitestTask): string {
  return suite ? `${fullNameOf(suite)} > ${name}` : name;
}

export function reportedTestsOf(file: VitestTask): ReportedTest[] {
  return testsUnder(file).map((task) => ({ task, name: fullNameOf(task), hasPassed: task.result?.state === "pass" }));
}

function testsUnder(task: VitestTask): VitestTask[] {
  return task.tasks ? task.tasks.flatMap(testsUnder) : [task];
}

export function resultOf({ result }: VitestTask): Required<TestResult> {
  const skipped = result?.state === "skip" || result?.pending === true;
  return { failed: result?.state === "fail", skipped, errors: result?.errors };
}

/** These handlers run last to first, after `afterEach` and the fixtures, so the log covers a test's clean-up too. */
export function endWithVitestTest(context: VitestContext, session: TestSession): void {
  context.onTestFinished(() => endVitestTest(context.task, session));
}

/** Ends the session. If the test fails, throws the report with its log. */
export function endVitestTest(task: VitestTask, session: TestSession): void {
  const result = resultOf(task);
  const error = reportOutcome(session, session.end(result), result.failed);
  if (error) throw error;
}
