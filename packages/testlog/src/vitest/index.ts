import { afterAll, aroundEach } from "vitest";
import { reportError } from "../runners/outcome-report.js";
import { endWithVitestTest, identifyVitestTest } from "../runners/vitest-test.js";
import { startFile } from "../session/file-session.js";

export { currentLogs } from "../session/running-tests.js";

if (typeof aroundEach !== "function") {
  throw new Error("slf4t/testlog/vitest needs vitest 4.1 or later. With an older one, call hookTestLog(t).");
}

const file = startFile();
if (file) {
  // Unlike a fixture or a `beforeEach`, this carries an async scope into the test.
  // vitest reads fixtures off this function's source, and demands that the context is destructured.
  aroundEach((runTest, { task, onTestFinished }) => {
    const context = { task, onTestFinished };
    const session = file.startTest(identifyVitestTest(context));
    endWithVitestTest(context, session);
    return session.scope.run(runTest);
  });
  afterAll(() => {
    const failure = file.end();
    if (failure) throw reportError("TestLogError", failure);
  });
}
