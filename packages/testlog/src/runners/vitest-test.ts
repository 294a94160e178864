import type { FailureTarget } from "../session/fail-run.js";
import type { ReportedTest } from "../session/file-session.js";
import type { TestIdentity, TestResult, TestSession } from "../session/test-session.js";
import { reportError, reportOutcome } from "./outcome-report.js";
import { isVitestUpdating } from "./runner-state.js";

interface TaskResult {
  readonly state: string;
  readonly pending?: boolean | undefined;
  readonly errors?: readonly unknown[] | undefined;
}

/** A test, a describe block or a file of vitest. Bun's tasks have the same shape. */
export interface VitestTask {
  readonly name: string;
  readonly suite?: VitestTask | undefined;
  readonly file?: { readonly filepath: string; readonly tasks?: readonly VitestTask[] } | undefined;
  readonly tasks?: readonly VitestTask[];
  readonly result?: TaskResult | undefined;
  readonly fails?: boolean | undefined;
  readonly retry?: unknown;
}

/** What is used of vitest's test context. */
export interface VitestContext {
  readonly task: VitestTask;
  onTestFinished(handler: () => void): void;
}

/** Fails a run with an unhandled rejection. vitest ignores a worker's exit code, and Bun calls no exit listener. */
export const rejectionTarget: FailureTarget = {
  fail: (message) => void Promise.reject(reportError("TestLogError", message)),
  atEnd: (check) => check(),
};

export function identifyVitestTest(task: VitestTask): TestIdentity {
  const name = fullNameOf(task);
  const all = task.file?.tasks;
  return {
    task,
    name,
    file: task.file?.filepath,
    update: isVitestUpdating(),
    hasFailed: () => task.result?.state === "fail" && !task.fails,
    countNamesakes: all && (() => all.flatMap(testsUnder).filter((other) => fullNameOf(other) === name).length),
  };
}

/** With no set-up entry nothing runs after a test's last attempt, so a failure counts only if it is sure to be final. */
export function identifyLoneVitestTest({ task }: VitestContext): TestIdentity {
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

/** Throws what the session has to show of a test that fails. */
export function endVitestTest(task: VitestTask, session: TestSession): void {
  const result = resultOf(task);
  const error = reportOutcome(session, session.end(result), result.failed);
  if (error) throw error;
}
