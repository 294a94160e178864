import { readFileSync } from "node:fs";
import { join } from "node:path";
import { getLogger, Level, log } from "@slf4t/api";
import { tee, throttle, withBacklog } from "@slf4t/compose";
import { NativeProvider } from "@slf4t/native";
import { PinoProvider } from "@slf4t/pino";
import { hookGlobally, RecordingLogger, RecordingProvider } from "@slf4t/recording";
import pino from "pino";
import { describe, expect, test, vi } from "vitest";
import { tempFolder } from "#testing/temp-folder";

const PW = "hunter2";
const native = (options?) => (output) => new NativeProvider({ redact: ["password"], ...options, output });
const messages = (logs) => logs.getAll().map(({ message }) => message);

test.each([
  ["json", native()],
  ["gcp", native({ format: "gcp" })],
  ["ecs", native({ format: "ecs" })],
  ["pino's format", native({ format: "pino" })],
  ["other keys", native({ fieldKeys: { level: "lv", message: "m", logger: "from", error: "oops" } })],
  ["buffered", native({ buffered: true })],
  ["not blocking", native({ blocking: false, buffered: true })],
  ["pino", (output) => new PinoProvider(pino({ redact: { paths: ["password"], censor: "[Redacted]" } }, output))],
  ["pino's own keys", (output) => new PinoProvider(pino({ messageKey: "m" }, output), { redact: ["password"] })],
  ["a tee", (output) => tee(native()({ write() {} }), native({ buffered: true })(output))],
  ["a throttle", (output) => throttle(native({ buffered: true })(output))],
])("the record is what production writes: %s", (_, through) => {
  using logs = hookGlobally({ through, strict: true });
  getLogger("db").debug("below production's level");
  getLogger("db").error("failed", new RangeError("boom"));
  getLogger("db").warn("login", { password: PW });

  expect(messages(logs)).toEqual(["failed", "login"]);
  logs.assertLogged({ level: "error", logger: "db", error: "boom" });
  logs.assertLogged({ level: "warn", fields: { password: "[Redacted]" } });
  logs.assertNotLogged({ text: PW });
});

test("a secret that production does not redact is found, and one in a formatted message is redacted", () => {
  const logger = new RecordingLogger({ through: native({ buffered: true }) });
  logger.infof("%o", { password: PW });
  logger.assertNotLogged({ text: PW });
  logger.info("login", { pin: PW });
  expect(() => logger.assertNotLogged({ text: PW })).toThrow("fields.pin");
});

test("interceptors apply, and one that drops every event is no error", () => {
  const interceptors = [(event) => (event.message === "ping" ? undefined : event.with("region", "eu"))];
  using logs = hookGlobally({ through: native({ interceptors }) });
  log.info("ping");
  logs.assertNotLogged({});
  log.info("order");
  logs.assertLogged({ message: "order", fields: { region: "eu" } });
});

test("what the function logs while it sets up is recorded, and patterns know the provider's levels", () => {
  using logs = hookGlobally({
    through(output) {
      const provider = native({ customLevels: { notice: 3500 } })(output);
      provider.getRootLogger().log(provider.getRootLogger().newEvent("notice", { message: "starting" }));
      return provider;
    },
  });
  logs.assertLogged({ level: "notice", message: "starting" });
});

describe("production's levels", () => {
  test("decide in place of the recorder's, and a failure says what they filtered out", () => {
    using logs = hookGlobally({ level: "trace", through: native({ levels: { db: "debug" } }) });
    getLogger("db").debug("query");
    getLogger("web").debug("route");

    expect([log.isDebugEnabled(), logs.getLevel("db"), messages(logs)]).toEqual([false, Level.Debug, ["query"]]);
    logs.assertNotLogged({ level: "debug", logger: "web" });
    expect(() => logs.assertLogged({ message: "route" })).toThrow(
      "DEBUG calls of web were below the level of the provider that `through` returned",
    );
  });

  test("are what setLevel changes", () => {
    using logs = hookGlobally({ through: native() });
    logs.setLevel("db", "debug");
    getLogger("db").debug("query");
    expect(messages(logs)).toEqual(["query"]);
  });

  test.each([
    ["one provider", native()],
    [
      "a tee of which another backend takes Debug",
      (output) => tee(native({ level: "debug" })({ write() {} }), native()(output)),
    ],
  ])("leave a backlog something to hold: %s", (_, through) => {
    using logs = hookGlobally({ through, strict: true });
    withBacklog({}, () => log.debug("dropped"));
    withBacklog({}, () => {
      log.debug("held", { password: PW });
      log.error("failed");
    });
    expect(messages(logs)).toEqual(["held", "failed"]);
    logs.assertNotLogged({ text: PW });
  });
});

