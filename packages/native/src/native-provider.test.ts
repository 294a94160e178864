import { LogEvent, lazy } from "@slf4t/api";
import { createLogWriter } from "@slf4t/api/bridge";
import { unwrapLogger } from "@slf4t/api/spi";
import { exitOnFatal, NativeProvider } from "@slf4t/native";
import { expect, test, vi } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { fail } from "#testing/values";

function capture(options) {
  const lines = [];
  const provider = new NativeProvider({ output: { write: (line) => lines.push(line) }, ...options });
  return { lines, log: provider.getLogger("shop/checkout"), provider };
}

const timestamp = Date.UTC(2026, 0, 5, 9, 30);

test("a JSON line has the built-in keys and then the fields, and the root logger has no name", () => {
  const { lines, log, provider } = capture();
  const event = LogEvent.of({ level: "warn", message: "card declined", fields: { orderId: 17 }, timestamp });
  log.log(event);
  provider.getRootLogger().log(event);
  expect(lines).toEqual([
    '{"level":"WARN","timestamp":"2026-01-05T09:30:00.000Z","logger":"shop/checkout","message":"card declined","orderId":17}\n',
    '{"level":"WARN","timestamp":"2026-01-05T09:30:00.000Z","message":"card declined","orderId":17}\n',
  ]);
});

test("fieldKeys renames the built-in keys and the error", () => {
  const { lines, log } = capture({ fieldKeys: { level: "severity", timestamp: "t", message: "msg", error: "err" } });
  log.error("m", new Error("boom"), { level: 1, msg: 2, err: 3 });
  expect(JSON.parse(lines[0])).toEqual({
    severity: "ERROR",
    t: expect.any(String),
    logger: "shop/checkout",
    msg: "m",
    level: 1,
    _msg: 2,
    _err: 3,
    err: expect.objectContaining({ message: "boom" }),
  });
});

test("each output has its own format and level, and a lazy value runs once for all", () => {
  const [json, text] = [[], []];
  const log = new NativeProvider({
    outputs: [
      { output: { write: (line) => json.push(line) }, level: "debug" },
      { output: { write: (line) => text.push(line) }, format: "text", text: { time: "none", messageWidth: 0 } },
    ],
  }).getRootLogger();
  let runs = 0;
  for (const method of [log.trace, log.debug, log.info]) method("m", { run: lazy(() => ++runs) });
  expect([json.map((line) => JSON.parse(line).run), text]).toEqual([[1, 2], ["INFO  m run=2\n"]]);
});

test("a formatter gets resolved, redacted fields, and its line gets a break", () => {
  const { lines, log } = capture({ format: (event) => JSON.stringify(event.fields), redact: ["token"] });
  log.info("m", { a: lazy(() => 1n), token: "s" });
  expect(lines).toEqual(['{"a":"1","token":"[Redacted]"}\n']);
});

test("a formatter that throws costs no line, and gives one warning", () => {
  const warnings = consoleErrors();
  const { lines, log } = capture({ format: () => fail() });
  log.info("one");
  log.info("two");
  expect(lines.map((line) => JSON.parse(line).message)).toEqual(["one", "two"]);
  expect(warnings).toEqual(["slf4t: a formatter failed, so JSON is written instead: no"]);
});

test("interceptors change and drop events in order, and one that throws is skipped", () => {
  const warnings = consoleErrors();
  const { lines, log } = capture({
    interceptors: [
      (event) => (event.message === "noise" ? undefined : event.with("a", 1)),
      () => fail(),
      (event) => LogEvent.of({ ...event, level: "warn" }).with("b", event.fields.get("a") + 1),
    ],
  });
  log.info("noise");
  log.info("signal");
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([{ level: "WARN", message: "signal", a: 1, b: 2 }]);
  expect(warnings).toHaveLength(1);
});

test("an event that an interceptor lowers under its logger's level is dropped", () => {
  const { lines, log, provider } = capture({
    levels: { db: "debug" },
    interceptors: [(event) => LogEvent.of({ ...event, level: "debug" })],
  });
  log.warn("dropped");
  provider.getLogger("db").warn("kept");
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([{ level: "DEBUG", message: "kept" }]);
});

test.each([[[]], [[(event) => event.with("a", 1)]]])(
  "an event that is handed to the core logger under the level is written, with its own time (%#)",
  (interceptors) => {
    const { lines, log } = capture({ level: "warn", interceptors });
    unwrapLogger(log).log(LogEvent.of({ level: "debug", logger: log.name, timestamp }));
    expect(JSON.parse(lines[0])).toMatchObject({ level: "DEBUG", timestamp: "2026-01-05T09:30:00.000Z" });
  },
);

test("an interceptor that reads or rewrites the message sees no secret of the objects in it", () => {
  const interceptors = [({ level, message }) => LogEvent.of({ level, message: message.toUpperCase() })];
  const { lines, log } = capture({ redact: ["password"], interceptors });
  log.infof("saved %j", { password: "hunter2" });
  expect(JSON.parse(lines[0]).message).toBe('SAVED {"PASSWORD":"[REDACTED]"}');
});

