import { Fields, getLogger, Level, LogEvent, lazy, withProvider } from "@slf4t/api";
import { BaseProvider, createLogger, createProviderFacade, unwrapLogger, unwrapProvider } from "@slf4t/api/spi";
import { RecordingLogger, RecordingProvider } from "@slf4t/recording";
import { expect, test, vi } from "vitest";
import { consoleErrors } from "#testing/console-errors";
import { fail, revokedProxy } from "#testing/values";

const error = new Error("boom");
const other = new Error("other");

class Order {
  id = 7;
}

test.each([
  ["a message", ["m"], "m", {}],
  ["a message and fields", ["m", { a: 1 }], "m", { a: 1 }],
  ["a lazy message", [lazy(() => "m"), { a: 1 }], "m", { a: 1 }],
  ["a message, an error and fields", ["m", error, { a: 1 }], "m", { a: 1, error }],
  ["an error, which lends its message", [error, { a: 1 }], "boom", { a: 1, error }],
  ["an error before its message", [error, "m"], "m", { error }],
  ["pino's order", [{ a: 1 }, "m"], "m", { a: 1 }],
  ["fields alone", [{ a: 1 }], "", { a: 1 }],
  ["Fields", ["m", Fields.of({ a: 1 })], "m", { a: 1 }],
  ["an instance, as fields", ["m", new Order()], "m", { id: 7 }],
  ["an error beside a field of that name", ["m", error, { error: "text" }], "m", { _error: "text", error }],
  ["a caught string", ["failed", "boom"], "failed boom", {}],
  ["a caught undefined", ["failed", undefined], "failed", {}],
  ["a caught null", ["failed", null], "failed null", {}],
  ["other values", ["m", 1, [2], new Map([[3, 4]])], "m 1 [ 2 ] Map(1) { 3 => 4 }", {}],
  ["a second record", ["m", { a: 1 }, { b: 2 }], "m { b: 2 }", { a: 1 }],
  ["a second error", ["m", error, other], expect.stringContaining("m Error: other"), { error }],
  ["a template, which stays text", ["%s {a}", "x"], "%s {a} x", {}],
  ["no message at all", [], "", {}],
  ["a number", [42], "42", {}],
])("a call with %s", (_, args, message, fields) => {
  const log = new RecordingLogger({ level: "trace" });
  const names = ["trace", "debug", "info", "warn", "error", "fatal"];
  for (const name of names) log[name].call(undefined, ...args);
  expect(log.getAll().map((event) => [event.level, event.message, event.fields.toObject()])).toEqual(
    Object.values(Level).map((level) => [level, message, fields]),
  );
});

test("each format method logs at its level, and works detached", () => {
  const log = new RecordingLogger({ level: "trace" });
  const { tracef, debugf, infof, warnf, errorf, fatalf } = log.with("a", 1);
  for (const method of [tracef, debugf, infof, warnf, errorf, fatalf]) method("%d%%", 5);
  expect(log.filter({ message: "5%", fields: { a: 1 } }).map(({ level }) => level)).toEqual(Object.values(Level));
});

test("a logger's methods keep their identity, and can be spied on", () => {
  const log = new RecordingLogger().with("a", 1);
  expect([log.info, log.infof]).toEqual([log.info, log.infof]);
  const spies = [vi.spyOn(log, "info"), vi.spyOn(log, "infof")];
  log.info("a");
  log.infof("b");
  expect(spies.map((spy) => spy.mock.calls)).toEqual([[["a"]], [["b"]]]);
});

test("a disabled call reads none of its arguments", () => {
  const read = vi.fn();
  const spy = new Proxy({}, { get: read, has: read, ownKeys: read });
  const log = new RecordingLogger();
  log.debug(lazy(read), spy);
  log.debugf("%s", spy);
  expect(read).not.toHaveBeenCalled();
});

test("fields that cannot be read at all cost neither the event nor the bound fields", () => {
  const log = new RecordingLogger();
  log.with("a", 1).info("m", revokedProxy());
  log.assertLogged({ message: "m", fields: { a: 1, fields: /^\[Threw: / } });
});

test("deriving changes neither the parent nor a sibling", () => {
  const log = new RecordingLogger();
  const parent = log.withAll({ a: 1, b: 2 });
  const children = [parent.without("a"), parent.with("a", 3), parent.withError(error), parent];
  for (const child of children) child.info("m");
  expect(log.getAll().map(({ fields }) => fields.toObject())).toEqual([
    { b: 2 },
    { a: 3, b: 2 },
    { a: 1, b: 2, error },
    { a: 1, b: 2 },
  ]);
});

test("an event is immutable, and derives others", () => {
  const event = LogEvent.of({ level: "warn", message: "m", fields: { a: 1 }, timestamp: 5 });
  const derived = event.with("b", 2).withError(error).without("a");
  expect(() => Object.assign(event, { level: 1 })).toThrow(TypeError);
  for (const key in derived) expect(derived[key]).not.toBeTypeOf("function");
  expect([event.fields.toObject(), event.error]).toEqual([{ a: 1 }, undefined]);
  expect(derived).toMatchObject({ level: Level.Warn, timestamp: 5, logger: "ROOT", message: "m", error });
  expect(derived.fields.toObject()).toEqual({ b: 2, error });
});

test("log takes an event over the logger's fields, where its level is enabled", () => {
  const provider = new RecordingProvider();
  const log = provider.getLogger("db").withAll({ a: 1, b: 1 });
  log.log(log.newEvent("debug", { message: lazy(fail) }));
  log.log(LogEvent.of({ level: "warn", message: "m", fields: { b: 2 } }));
  expect(provider.size).toBe(1);
  provider.assertLogged({ logger: "db", message: "m", fields: { a: 1, b: 2 }, exact: true });
});

test("a provider that throws gives one notice, and the caller goes on", () => {
  const notices = consoleErrors();
  const log = createLogger({ name: "bad", isLevelEnabled: () => true, log: fail });
  log.info("first");
  log.info("second");
  expect(notices).toEqual(["slf4t: event lost: no"]);
});

test("a provider that logs each event again does not run away", () => {
  let writes = 0;
  class Echo extends BaseProvider {
    write() {
      writes++;
      getLogger("echo").info("again");
    }
  }
  withProvider(new Echo("echo"), () => getLogger("app").info("once"));
  expect(writes).toBe(3);
});

test("a logger of a function, and a facade, ask anew at each call", () => {
  const providers = [new RecordingProvider(), new RecordingProvider()];
  let current;
  const facade = createProviderFacade(() => current);
  const loggers = [createLogger(() => current.getLogger("a")), facade.getLogger("b")];
  for (current of providers) for (const log of loggers) log.info("m");
  expect(
    providers.map((provider) =>
      provider
        .getAll()
        .map(({ logger }) => logger)
        .join(),
    ),
  ).toEqual(["a,b", "a,b"]);
  expect(unwrapProvider(facade)).toBe(providers[1]);
  expect(unwrapLogger(loggers[1])).toBe(unwrapLogger(providers[1].getLogger("b")));
});
