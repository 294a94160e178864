import { getProvider, type Provider } from "@slf4t/api";
import { currentRoute, type ProviderScope, providersOn } from "@slf4t/api/internal/scope";
import { recorderOf, runningTests } from "@slf4t/recording/internal";
import { sharedSlot } from "@slf4t/runtime";
import { checkTestLogKeys, nextDefaults, type TestLogOptions } from "../test-log-options.js";
import type { TestLogProvider } from "../test-log-provider.js";

/** A test that has begun and not ended. */
export interface RunningTest {
  /** The runner's object for the test. */
  readonly task: object;
  readonly name: string;
  readonly logs: TestLogProvider;
  readonly scope: ProviderScope;
  /** The test that it is a subtest of. */
  readonly parent: RunningTest | undefined;
  /** Callbacks to run after this test has been checked. */
  readonly afterEnd: (() => void)[];
  /** The report of an event that could belong to this test or to another. */
  ambiguity?: string;
}

/** A test file, whose events go to the test logs. */
export interface HookedFile {
  readonly logs: TestLogProvider;
  /** Called after each call of `setTestLogDefaults`. */
  onDefaults(options: TestLogOptions): void;
  unhook(): void;
}

interface Suite {
  readonly running: Set<RunningTest>;
  defaults: TestLogOptions;
  /** The test that each derived truth file belongs to, by test file and name. */
  readonly truthOwners: Map<string, unknown>;
  /** The log of the open file. It takes the events that come while no test is running. */
  outside?: TestLogProvider | undefined;
  /** The file that was started last. It is kept after its end, to check late events. */
  file?: HookedFile;
}

/** Shared, as a set-up file and a test may hold different copies of this module. */
export const suite: Suite = sharedSlot<Suite>("testlog", () => ({
  running: new Set(),
  defaults: {},
  truthOwners: new Map(),
}));

/** The running tests that an event from outside any scope may belong to: all but those that wait for a subtest. */
export function candidates(): RunningTest[] {
  const tests = [...suite.running];
  return tests.filter((test) => !tests.some(({ parent }) => parent === test));
}

runningTests.providers = () => {
  const [only, other] = candidates();
  if (only) return other ? [] : providersOn(only.scope.run(currentRoute));
  return suite.outside ? [suite.outside] : [];
};
runningTests.areStrict = () => {
  const tests = candidates();
  return tests.length > 0 ? tests.every(({ logs }) => recorderOf(logs)?.isStrict) : suite.defaults.strict === true;
};

/** Not `instanceof`, as the log may come from another copy of this module. */
export function isTestLog(provider: Provider): provider is TestLogProvider {
  return "allow" in provider;
}

/**
 * The log of the running test. Throws outside a test, and if concurrent tests cannot be told apart.
 *
 * @example
 * currentLogs().allow({ message: "connection lost" });
 */
export function currentLogs(): TestLogProvider {
  const scoped = [...suite.running].find(({ scope }) => scope.isInside)?.logs ?? getProvider();
  if (isTestLog(scoped) && scoped !== suite.outside) return scoped;
  const [only, ...others] = candidates();
  if (only && others.length === 0) return only.logs;
  if (only) {
    throw new Error(
      "currentLogs() cannot tell which of several running tests is asking. Call it from the test's own async scope.",
    );
  }
  const wayOut = suite.outside
    ? "Call it in a test or in beforeEach. For beforeAll or a whole file, give allow and forbid to setTestLogDefaults()."
    : "Add slf4t/testlog/vitest, /jest, /mocha or /bun to the runner's set-up files, or call hookTestLog(t).";
  throw new Error(`currentLogs() found no running test. ${wayOut}`);
}

/**
 * Sets the options that each test's log starts from. Call it in a set-up file, or at the top of a test file. A later
 * call replaces an earlier one, but `strict`, `baseline` and `through` stay until they are given again, and `forbid`
 * and `allow` add up. These five also cover hooks and module loading. `{}` resets all.
 *
 * @example
 * setTestLogDefaults({ strict: true, forbid: [{ text: "hunter2" }] });
 */
export function setTestLogDefaults(options: TestLogOptions): void {
  checkTestLogKeys(options);
  suite.defaults = nextDefaults(suite.defaults, options);
  if (suite.outside) suite.file?.onDefaults(options);
}
