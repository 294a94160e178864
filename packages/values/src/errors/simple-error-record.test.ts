import { expect, test } from "vitest";
import { ERROR_LINKS, ORIGINAL_ERROR_KEY } from "./error-parts.js";
import { errorRecord } from "./error-record.js";
import { simpleErrorRecord } from "./simple-error-record.js";

test("a usual error has the record that errorRecord gives, in the same order", () => {
  const error = Object.assign(new TypeError("m"), { code: "E", skipped: undefined, details: { a: 1 } });
  expect(Object.entries(simpleErrorRecord(error))).toEqual(Object.entries(errorRecord(error)));
});

test.each([...ERROR_LINKS, ORIGINAL_ERROR_KEY, "response", "toJSON"])("an error with a hidden %s has none", (key) => {
  expect(simpleErrorRecord(Object.defineProperty(new Error("m"), key, { value: new Error("inner") }))).toBeUndefined();
});
