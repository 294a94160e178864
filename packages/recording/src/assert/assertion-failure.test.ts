import { log } from "@slf4t/api";
import { hookGlobally, match, RecordingLogger } from "@slf4t/recording";
import { expect, onTestFinished, test } from "vitest";
import { fail } from "#testing/values";

const FRAME = /\n\s+at .*:\d+:\d+/;
const framesOf = ({ stack, message }) => stack.slice(stack.indexOf(message) + message.length);

function thrownBy(assertion) {
  try {
    assertion();
  } catch (thrown) {
    return thrown;
  }
  throw new Error("The assertion passed.");
}

test("the first frame of a failed assertion is its caller's", () => {
  const failure = thrownBy(() => new RecordingLogger().assertLogged({}));
  expect(framesOf(failure).split("\n")[1]).toContain("assertion-failure.test.ts");
});

test("a failed assertion has frames also if it had no caller, or stacks are turned off", async () => {
  const logs = new RecordingLogger();
  expect(framesOf(await Promise.resolve({}).then(logs.assertLogged).catch(Object))).toMatch(FRAME);

  const { stackTraceLimit } = Error;
  onTestFinished(() => {
    Error.stackTraceLimit = stackTraceLimit;
  });
  Error.stackTraceLimit = 0;
  expect(framesOf(thrownBy(() => logs.assertLogged({})))).toMatch(FRAME);
  expect(Error.stackTraceLimit).toBe(0);
});

test.each([
  ["No logged event", (logs) => logs.assertLogged({ message: "other" })],
  ["Cannot tell", (logs) => logs.assertNotLogged({ message: match.satisfies(fail) })],
])("the failure %j has no property for a runner to print beside its report", (start, assert) => {
  const logs = new RecordingLogger();
  logs.info("m");
  const failure = thrownBy(() => assert(logs));
  expect(failure.message).toContain(start);
  expect(Object.getOwnPropertyNames(failure).sort()).toEqual(["message", "name", "stack"]);
  expect(Reflect.ownKeys({ ...failure })).toEqual([]);
});

test("a failure says that calls were below the recorder's level, if one of them could have matched", () => {
  using logs = hookGlobally();
  log.debug("cache miss");
  expect(() => logs.assertLogged({ message: "cache miss" })).toThrow(
    /DEBUG calls of \S+ were below the recorder's level.*Pass { level: "debug" }.*Nothing was recorded/s,
  );
  for (const pattern of [{ level: "warn" }, { logger: "other" }]) {
    expect(thrownBy(() => logs.assertLogged(pattern)).message).not.toContain("below");
  }
});
