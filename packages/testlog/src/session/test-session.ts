import type { LogEvent } from "@slf4t/api";
import { createProviderScope, currentRoute, hookProvider } from "@slf4t/api/internal/scope";
import { notice } from "@slf4t/api/spi";
import { RecorderChain, recordersOn } from "@slf4t/recording/internal";
import { lateEvents } from "../expectations.js";
import { overDefaults, type TestLogOptions } from "../test-log-options.js";
import { TestLogProvider } from "../test-log-provider.js";
import type { TestRunner } from "../test-runner.js";
import type { FailureTarget } from "./fail-run.js";
import { recordAttempt } from "./forbidden-attempts.js";
import { candidates, type RunningTest, suite } from "./running-tests.js";
import { unscopedEvents } from "./unscoped-events.js";

/** A test, as its runner knows it. */
export interface TestIdentity {
  /** The runner's object for the test, which is the same for each retry. */
  readonly task: object;
  readonly name: string;
  readonly file: string | undefined;
  /** Whether the runner was told to update its snapshots. */
  readonly update?: boolean | undefined;
  /** Whether the runner reports the test as failed, after all retries and with expected failures inverted. */
  hasFailed(): boolean;
  /** How many tests of the file have this name. */
  readonly countNamesakes?: (() => number) | undefined;
  /** By default, a test is a subtest of the one in whose async scope it starts. */
  isSubtestOf?(other: RunningTest): boolean;
}

/** How a test has ended, apart from its log. */
export interface TestResult {
  readonly failed?: boolean;
  readonly skipped?: boolean;
  readonly errors?: readonly unknown[] | undefined;
}

/** What to report for a test that has ended. */
export interface Outcome {
  /** Why the log fails the test. */
  readonly failure: string | undefined;
  /** Whether the failure includes a forbidden event, or one that could not be checked. */
  readonly isForbidden: boolean;
  readonly log: readonly string[];
}

export interface TestSession extends RunningTest {
  /** Checks the log. A second call returns an empty outcome. */
  end(result: TestResult): Outcome;
}

const EMPTY_OUTCOME: Outcome = { failure: undefined, isForbidden: false, log: [] };

/** In watch mode vitest makes each task anew, under the same id. */
function idOf(task: object): unknown {
  return "id" in task ? task.id : task;
}

function claimDerivedPath({ task, name, file }: TestIdentity): void {
  const key = JSON.stringify([file, name]);
  const owner = idOf(task);
  if ((suite.truthOwners.get(key) ?? owner) !== owner) {
    throw new Error(
      `Two tests are named ${JSON.stringify(name)}, and would share a truth file. Rename one, or give a path.`,
    );
  }
  suite.truthOwners.set(key, owner);
}

/** Gives one attempt at a test its log and its async scope. The caller puts the test's code inside that scope. */
export function startSession(test: TestIdentity, target: FailureTarget, options: TestLogOptions = {}): TestSession {
  const { task, name, file, update, countNamesakes } = test;
  const log: string[] = [];
  const failures: string[] = [];
  const forbidden: string[] = [];
  let errors: readonly unknown[] = [];
  const runner: TestRunner = {
    name,
    file,
    update,
    id: idOf(task),
    ...(countNamesakes && { countNamesakes }),
    claimName: () => claimDerivedPath(test),
    errors: () => errors,
    // A test that has ended has no report left to add to.
    log: (text) => (suite.running.has(session) ? log.push(text) : notice(text)),
    fail: (message) => failures.push(message),
    failForbidden: (report) => forbidden.push(report),
    late(copy, problemOf) {
      const check = (): void => {
        const problem = problemOf();
        if (problem) target.fail(problem);
      };
      if (logs.recorderState.isStrict) shareLateEvent(copy, check);
      else check();
    },
  };
  const logs: TestLogProvider = new TestLogProvider(runner, overDefaults(suite.defaults, options));
  const running = [...suite.running];
  const parent = running.findLast((other) => test.isSubtestOf?.(other) ?? other.scope.isInside);
  const unhook = suite.outside ? undefined : hookProvider(unscopedEvents, "program");
  const session: TestSession = {
    task,
    name,
    logs,
    parent,
    afterEnd: [],
    scope: createProviderScope(logs),
    end({ failed = false, skipped = false, errors: own = [] }) {
      if (!suite.running.has(session)) return EMPTY_OUTCOME;
      errors = own;
      // An event that went to no log was not checked against `forbid`, so it counts as a forbidden one.
      if (session.ambiguity) forbidden.push(session.ambiguity);
      logs.done({ skipped, failed: failed || forbidden.length > 0 });
      suite.running.delete(session);
      unhook?.();
      for (const act of session.afterEnd.splice(0)) act();
      recordAttempt(test, target, { report: forbidden.join("\n\n"), skipped });
      const isForbidden = forbidden.length > 0;
      if (skipped && isForbidden) return EMPTY_OUTCOME;
      return { failure: [...forbidden, ...failures].join("\n\n") || undefined, isForbidden, log };
    },
  };
  suite.running.add(session);
  return session;
}

/**
 * Passes an event from an ended test to the running tests, as it may come from a server that they share. Calls `check`
 * after they have ended, because any of them may still expect it.
 */
function shareLateEvent(copy: LogEvent, check: () => void): void {
  lateEvents.add(copy);
  const tests = candidates();
  let waiting = tests.length;
  for (const test of tests) {
    test.afterEnd.push(() => --waiting === 0 && check());
    new RecorderChain(recordersOn(test.scope.run(currentRoute))).offer(copy);
  }
  if (tests.length === 0) check();
}
