import { createProviderScope, hookProvider } from "@slf4t/api/internal/scope";
import { notice } from "@slf4t/api/spi";
import { overDefaults, type TestLogOptions } from "../test-log-options.js";
import { TestLogProvider, type TestRunner } from "../test-log-provider.js";
import { failRun } from "./fail-run.js";
import { shareLateEvent } from "./late-events.js";
import { type RunningTest, suite } from "./running-tests.js";
import { unscopedEvents } from "./unscoped-events.js";

/** A test, as its runner knows it. */
export interface TestIdentity {
  readonly task: object;
  readonly name: string;
  readonly file: string | undefined;
  /** Whether the runner was told to update its snapshots. */
  readonly update?: boolean | undefined;
  /** Fails the test's file, after the test has ended. */
  readonly failFile?: ((message: string) => unknown) | undefined;
}

/** What is to be shown of a test that has ended. */
export interface Outcome {
  /** Why the log fails the test. */
  readonly failure: string | undefined;
  readonly log: readonly string[];
}

export interface TestSession extends RunningTest {
  /** A second call gives nothing to show. */
  end(result: { failed?: boolean; skipped?: boolean }): Outcome;
}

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

/** Gives a test its log and its async scope. The caller puts the test's code inside that scope. */
export function startSession(test: TestIdentity, options: TestLogOptions = {}): TestSession {
  const { task, name, file, update, failFile = failRun } = test;
  const log: string[] = [];
  const failures: string[] = [];
  const runner: TestRunner = {
    name,
    update,
    id: idOf(task),
    // Read only to derive a truth file's path.
    get file() {
      claimDerivedPath(test);
      return file;
    },
    // A test that has ended has no report left to add to.
    log: (text: string) => (suite.running.has(session) ? log.push(text) : notice(text)),
    fail: (message: string) => failures.push(message),
    late(copy, problemOf) {
      const settle = (): void => {
        const problem = problemOf();
        if (problem) failFile(problem);
      };
      if (logs.handsEventsOn.isStrict) shareLateEvent(copy, settle);
      else settle();
    },
  };
  const logs: TestLogProvider = new TestLogProvider(runner, overDefaults(suite.defaults, options));
  const parent = [...suite.running].find(({ scope }) => scope.isInside);
  const unhook = suite.outside ? undefined : hookProvider(unscopedEvents, "program");
  const session: TestSession = {
    task,
    name,
    logs,
    parent,
    afterEnd: [],
    scope: createProviderScope(logs),
    end(result) {
      if (!suite.running.has(session)) return { failure: undefined, log: [] };
      if (session.ambiguity) failures.push(session.ambiguity);
      logs.done({ ...result, failed: result.failed || failures.length > 0 });
      suite.running.delete(session);
      unhook?.();
      for (const act of session.afterEnd.splice(0)) act();
      return { failure: failures.join("\n\n") || undefined, log };
    },
  };
  suite.running.add(session);
  return session;
}
