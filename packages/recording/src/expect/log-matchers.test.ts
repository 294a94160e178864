import { LogEvent } from "@slf4t/api";
import { describe, expect, test } from "vitest";
import { RecordingLogger, RecordingProvider } from "../index.js";
import "../vitest/index.js";

const options = { customLevels: { notice: 3500 } };
const recorders = {
  provider() {
    const logs = new RecordingProvider(options);
    return { logs, log: logs.getRootLogger() };
  },
  logger() {
    const logs = new RecordingLogger(options);
    return { logs, log: logs };
  },
};

describe.each(Object.keys(recorders))("a negated matcher that fails on a recording %s", (name) => {
  test.each([
    ["toHaveLogged", [{ message: "b" }]],
    ["toHaveLoggedTimes", [1, { message: "b" }]],
    ["toHaveLoggedSequence", [[{ message: "b" }]]],
  ])("%s marks what it found, and names custom levels", (matcher, args) => {
    const { logs, log } = recorders[name]();
    log.info("a");
    log.log(LogEvent.of({ level: 3500, message: "b" }));
    expect(() => expect(logs).not[matcher](...args)).toThrow(/\n {4}1 INFO .*"a"\n {2}> 2 NOTICE .*"b"$/);
  });
});
