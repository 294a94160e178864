import type { LogEvent } from "@slf4t/api";

/** What a `TestLogProvider` needs of a test runner. */
export interface TestRunner {
  /** Shows text with the test: one event, which takes several lines if it has an error. */
  log(text: string): void;
  /** Fails the test. It is called at most once, from `done()`, and may throw. */
  fail(message: string): void;
  /** The test's full name, for reports and for `truthFile: true`. */
  readonly name?: string | undefined;
  /** The path of the test's file, for `truthFile: true`. */
  readonly file?: string | undefined;
  /** Whether the runner was told to update its snapshots, and so the truth file too. */
  readonly update?: boolean | undefined;
  /** @internal Tells this test from another of its name, and is the same when it is tried again. */
  readonly id?: unknown;
  /** @internal Takes an event that came after the end, and a way to ask later whether it should fail the file. */
  late?(copy: LogEvent, problemOf: () => string | undefined): void;
  /** @internal Takes the report of forbidden events in place of `fail`, as no retry, expected failure or skip excuses them. */
  failForbidden?(report: string): void;
  /** @internal Throws if another test has this name, and so would get the same truth file. */
  claimName?(): void;
  /** @internal The errors that the test has failed with. */
  errors?(): readonly unknown[];
  /** @internal How many tests of the file have this name, with this one and those that do not run. */
  countNamesakes?(): number;
  /** @internal Set for the log of hooks and module loading. It has no `file` if it serves all files of a run. */
  readonly outside?: { hasPassedAll(): boolean } | undefined;
}
