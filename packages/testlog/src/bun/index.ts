/// <reference path="./bun-test.d.ts" />
import * as bunTest from "bun:test";
import { reportError, reportOutcome, showOutcome } from "../runners/outcome-report.js";
import { identifyVitestTest, resultOf, unhandledErrorTarget } from "../runners/vitest-test.js";
import { startFile } from "../session/file-session.js";

export { currentLogs } from "../session/running-tests.js";

if (typeof bunTest.aroundEach !== "function") {
  throw new Error(
    `slf4t/testlog/bun needs the aroundEach of bun:test, which Bun 1.5 has and ${process.versions.bun} lacks.`,
  );
}

const file = startFile({ failRun: unhandledErrorTarget.fail });
if (file) {
  /** The tests whose body passed in the latest attempt. An error from the hook fails these even under `test.failing`. */
  const passedBodies = new WeakSet<object>();
  bunTest.aroundEach(async (runTest, { task }) => {
    const session = file.startTest({ ...identifyVitestTest(task), hasFailed: () => passedBodies.has(task) });
    await session.scope.run(runTest);
    const result = resultOf(task);
    const outcome = session.end(result);
    if (result.failed) {
      // Bun does not say whether it expects this failure, so the file reports a forbidden event.
      passedBodies.delete(task);
      if (!outcome.isForbidden) showOutcome(session, outcome);
      return;
    }
    passedBodies.add(task);
    const error = reportOutcome(session, outcome, false);
    if (error) throw error;
  });
  // In a preloaded file, this runs once, around all test files with their hooks and fixtures.
  bunTest.aroundAll(async (runAll) => {
    await runAll();
    const failure = file.end();
    if (failure) throw reportError("TestLogError", failure);
  });
}
