import type { FailureTarget } from "./fail-run.js";

interface Test {
  readonly task: object;
  readonly name: string;
  hasFailed(): boolean;
}

interface Attempt {
  /** The report of its forbidden events. Empty if it had none. */
  readonly report: string;
  readonly skipped: boolean;
}

/** The latest attempt of each test that has logged a forbidden event. */
const latestAttempts = new WeakMap<object, Attempt>();

/**
 * Makes sure that a forbidden event fails the run. Runners drop a failure after a retry, an expected failure or a
 * skip. So `target` reports the event, unless the last attempt has failed with such a report.
 */
export function recordAttempt(test: Test, target: FailureTarget, attempt: Attempt): void {
  const isTracked = latestAttempts.has(test.task);
  if (isTracked || attempt.report) latestAttempts.set(test.task, attempt);
  if (isTracked || !attempt.report) return;
  target.atEnd(() => {
    const { report, skipped } = latestAttempts.get(test.task) as Attempt;
    latestAttempts.delete(test.task);
    if (report && !skipped && test.hasFailed()) return;
    const heading = `In the test ${JSON.stringify(test.name)}, and no retry, expected failure or skip excuses it:`;
    target.fail(`${heading}\n${attempt.report}`);
  });
}
