export { hookTestLog, type TestContext } from "./runners/hook-test-log.js";
export { currentLogs, setTestLogDefaults } from "./session/running-tests.js";
export type { TestLogOptions } from "./test-log-options.js";
export { TestLogProvider } from "./test-log-provider.js";
export type { TestRunner } from "./test-runner.js";
