import { getProvider } from "@slf4t/api";
import { currentRoute, hookProvider, providersOn } from "@slf4t/api/internal/scope";
import { notice, whileLogging } from "@slf4t/api/spi";
import type { Pattern } from "@slf4t/recording";
import { forgetBaselineRuns } from "../baseline/test-baseline.js";
import { firstOf } from "../short-lists.js";
import type { TestLogOptions } from "../test-log-options.js";
import { TestLogProvider } from "../test-log-provider.js";
import type { TestRunner } from "../test-runner.js";
import { forgetTruthClaims } from "../truth/truth-claims.js";
import { type FailureTarget, failRun } from "./fail-run.js";
import { isTestLog, suite } from "./running-tests.js";
import { startSession, type TestIdentity, type TestSession } from "./test-session.js";
import { unscopedEvents } from "./unscoped-events.js";

const HOW_TO_ATTACH =
  "Import the slf4t/testlog entry at the top of a set-up file, and name that file in the runner's configuration.";
const HOW_TO_ALLOW = "Outside a test, expect an event with setTestLogDefaults({ allow: [pattern] }).";

/** What a set-up entry knows about its runner. */
export interface FileOptions {
  /** The test file. Left out if the runner loads all files into one program, and runs its set-up files only once. */
  path?(): string | undefined;
  /** Fails the run after the file has ended. By default that goes by the exit code of this process. */
  failRun?(message: string): void;
  onDefaults?(options: TestLogOptions): void;
}

/** A test of the file, with the result that its runner reports. */
export interface ReportedTest {
  /** The same object as in `TestIdentity`. */
  readonly task: object;
  readonly name: string;
  readonly hasPassed: boolean;
}

/** Starts to record a file's events, also those outside its tests. Returns undefined if a file is already open. */
export function startFile(options: FileOptions = {}): FileSession | undefined {
  return suite.outside ? undefined : new FileSession(options);
}

/** The logs of one test file, or of a whole run if its runner loads all files into one program. */
export class FileSession implements FailureTarget {
  readonly #options: FileOptions;
  /** The log for hooks and module loading. */
  readonly logs: TestLogProvider;
  readonly #shown: string[] = [];
  readonly #problems: string[] = [];
  readonly #failures: string[] = [];
  readonly #checks: (() => void)[] = [];
  readonly #running = new Set<TestSession>();
  /** The tasks of all tests that were given a log. */
  readonly #attached = new WeakSet<object>();
  #hasPassedAll = false;

  constructor(options: FileOptions) {
    this.#options = options;
    const { strict, forbid, through, customLevels } = suite.defaults;
    const logOptions = { failNowAtLevel: "never", strict, forbid, through, customLevels } as const;
    this.logs = new TestLogProvider(this.#createRunner(), logOptions);
    suite.file?.unhook();
    suite.outside = this.logs;
    suite.file = {
      logs: this.logs,
      unhook: hookProvider(unscopedEvents, "program"),
      onDefaults: (given) => {
        const { strict = false, through } = suite.defaults;
        this.logs.configure({ strict, through, forbid: given.forbid?.map(resolveCustomLevel) });
        options.onDefaults?.(given);
      },
    };
  }

  startTest(test: TestIdentity): TestSession {
    // A runner may carry one test's scope into the next, which must not send its events there.
    const hooked = providersOn(currentRoute()).some(isTestLog) ? unscopedEvents : getProvider();
    const session = startSession(test, this);
    this.#attached.add(test.task);
    this.#running.add(session);
    session.afterEnd.push(() => this.#running.delete(session));
    // A recorder that was hooked for the whole file or a describe block must go on getting the events.
    if (hooked !== unscopedEvents) session.scope.run(() => hookProvider(hooked));
    return session;
  }

  fail(message: string): void {
    if (this.#isOpen) this.#failures.push(message);
    else (this.#options.failRun ?? failRun)(message);
  }

  atEnd(check: () => void): void {
    if (this.#isOpen) this.#checks.push(check);
    else check();
  }

  /** Returns a report of the failures that no test has reported, if there are any. */
  end(tests: readonly ReportedTest[] = []): string | undefined {
    const unchecked = tests.filter(({ task, hasPassed }) => hasPassed && !this.#attached.has(task));
    if (unchecked.length > 0) this.fail(reportUnchecked(unchecked));
    // The runner has abandoned these tests, for example after a timeout.
    for (const session of this.#running) {
      const { failure } = session.end({ failed: true });
      if (failure) this.fail(`In the test ${JSON.stringify(session.name)}, which did not end:\n${failure}`);
    }
    for (const check of this.#checks.splice(0)) check();
    this.#hasPassedAll = tests.length > 0 && tests.every(({ hasPassed }) => hasPassed);
    this.#endOwnLog();
    suite.outside = undefined;
    if (this.#options.path) suite.defaults = {};
    // A session for the whole run should see no more tests. If there are some, their errors must still fail it.
    else this.logs.configure({ strict: true });
    suite.truthOwners.clear();
    forgetTruthClaims();
    forgetBaselineRuns();
    return this.#failures.join("\n\n") || undefined;
  }

  get #isOpen(): boolean {
    return suite.outside === this.logs;
  }

  #createRunner(): TestRunner {
    const { path } = this.#options;
    return {
      get file() {
        return path?.();
      },
      outside: { hasPassedAll: () => this.#hasPassedAll },
      log: (text) => (this.#isOpen ? this.#shown.push(text) : notice(text)),
      fail: (message) => this.#problems.push(`${message}\n${HOW_TO_ALLOW}`),
      failForbidden: (report) => this.#problems.push(report),
      late: (_copy, problemOf) => {
        const problem = problemOf();
        if (problem) this.fail(`${problem}\n\nIf a test logged this, it ran without a test log. ${HOW_TO_ATTACH}`);
      },
    };
  }

  #endOwnLog(): void {
    // These apply to earlier events too, and a later call of `setTestLogDefaults` may still reset them.
    const { failAtLevel, allow, baseline } = suite.defaults;
    this.logs.configure({ failAtLevel, baseline, allow: allow?.map(resolveCustomLevel) }).done();
    if (this.#problems.length > 0) {
      const log = this.#shown.length > 0 ? [["Log:", ...this.#shown].join("\n")] : [];
      this.#failures.unshift(`Outside the tests of this file:\n${[...this.#problems, ...log].join("\n\n")}`);
    } else if (this.#shown.length > 0) whileLogging(() => console.log(this.#shown.join("\n")));
  }
}

function reportUnchecked(tests: readonly ReportedTest[]): string {
  return [
    "These tests ran without a test log, so slf4t could not check them:",
    ...firstOf(tests, ({ name }) => [`  ${JSON.stringify(name)}`]),
    HOW_TO_ATTACH,
  ].join("\n");
}

/** The file's log is created before the defaults are set, so it does not know their custom levels by name. */
function resolveCustomLevel(pattern: Pattern): Pattern {
  const level = typeof pattern?.level === "string" ? suite.defaults.customLevels?.[pattern.level] : undefined;
  return level === undefined ? pattern : { ...pattern, level };
}
