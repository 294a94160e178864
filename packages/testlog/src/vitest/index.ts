import * as vitest from "vitest";
import { attachToVitest3 } from "../runners/vitest-3-tests.js";
import { VitestFiles, type VitestRunner } from "../runners/vitest-files.js";
import { endVitestTest, identifyVitestTest } from "../runners/vitest-test.js";
import type { FileSession } from "../session/file-session.js";

export { currentLogs } from "../session/running-tests.js";

/** In a variable, so that bundlers do not resolve it. Later versions of vitest have no such entry. */
const RUNNERS = "vitest/runners";

type FailureHandler = (context: unknown) => unknown;

function attachToVitest(file: FileSession): void {
  // Unlike a fixture or a `beforeEach`, this carries an async scope into the test.
  // vitest reads fixtures off this function's source, and demands that the context is destructured.
  vitest.aroundEach(async (runTest, { task, onTestFinished }) => {
    const session = file.startTest(identifyVitestTest(task));
    // The log also covers the user's own `aroundEach` hooks, which end after vitest has dropped these handlers.
    let onFailed: FailureHandler[] | undefined;
    onTestFinished(() => {
      onFailed = task.result?.state === "fail" ? undefined : (task as { onFailed?: FailureHandler[] }).onFailed;
    });
    await session.scope.run(runTest);
    try {
      endVitestTest(task, session);
    } catch (error) {
      for (const handler of onFailed?.toReversed() ?? []) {
        const result = { ...task.result, state: "fail", errors: [error] };
        await handler(Object.create(task.context, { task: { value: { ...task, result } } }));
      }
      throw error;
    }
  });
}

const files: VitestFiles = new VitestFiles((file) => {
  if (typeof vitest.aroundEach === "function") attachToVitest(file);
  else attachToVitest3(file, vitest.beforeEach);
  vitest.afterAll(() => files.endInHook());
});

if (files.start()) {
  if (vitest.TestRunner) files.wrap(vitest.TestRunner.prototype as unknown as VitestRunner);
  else import(/* @vite-ignore */ RUNNERS).then(({ VitestTestRunner }) => files.wrap(VitestTestRunner.prototype));
}
