import { createProviderScope, hookProvider } from "@slf4t/api/internal";
import { notice } from "@slf4t/api/spi";
import type { TestLogOptions } from "../test-log-options.js";
import { TestLogProvider } from "../test-log-provider.js";
import { type RunningTest, suite } from "./running-tests.js";
import { unscopedEvents } from "./unscoped-events.js";

/** A test, as its runner knows it. */
export interface TestIdentity {
  readonly task: object;
  readonly name: string;
  readonly file: string | undefined;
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

function claimTruthFile({ task, name, file }: TestIdentity): void {
  const key = JSON.stringify([file, name]);
  // In watch mode vitest makes each task anew, under the same id.
  const owner = "id" in task ? task.id : task;
  if ((suite.truthOwners.get(key) ?? owner) !== owner) {
    throw new Error(
      `Two tests are named ${JSON.stringify(name)}, and would share a truth file. Rename one, or give a path.`,
    );
  }
  suite.truthOwners.set(key, owner);
}

/** Gives a test its log and its async scope. The caller puts the test's code inside that scope. */
export function startSession({ task, name, file }: TestIdentity, options: TestLogOptions = {}): TestSession {
  const log: string[] = [];
  const failures: string[] = [];
  const runner = {
    name,
    // Read only to derive a truth file's path.
    get file() {
      claimTruthFile({ task, name, file });
      return file;
    },
    // A test that has ended has no report left to add to.
    log: (text: string) => (suite.running.has(session) ? log.push(text) : notice(text)),
    fail: (message: string) => failures.push(message),
  };
  const logs = new TestLogProvider(runner, { ...suite.defaults, ...options });
  const parent = [...suite.running].find(({ scope }) => scope.isInside);
  const unhook = suite.outside ? undefined : hookProvider(unscopedEvents, "program");
  const session: TestSession = {
    task,
    name,
    logs,
    parent,
    scope: createProviderScope(logs),
    end(result) {
      if (!suite.running.has(session)) return { failure: undefined, log: [] };
      if (session.ambiguity) failures.push(session.ambiguity);
      logs.done({ ...result, failed: result.failed || failures.length > 0 });
      suite.running.delete(session);
      unhook?.();
      return { failure: failures.join("\n\n") || undefined, log };
    },
  };
  suite.running.add(session);
  return session;
}
