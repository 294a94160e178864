import { log } from "@slf4t/api";
import { currentLogs, setTestLogDefaults } from "@slf4t/testlog";
import { expect, onTestFinished, test } from "vitest";
import { startFile } from "./file-session.js";
import { suite } from "./running-tests.js";

function reportOfHook(hook) {
  const file = startFile({ path: () => "a.test.ts" });
  onTestFinished(() => suite.file.unhook());
  setTestLogDefaults({ forbid: [{ text: "hunter2" }] });
  hook();
  return file.end();
}

test("the report of a hook advises allow for an error, but not for a forbidden event", () => {
  expect(reportOfHook(() => log.error("boom"))).toMatch(/allow: \[pattern\].*\n\nLog:\n.*"boom"$/);
  expect(reportOfHook(() => log.error("hunter2"))).toMatch(/^Outside the tests.*> 1 ERROR ROOT +"hunter2"$/s);
});

test("currentLogs() in a hook does not ask for the set-up file that is there", () => {
  reportOfHook(() => expect(currentLogs).toThrow("Call it in a test or in beforeEach."));
  expect(currentLogs).toThrow("to the runner's set-up files");
});