describe("what a provider holds back", () => {
  test.each([
    ["size", (logs) => logs.size],
    ["filter", (logs) => logs.filter({}).length],
    ["waitFor", async (logs) => [await logs.waitFor({}, { timeout: 0 })].length],
  ])("is flushed before %s", async (_, count) => {
    using logs = hookGlobally({ through: native({ buffered: true }) });
    log.info("held");
    expect(await count(logs)).toBe(1);
  });

  test("does not outlive a reset", () => {
    using logs = hookGlobally({ through: native({ buffered: true }) });
    log.info("held");
    logs.resetAll();
    expect(messages(logs)).toEqual([]);
  });

  test("includes a throttle's count, and no timer is left", () => {
    vi.useFakeTimers();
    const logs = hookGlobally({ through: (output) => throttle(native()(output), { first: 1 }) });
    for (let count = 0; count < 4; count++) log.info("again");
    logs.unhook();
    const timers = vi.getTimerCount();
    vi.useRealTimers();
    expect(timers).toBe(0);
    logs.assertLogged({ message: "events throttled", fields: { dropped: 3 } }, { times: 1 });
  });

  test("goes to the recorders that were beneath when it was logged", () => {
    const shared = new RecordingProvider({ strict: true, through: native({ buffered: true }) });
    const [first, second] = [new RecordingProvider(), new RecordingProvider()];
    first.run(() => shared.run(() => log.info("one")));
    second.run(() => shared.run(() => log.info("two")));
    expect([first, second, shared].map(messages)).toEqual([["one"], ["two"], ["one", "two"]]);
  });
});

test("a recorder beneath gets the written event, and one above the event as it was logged", () => {
  using beneath = hookGlobally();
  using _production = hookGlobally({ strict: true, through: native({ buffered: true }) });
  using above = hookGlobally({ strict: true });
  log.debug("detail");
  log.info("login", { password: PW });

  expect(beneath.getAll().map(({ fields }) => fields.toObject())).toEqual([{ password: "[Redacted]" }]);
  above.assertSequence([{ message: "detail" }, { fields: { password: PW } }]);
});

test("unhooking closes the provider, and a later event is written by a new one, which is closed too", () => {
  const file = join(tempFolder(), "app.log");
  const closes = [];
  const logs = hookGlobally({
    through(output) {
      const provider = new NativeProvider({ outputs: [{ output }, { output: file }] });
      closes.push(vi.spyOn(provider, "close"));
      return provider;
    },
  });
  log.info("during");
  logs.unhook();
  logs.getRootLogger().info("late");

  expect(closes.map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
  expect(messages(logs)).toEqual(["during", "late"]);
  expect(readFileSync(file, "utf8").trim().split("\n")).toHaveLength(2);
});

describe("no assertion passes on a record that is not what production writes", () => {
  test.each([
    ["no function", {}, "Invalid through: an object"],
    ["no provider", () => {}, "returned no provider"],
    ["a pino", (output) => pino(output), "returned no provider"],
    ["a promise", async (output) => native()(output), "returned a promise"],
    ["a recorder", () => new RecordingProvider(), "returned a recorder"],
    ["a throw", native({ level: "loud" }), /given as through threw: .*loud/],
  ])("%s is an error at once", (_, through, message) => {
    expect(() => hookGlobally({ through })).toThrow(message);
  });

  test.each([
    ["an output that replaces ours", (output) => new NativeProvider({ output, ...{ output: { write() {} } } })],
    ["a pino with its own destination", () => new PinoProvider(pino({}, { write() {} }))],
  ])("%s fails each read, also beneath", (_, through) => {
    using beneath = hookGlobally();
    using logs = hookGlobally({ through, strict: true });
    log.info("login", { password: PW });
    expect(() => beneath.assertNotLogged({ text: PW })).toThrow("never used `output`");
    expect(() => logs.assertNotLogged({ text: PW })).toThrow("never used `output`");
  });

  test("a provider that throws fails each read, and not the log call", () => {
    const mixin = () => {
      throw new Error("no span");
    };
    using logs = hookGlobally({ through: (output) => new PinoProvider(pino({ mixin }, output)) });
    log.error("failed");
    expect(() => logs.assertNotLogged({ level: "error" })).toThrow("threw: no span");
  });

  test("of the text format only the text can be checked", () => {
    using logs = hookGlobally({ through: native({ format: "text" }) });
    log.error("failed", { password: PW });
    logs.assertLogged({ text: "failed" });
    logs.assertNotLogged({ text: PW });
    expect(() => logs.assertNotLogged({ level: "error" })).toThrow("is in the text format");
  });
});
