export { hookTestLog, type TestContext } from "./runners/hook-test-log.js";
export { currentLogs, setTestLogDefaults } from "./session/running-tests.js";
export type { TestLogOptions } from "./test-log-options.js";
export { TestLogProvider, type TestRunner } from "./test-log-provider.js";
