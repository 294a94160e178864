import { Level, type LogEvent } from "@slf4t/api";
import { invalidOption } from "@slf4t/api/internal/options";
import { ROOT_NAME, whileLogging } from "@slf4t/api/spi";
import { type Pattern, RecordingProvider } from "@slf4t/recording";
import { DEFAULT_MAX_EVENTS, describeEvent, expectedEvents, FilteredCalls } from "@slf4t/recording/internal";
import { messageOf } from "@slf4t/values";
import { TestBaseline } from "./baseline/test-baseline.js";
import { Expectations } from "./expectations.js";
import { isUpdateAsked } from "./files/text-file.js";
import { formatLogEntry } from "./log-entry.js";
import { formatFailedLog, formatTimedEntry, isReported, LOGGED_AT_FAIL_NOW, type LogStyle } from "./shown-log.js";
import { TestEvents } from "./test-events.js";
import {
  checkTestLogKeys,
  overDefaults,
  patternsOf,
  type Settings,
  settingsOf,
  type TestLogOptions,
} from "./test-log-options.js";
import type { TestRunner } from "./test-runner.js";
import { checkTruth } from "./truth/check-truth.js";
import { type TruthPaths, truthPathsOf } from "./truth/truth-paths.js";

/**
 * Records one test's events, shows them if it fails, and fails it for the errors that it did not expect. The runners'
 * entries create one for each test. Create your own only for another runner.
 *
 * @example
 * ```ts
 * const fail = (message: string) => { throw new Error(message); };
 * const logs = new TestLogProvider({ log: console.log, fail }, { strict: true });
 * logs.run(() => getLogger("shop").info("paid"));
 * logs.done();
 * ```
 */
export class TestLogProvider extends RecordingProvider {
  /** Always `"testlog"`. */
  override readonly name: string = "testlog";
  readonly #runner: TestRunner;
  readonly #start = Date.now();
  readonly #events: TestEvents;
  readonly #expectations = new Expectations(this);
  #options: TestLogOptions = {};
  /** These hold until the options have been applied: the function in `through` may log at once. */
  #settings: Settings = settingsOf({}, this.levels);
  #paths: TruthPaths = { truth: undefined, actual: undefined };
  #baseline: TestBaseline | undefined;
  #shownCount = 0;

