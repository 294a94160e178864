/// <reference path="./bun-test.d.ts" />
import * as bunTest from "bun:test";
import { reportError, reportOutcome, showOutcome } from "../runners/outcome-report.js";
import { identifyVitestTest, resultOf } from "../runners/vitest-test.js";
import { startFile } from "../session/file-session.js";

export { currentLogs } from "../session/running-tests.js";

if (typeof bunTest.aroundEach !== "function") {
  throw new Error(
    `slf4t/testlog/bun needs the aroundEach of bun:test, which Bun 1.5 has and ${process.versions.bun} lacks.`,
  );
}

const file = startFile();
if (file) {
  bunTest.aroundEach(async (runTest, { task }) => {
    // An error from this hook fails the test even under `test.failing`.
    const session = file.startTest({ ...identifyVitestTest(task), hasFailed: () => true });
    await session.scope.run(runTest);
    const result = resultOf(task);
    const outcome = session.end(result);
    // So the log of a test that has failed by itself, perhaps as expected, is printed and not thrown.
    if (result.failed && !outcome.isForbidden) return showOutcome(session, outcome);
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
