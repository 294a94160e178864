import { notice } from "@slf4t/api/spi";

/** Where a test's failures go when the test itself can no longer fail: its file, or else the whole run. */
export interface FailureTarget {
  fail(message: string): void;
  /** Calls `check` once the runner has its final result for each test. */
  atEnd(check: () => void): void;
}

const checks: (() => void)[] = [];
let hasFailed = false;

function setExitCode(): void {
  if (hasFailed) process.exitCode ||= 1;
}

/** Calls `check` as the process exits, where `failRun` still decides the exit code. */
export function atExit(check: () => void): void {
  if (checks.push(check) > 1) return;
  process.once("exit", () => {
    for (const each of checks) each();
    setExitCode();
  });
  // Mocha sets its own code in an exit listener, which it adds at the end of its run. This one comes after it.
  process.once("beforeExit", () => process.once("exit", setExitCode));
}

/** Fails a run in which no test and no hook is left to do so, by the exit code of its process. */
export function failRun(message: string): void {
  notice(message);
  hasFailed = true;
  atExit(setExitCode);
}
