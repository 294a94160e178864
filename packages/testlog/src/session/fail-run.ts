import { notice } from "@slf4t/api/spi";

/** Takes the failures that a test can no longer report itself. It is the test's file, or else the whole run. */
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

/**
 * Calls `check` when the process exits. `failRun` can still set the exit code then. The runtime's `atExit` would not
 * do: it runs ahead of the other exit listeners, and a check must see what those log.
 */
export function checkAtExit(check: () => void): void {
  if (checks.push(check) > 1) return;
  process.once("exit", () => {
    for (const each of checks) each();
    setExitCode();
  });
  // Mocha sets its own code in an exit listener, which it adds at the end of its run. This one comes after it.
  process.once("beforeExit", () => process.once("exit", setExitCode));
}

/** Prints the message and sets the exit code. For failures that come after the last test and hook. */
export function failRun(message: string): void {
  notice(message);
  hasFailed = true;
  checkAtExit(setExitCode);
}
