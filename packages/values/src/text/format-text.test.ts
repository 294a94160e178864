import util from "node:util";
import { expect, test, vi } from "vitest";
import { fail } from "#testing/values";

test("where util is a stub that throws, verbs are filled as in a browser", async () => {
  vi.spyOn(util, "format").mockImplementation(fail);
  vi.resetModules();
  const { LogEvent, lazyFormat } = await import("@slf4t/api");
  expect(LogEvent.of({ level: "info", message: lazyFormat("%d of %o", 2, { a: 1 }) }).message).toBe('2 of {"a":1}');
});
