import { onMochaStart } from "../runners/mocha-runners.js";
import { attachToMocha, reportedTestsOf } from "../runners/mocha-tests.js";
import { reportError } from "../runners/outcome-report.js";
import { jestState, vitestWorker } from "../runners/runner-state.js";
import { checkAtExit, failRun } from "../session/fail-run.js";
import { type FileSession, startFile } from "../session/file-session.js";

export { currentLogs } from "../session/running-tests.js";

if (vitestWorker() || jestState()?.testPath) {
  throw new Error(
    "slf4t/testlog/mocha cannot check this runner's tests. Import slf4t/testlog/vitest or /jest instead.",
  );
}

function start(): FileSession | undefined {
  return startFile({ failRun: (message) => (file ? file.fail(message) : failRun(message)) });
}

// Now, for what is logged while the test files load.
let file = start();
let isAttached = !file;

if (file) {
  onMochaStart((runner) => {
    isAttached = true;
    // With `--parallel`, the workers run the tests.
    if (!file || runner.isParallelMode() || runner._opts?.dryRun) return;
    attachToMocha(runner, file);
    // Added only now, so that it comes after the user's own root hooks.
    runner.suite.afterAll("slf4t", () => {
      const failure = file?.end(reportedTestsOf(runner));
      // A global teardown may follow, or the next run of a worker or of watch mode.
      file = start();
      if (failure) throw reportError("TestLogError", failure);
    });
  });
  checkAtExit(() => {
    const failure = file?.end();
    file = undefined;
    if (failure) failRun(failure);
  });
}

/** The root hooks that Mocha takes from `--require slf4t/testlog/mocha`. */
export const mochaHooks: {
  /** Fails the run if the entry is not attached to it. */
  beforeAll(): void;
} = {
  beforeAll() {
    if (isAttached) return;
    throw new Error("slf4t/testlog/mocha did not see this run start, and cannot check it. Load it with --require.");
  },
};
