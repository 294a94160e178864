import { LogEvent, log } from "@slf4t/api";
import { resolveEvent, toJsonLine } from "@slf4t/api/spi";
import { expect, test } from "vitest";
import { consoleErrors } from "#testing/console-errors";

const err = new Error("timeout");
const resolved = (fields) => resolveEvent(LogEvent.of({ level: "error", message: "m", fields }));

test("an Error under err is still the error of a resolved event, and keeps its key", () => {
  const event = resolved({ err });
  expect(event.error).toMatchObject({ name: "Error", message: "timeout", stack: err.stack });
  expect(JSON.parse(toJsonLine(event))).toEqual({
    level: "ERROR",
    timestamp: expect.any(String),
    message: "m",
    err: event.error,
  });
  expect(LogEvent.of({ ...event }).fields.has("error")).toBe(false);
});

test("err is not the error if there is a field error, or if it holds no Error", () => {
  expect(resolved({ err, error: "declined" }).error).toBe("declined");
  expect(resolved({ err: { name: "Error", message: "data" } }).error).toBeUndefined();
});

test("the fallback writes an Error under err with its stack, and the message as given", () => {
  const lines = consoleErrors();
  log.error({ err }, "m");
  expect(JSON.parse(lines[0])).toMatchObject({ message: "m", err: { message: "timeout", stack: err.stack } });
});