  /** Starts a test's log. Throws on a bad option or runner. */
  constructor(runner: TestRunner, options: TestLogOptions = {}) {
    checkTestLogKeys(options);
    const { level, levels, customLevels, strict = false, maxEvents = DEFAULT_MAX_EVENTS } = options;
    super({ level, levels, customLevels, strict, maxEvents });
    if (typeof runner?.log !== "function" || typeof runner.fail !== "function") {
      throw invalidOption("runner", runner, "an object with log(text) and fail(message)");
    }
    this.#runner = runner;
    this.#events = new TestEvents(maxEvents, {
      onEvent: (copy) => this.#onEvent(copy),
      onLateEvent: (copy) => this.#onLateEvent(copy),
    });
    this.recorderState.test = this.#events;
    this.#apply(options);
  }

  /**
   * Excuses the events that match `pattern`, earlier and later ones. Unlike `assertLogged`, it does not require any.
   *
   * @example
   * ```ts
   * currentLogs().allow({ level: "error", message: "retrying" });
   * ```
   */
  allow(pattern: Pattern): void {
    this.#expectations.allow(this.compile(pattern));
  }

  /**
   * Fails the test for any event that matches `pattern`, earlier or later, even if it is allowed or asserted.
   *
   * @example
   * ```ts
   * currentLogs().forbid({ text: "hunter2" });
   * ```
   */
  forbid(pattern: Pattern): void {
    this.#expectations.forbid(this.compile(pattern));
    this.#events.isWatchful = true;
  }

  /**
   * Changes options for this test. `forbid` and `allow` add to the earlier patterns. `customLevels` and `maxEvents`
   * cannot change once the test has begun.
   *
   * @example
   * ```ts
   * currentLogs().configure({ failAtLevel: "warn", truthFile: true });
   * ```
   */
  configure(options: TestLogOptions): this {
    checkTestLogKeys(options);
    for (const key of ["customLevels", "maxEvents"] as const) {
      if (options[key] !== undefined)
        throw invalidOption(key, options[key], "it in setTestLogDefaults(), before the test");
    }
    this.#apply(options);
    if (options.level !== undefined) this.setOwnLevel(ROOT_NAME, options.level);
    for (const [name, level] of Object.entries(options.levels ?? {})) this.setOwnLevel(name, level);
    return this;
  }

  /**
   * Ends the test: checks the truth file and the unexpected events, shows the log if it should, and calls the
   * runner's `fail`. Say whether the test has `failed` by itself, or was `skipped`: then only forbidden events fail
   * it. A second call does nothing.
   */
  done({ failed = false, skipped = false }: { failed?: boolean; skipped?: boolean } = {}): void {
    if (this.#events.hasEnded) return;
    this.#events.end();
    const forbidden = this.#findForbidden();
    const problems = skipped ? [] : this.#findProblems(failed || forbidden.length > 0);
    if (this.#settings.isAlwaysShown) this.#showNew();
    else if (failed || forbidden.length + problems.length > 0) this.#showFailed([...forbidden, ...problems]);
    if (!this.#runner.failForbidden) problems.unshift(...forbidden);
    else if (forbidden.length > 0) this.#runner.failForbidden(forbidden.join("\n\n"));
    if (problems.length > 0) this.#runner.fail(problems.join("\n\n"));
  }

  #apply(options: TestLogOptions): void {
    const merged = overDefaults(this.#options, options);
    // First, as the other options may name that provider's custom levels.
    this.setThrough(merged.through);
    this.#settings = settingsOf(merged, this.levels);
    this.#paths = truthPathsOf(merged, this.#runner);
    this.#options = merged;
    const { isStrict, hasBaseline } = this.#settings;
    this.#baseline = hasBaseline ? (this.#baseline ?? new TestBaseline(this.#runner)) : undefined;
    this.recorderState.isStrict = isStrict;
    this.recorderState.setDefaultLevel(isStrict ? Level.Trace : Level.Debug);
    for (const pattern of patternsOf(options, "forbid")) this.forbid(pattern);
    for (const pattern of patternsOf(options, "allow")) this.allow(pattern);
  }

  #onEvent(event: LogEvent): Error | undefined {
    if (this.#settings.isAlwaysShown) this.#showNew();
    if (!this.#expectations.isUnexpected(event, this.#settings.failNowAt)) return undefined;
    if (this.#isInBaseline(event)) return undefined;
    const logged = describeEvent(event, { levels: this.levels });
    return new Error(`${LOGGED_AT_FAIL_NOW} ${logged}\nTo expect it, call allow(pattern) first.`);
  }

  #onLateEvent(event: LogEvent): void {
    const { name } = this.#runner;
    const test = name === undefined ? "its test" : `the test ${JSON.stringify(name)}`;
    this.#runner.log(`Logged after ${test} had ended: ${formatLogEntry(event, this.levels)}`);
    this.#runner.late?.(event, () => {
      const isUnexpected =
        this.#settings.isStrict && event.level >= this.#threshold && !this.#expectations.isExpected(event);
      const [problem] = [
        ...reportOf(() => this.#expectations.checkForbidden([event], new FilteredCalls())),
        ...reportOf(() => (isUnexpected ? this.#checkUnexpected([event]) : undefined)),
      ];
      return problem && `After ${test} had ended:\n${problem}`;
    });
  }

  /** A baseline that cannot be read fails the test at its end, and not the log call. */
  #isInBaseline(event: LogEvent): boolean {
    try {
      return (
        this.#baseline !== undefined && (this.#baseline.isUpdating || this.#baseline.unknownOf([event]).length === 0)
      );
    } catch {
      return true;
    }
  }

  get #threshold(): number {
    return Math.min(this.#settings.failAt, this.#settings.failNowAt);
  }

  #show(text: string): void {
    whileLogging(() => this.#runner.log(text));
  }

  get #style(): LogStyle {
    return { levels: this.levels, time: this.#settings.time, start: this.#start };
  }

  #showNew(): void {
    const { own } = this.#events;
    while (this.#shownCount < own.length)
      this.#show(formatTimedEntry(own[this.#shownCount++] as LogEvent, this.#style));
  }

  #showFailed(problems: readonly string[]): void {
    const reports = [...(this.#runner.errors?.() ?? []), ...problems];
    const isCause = (event: LogEvent): boolean =>
      this.#expectations.isUnexpected(event, this.#threshold) && !this.#isInBaseline(event);
    const events = this.#events.own.slice(this.#shownCount);
    for (const line of formatFailedLog(events, { reports, isCause }, this.#style)) this.#show(line);
  }

  /** An incomplete log counts too, as a forbidden event may be among those that it lacks. */
  #findForbidden(): string[] {
    const { seen, filteredCalls, loss, isWatchful } = this.#events;
    if (!isWatchful) return [];
    return loss === undefined
      ? reportOf(() => this.#expectations.checkForbidden(seen, filteredCalls, this.recorderState.unfinished))
      : [loss];
  }

  #findProblems(hasFailed: boolean): string[] {
    const { own, loss, isWatchful } = this.#events;
    if (loss !== undefined) return isWatchful ? [] : [loss];
    const mismatch = reportOf(() => this.#checkTruth(!hasFailed));
    const unreadable = reportOf(() => this.recorderState.explainUnreadable(this.#threshold));
    const hasPassed = !hasFailed && mismatch.length + unreadable.length === 0;
    // Only if this attempt has failed: a runner may still hold the errors of an earlier one.
    const errors = (hasFailed && this.#runner.errors?.()) || [];
    const check = (): string | undefined =>
      this.#checkUnexpected(this.#expectations.unexpectedOf(own, this.#threshold), hasPassed, errors);
    return [...mismatch, ...unreadable, ...reportOf(check)];
  }

  /** Reports the events that the baseline lacks, after any update of it, unless the test's `errors` point at them. */
  #checkUnexpected(
    events: readonly LogEvent[],
    hasPassed?: boolean,
    errors: readonly unknown[] = [],
  ): string | undefined {
    // A forbidden event has its own report, and must not get into a file that will be committed.
    const permitted = events.filter((event) => !this.#expectations.isForbidden(event));
    const baseline = this.#baseline;
    if (!baseline?.isUpdating) {
      const unknown = baseline?.unknownOf(permitted) ?? permitted;
      const unreported = unknown.filter((event) => !isReported(event, errors, this.levels));
      return this.#expectations.reportUnexpected(unreported, baseline !== undefined);
    }
    const changes = baseline.update(permitted, hasPassed);
    if (changes !== undefined) this.#show(changes);
    return undefined;
  }

  #checkTruth(mayUpdate: boolean): string | undefined {
    const { own } = this.#events;
    const { agreed, report, changes } = checkTruth(own, this.#paths, {
      settings: this.#settings,
      levels: this.levels,
      test: this.#runner,
      shouldUpdate: mayUpdate && (this.#runner.update === true || isUpdateAsked()),
    });
    for (const event of agreed) expectedEvents.add(event);
    if (changes !== undefined) this.#show(changes);
    if (changes !== undefined && this.#events.keptCount > 0) {
      const count = this.#events.keptCount.toLocaleString("en-US");
      this.#show(
        `The file lacks the events that a recorder inside the test took (${count}). Set strict: true to include them.`,
      );
    }
    if (report === undefined || this.#settings.failOnMismatch) return report;
    this.#show(report);
    return undefined;
  }
}

/** What `check` reports or throws, if anything. */
function reportOf(check: () => string | undefined): string[] {
  try {
    return [check() ?? []].flat();
  } catch (thrown) {
    return [messageOf(thrown)];
  }
}
