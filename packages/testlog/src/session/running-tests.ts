import { getProvider } from "@slf4t/api";
import type { ProviderScope } from "@slf4t/api/internal/scope";
import { currentRoute, providersOn } from "@slf4t/api/internal/scope";
import type { Pattern } from "@slf4t/recording";
import { runningTests } from "@slf4t/recording/internal";
import { sharedSlot } from "@slf4t/runtime";
import { checkTestLogKeys, overDefaults, type TestLogOptions } from "../test-log-options.js";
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
  /** What waits for the verdict of this test. */
  readonly afterEnd: (() => void)[];
  /** Set when an event came that may have been this test's or another's. */
  ambiguity?: string;
}

interface Suite {
  readonly running: Set<RunningTest>;
  defaults: TestLogOptions;
  /** The test that each derived truth file belongs to, by test file and name. */
  readonly truthOwners: Map<string, unknown>;
  /** While a set-up entry is in force: takes the events that come when no test is running. */
  outside?: TestLogProvider | undefined;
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
  return tests.length > 0 ? tests.every(({ logs }) => logs.handsEventsOn.isStrict) : suite.defaults.strict === true;
};

/** The provider of the running test. Throws outside a test, and where concurrent tests cannot be told apart. */
export function currentLogs(): TestLogProvider {
  const scoped = [...suite.running].find(({ scope }) => scope.isInside)?.logs ?? getProvider();
  if ("allow" in scoped && scoped !== suite.outside) return scoped as TestLogProvider;
  const [only, ...others] = candidates();
  if (only && others.length === 0) return only.logs;
  throw new Error(
    only
      ? "currentLogs() cannot tell which of several running tests is asking. Call it from the test's own async scope."
      : "currentLogs() found no running test. Add slf4t/testlog/vitest, /jest, /mocha or /bun to the runner's set-up files, or call hookTestLog(t).",
  );
}

/**
 * Sets the options that each test's log starts from. Call it in a set-up file, or at the top of a test file. A later
 * call replaces an earlier one, but `strict` stays until it is given again and `forbid` adds up. `{}` resets all.
 */
export function setTestLogDefaults(options: TestLogOptions): void {
  checkTestLogKeys(options);
  const { strict, forbid } = suite.defaults;
  suite.defaults = Object.keys(options).length === 0 ? {} : overDefaults({ strict, forbid }, options);
  suite.outside?.configure({ strict: suite.defaults.strict ?? false, forbid: options.forbid?.map(withNumberedLevel) });
}

/** The log outside the tests was made before it could know their custom levels. */
function withNumberedLevel(pattern: Pattern): Pattern {
  const level = typeof pattern?.level === "string" ? suite.defaults.customLevels?.[pattern.level] : undefined;
  return level === undefined ? pattern : { ...pattern, level };
}
