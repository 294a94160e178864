import { builtinModule } from "@slf4t/runtime";
import { checkAtExit, type FailureTarget, failRun } from "../session/fail-run.js";
import { reportError } from "./outcome-report.js";

const failures: string[] = [];
const checks: (() => void)[] = [];
let state: "idle" | "waiting" | "ended" = "idle";

/** Runs the checks, and passes all failures to `report`. */
function end(report: (message: string) => void): void {
  // The checks run last to first, so that the file, which was added first, ends last.
  for (let check = checks.pop(); check; check = checks.pop()) check();
  state = "ended";
  if (failures.length > 0) report(failures.splice(0).join("\n\n"));
}

function addFailingTest(message: string): void {
  const { test } = builtinModule("node:test") as typeof import("node:test");
  const error = reportError("TestLogError", message);
  const controller = new AbortController();
  void test("slf4t", { signal: controller.signal }, () => {
    throw error;
  });
  // If the file has hooks, the runner closes its report before the body runs. An abort fails the test at once.
  controller.abort(error);
}

function waitForEnd(): void {
  if (state !== "idle") return;
  state = "waiting";
  // Before the runner's own listener, which closes the report.
  process.prependOnceListener("beforeExit", () => end(addFailingTest));
  // For a process that is ended by force.
  checkAtExit(() => end(failRun));
}

/**
 * Fails a file of `node:test` with one more test. An exit code is not enough: `node --test` ignores it if a `todo` test
 * of that file has failed.
 */
export const nodeRun: FailureTarget = {
  fail(message) {
    waitForEnd();
    if (state === "ended") failRun(message);
    else failures.push(message);
  },
  atEnd(check) {
    waitForEnd();
    if (state === "ended") check();
    else checks.push(check);
  },
};
