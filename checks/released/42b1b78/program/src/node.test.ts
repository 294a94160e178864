import { test } from "node:test";
import { log } from "slf4t";
import { currentLogs, hookTestLog, setTestLogDefaults, type TestContext } from "slf4t/testlog";

setTestLogDefaults({ failAtLevel: "warn" });

test("a warning is expected", (t) => {
  const context: TestContext = t;
  hookTestLog(context, { show: "on-failure" });
  log.warn("m");
  currentLogs().assertLogged({ message: "m" });
});
