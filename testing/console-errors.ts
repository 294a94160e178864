import { vi } from "vitest";

/** The texts that go to the console's error stream, in place of it, for the rest of the test. */
export function consoleErrors() {
  const texts = [];
  vi.spyOn(console, "error").mockImplementation((text) => texts.push(text));
  return texts;
}
