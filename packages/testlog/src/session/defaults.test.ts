import { log } from "@slf4t/api";
import { setTestLogDefaults } from "@slf4t/testlog";
import { expect, test } from "vitest";
import { startFile } from "./file-session.js";

/** The failure of a test that logs both secrets at Trace, after these calls of `setTestLogDefaults`. */
function failureAfter(...calls) {
  const file = startFile();
  for (const options of calls) setTestLogDefaults(options);
  const session = file.startTest({ task: {}, name: "a test", file: undefined, hasFailed: () => true });
  session.scope.run(() => log.trace("first second"));
  const { failure } = session.end({});
  expect(file.end()).toBeUndefined();
  return failure;
}

const SET_UP = { strict: true, forbid: [{ text: "first" }] };

test("a test file's own defaults do not lift the strict and the forbid of the set-up file", () => {
  expect(failureAfter(SET_UP, { failAtLevel: "warn", forbid: [{ text: "second" }] })).toMatch(
    /text="first".*text="second"/s,
  );
});

test("they are lifted by name, or by no options at all", () => {
  expect([failureAfter(SET_UP, { strict: false }), failureAfter(SET_UP, {}, { level: "trace" })]).toEqual([
    undefined,
    undefined,
  ]);
});

test("a forbidden pattern may name a custom level", () => {
  expect(failureAfter({ strict: true, customLevels: { audit: 3500 }, forbid: [{ level: "audit" }] })).toBeUndefined();
});
