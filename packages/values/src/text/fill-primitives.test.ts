import { lazyFormat } from "@slf4t/api";
import { NativeProvider } from "@slf4t/native";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyText } from "#testing/values";

test("infof writes what lazyFormat defines, whether or not it takes the shortcut", () => {
  const verb = fc.oneof({ weight: 4, arbitrary: fc.constant("%s") }, fc.constantFrom("%d", "%%", "%", "%j", "%i", ""));
  const long = fc.nat(1200).map((length) => "é".repeat(length));
  const arg = fc.oneof(anyText, long, fc.double(), fc.boolean(), fc.constantFrom(-0, null, undefined, 1n, "%s"));
  const part = fc.tuple(fc.constantFrom("", "a ", "s"), verb, arg);
  const lines = [];
  const output = { write: (line) => lines.push(line) };
  const log = new NativeProvider({ output, format: (event) => event.message, maxSize: 1024 }).getRootLogger();
  fc.assert(
    fc.property(fc.array(part, { maxLength: 3 }), fc.constantFrom("", "z", "%%", "%s"), (parts, end) => {
      const args = [parts.map(([text, verb]) => text + verb).join("") + end, ...parts.map((each) => each[2])];
      log.info(lazyFormat(...args));
      log.infof(...args);
      expect(lines.pop()).toBe(lines.pop());
    }),
  );
});
