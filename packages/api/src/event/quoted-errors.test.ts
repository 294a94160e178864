import { log, withProvider } from "@slf4t/api";
import { tee, throttle } from "@slf4t/compose";
import { NativeProvider } from "@slf4t/native";
import { PinoProvider } from "@slf4t/pino";
import pino from "pino";
import { describe, expect, test } from "vitest";

const err = Object.assign(new Error("Failed query: select 1, params: user,Zq7Xw9Kv3J"), {
  params: ["user", "Zq7Xw9Kv3J"],
});
const MASKED = "Failed query: select 1, params: [Redacted],[Redacted]";

describe.each([
  ["native", (write) => new NativeProvider({ output: { write }, redact: ["params"] })],
  ["PinoProvider", (write) => new PinoProvider(pino({}, { write }), { redact: ["error.params"] })],
  ["pino's own redact", (write) => new PinoProvider(pino({ redact: ["err.params"] }, { write }))],
])("with %s", (_, create) => {
  function linesOf(call, wrap = (provider) => provider) {
    const lines = [];
    const provider = wrap(create((line) => lines.push(JSON.parse(line))));
    withProvider(provider, call);
    provider.flush();
    expect(JSON.stringify(lines)).not.toContain("Zq7X");
    return lines;
  }
  const messageOf = (call) => linesOf(call).map((line) => line.message ?? line.msg)[0];

  test("a message that repeats its error's message hides what the error hides", () => {
    expect(messageOf(() => log.error({ err }, err.message))).toBe(MASKED);
    expect(messageOf(() => log.error(`failed: ${err.message}!`, err))).toBe(`failed: ${MASKED}!`);
    expect(messageOf(() => log.withError(err).infof("%s", err.message))).toBe(MASKED);
    expect(messageOf(() => log.error(err.stack, err))).toContain(`Error: ${MASKED}`);
  });

  test("a message that does not quote the error keeps its words", () => {
    expect(messageOf(() => log.error("user not saved", err))).toBe("user not saved");
  });

  test("a throttle's count does not show the secret", () => {
    const flood = () => [1, 2].map(() => log.error({ err }, err.message));
    expect(linesOf(flood, (provider) => throttle(tee(provider), { first: 1 }))[1].dropped).toBe(1);
  });
});

test("a quote that ends inside the secret loses that part too", () => {
  let line = "";
  const provider = new NativeProvider({ output: { write: (text) => (line = text) }, redact: ["params"] });
  withProvider(provider, () => log.error(err.message.slice(0, -3), err));
  expect(JSON.parse(line).message).toMatch(/^Failed query: select 1, .*\[Redacted\]$/);
  expect(line).not.toContain("Zq7");
});

test.each(["err.detail", "*.detail", "error.detail"])(
  "pino's path %s hides the quotes in an error of primitives",
  (path) => {
    let line = "";
    const provider = new PinoProvider(pino({ redact: [path] }, { write: (text) => (line = text) }));
    const error = Object.assign(new Error("row Zq7Xw9Kv3J exists"), { detail: "Zq7Xw9Kv3J", code: 23505 });
    withProvider(provider, () => log.error("not saved", error));
    expect(JSON.parse(line).err).toMatchObject({ message: "row [Redacted] exists", detail: "[Redacted]", code: 23505 });
    expect(line).not.toContain("Zq7");
  },
);