test("an after that throws costs the later ones nothing, and gives one warning", () => {
  const warnings = consoleErrors();
  const after = vi.fn();
  const { log } = capture({ interceptors: [fail, after].map((after) => Object.assign((event) => event, { after })) });
  log.info("one");
  log.info("two");
  expect([after.mock.calls.length, warnings]).toEqual([2, ["slf4t: an interceptor's after failed and is skipped: no"]]);
});

test.each([
  ["an interceptor", (fn) => ({ interceptors: [fn] }), "It returned a promise"],
  ["an after", (after) => ({ interceptors: [Object.assign((event) => event, { after })] }), "skipped: no"],
  ["a formatter", (format) => ({ format }), "It returned a promise"],
])("%s that is async and throws costs no line, and leaves no rejection unhandled", async (_, optionsOf, cause) => {
  const warnings = consoleErrors();
  const { lines, log } = capture(optionsOf(async () => fail()));
  log.info("m");
  await new Promise(setImmediate);
  expect([lines.length, warnings]).toEqual([1, [expect.stringContaining(cause)]]);
});

test("a log writer's line has no location", () => {
  const { lines, log } = capture({ location: true });
  createLogWriter(log).write("text\n");
  expect(Object.keys(JSON.parse(lines[0]))).toEqual(["level", "timestamp", "logger", "message"]);
});

test("location names the line of the call, and takes no stack trace when off", () => {
  const { lines, log } = capture({ location: true });
  log.with("a", 1).infof("m");
  const line = /test\.ts:(\d+)/.exec(new Error().stack)[1] - 1;
  expect(JSON.parse(lines[0]).caller).toBe(`packages/native/src/native-provider.test.ts:${line}`);
  const captureStackTrace = vi.spyOn(Error, "captureStackTrace");
  capture().log.info("m");
  expect(captureStackTrace.mock.calls).toEqual([]);
});

test('location: "function" adds the name of the function, if it has one', () => {
  const { lines, log } = capture({ location: "function" });
  function charge() {
    log.info("m");
  }
  class Cart {
    pay() {
      log.info("m");
    }
  }
  charge();
  new Cart().pay();
  log.info("m");
  const place = "packages/native/src/native-provider.test.ts";
  expect(lines.map((line) => JSON.parse(line).caller.replace(/:\d+/, ""))).toEqual([
    `charge (${place})`,
    `Cart.pay (${place})`,
    place,
  ]);
});

test.each([{}, { buffered: true }, { blocking: false }, { blocking: false, buffered: true }])(
  "an output that logs does not run away with %j",
  async (mode) => {
    let writes = 0;
    const write = () => void (++writes < 100 && log.info("again"));
    const log = new NativeProvider({ output: { write }, ...mode }).getRootLogger();
    log.info("once");
    await new Promise((resolve) => setTimeout(resolve, 5));
    expect(writes).toBeGreaterThan(1);
    expect(writes).toBeLessThan(6);
  },
);

test.each([
  [{ level: "loud" }, 'Unknown level "loud". Use trace, debug, info, warn, error or fatal.'],
  [{ formt: "json" }, 'Unknown key "formt" in the options of NativeProvider. Use output, format'],
  [{ format: "yaml" }, 'Invalid format: "yaml". Use "auto", "json", "text", "gcp", "ecs", "pino" or a function.'],
  [{ output: {} }, 'Invalid output: an object. Use "stderr", "stdout", a path'],
  [{ output: 987 }, "Invalid output: 987."],
  [{ output: "stdout", outputs: [{}] }, "in place of output"],
  [{ buffered: "yes" }, 'Invalid buffered: "yes". Use true or false.'],
  [{ blocking: "no" }, 'Invalid blocking: "no". Use true or false.'],
  [{ blocking: false, maxQueued: "8M" }, 'Invalid maxQueued: "8M". Use a whole number from 1'],
  [{ format: "pino", fieldKeys: { logger: "msg" } }, 'Invalid name in fieldKeys: "msg"'],
  [{ fields: "shop" }, 'Invalid fields: "shop". Use an object such as { service: "shop" }.'],
  [{ fields: ["service"] }, "Invalid fields: an array."],
  [{ location: "file" }, 'Invalid location: "file". Use true, false or "function".'],
  [{ text: { multiline: "yes" } }, 'Invalid text.multiline: "yes"'],
  [{ text: { colors: true } }, "Invalid text.colors: true. Use an object"],
  [{ text: { colors: { loud: "red" } } }, 'Unknown level "loud" in text.colors'],
  [{ text: { colors: { info: "pink" } } }, 'Invalid text.colors.info: "pink". Use a name such as "cyan"'],
  [{ text: { colors: { info: "31m\nINFO" } } }, "Invalid text.colors.info"],
  [{ color: "always" }, 'Invalid color: "always". Use "auto", true or false.'],
  [{ text: { time: "unix" } }, 'Invalid text.time: "unix"'],
  [{ fieldKeys: { message: "level" } }, 'Invalid fieldKeys.message: "level"'],
  [{ interceptors: [exitOnFatal(), 1] }, "Invalid interceptors"],
])("the option %j throws", (options, message) => {
  expect(() => new NativeProvider(options)).toThrow(message);
});
