import { LogEvent, levelName, withContext, withProvider } from "@slf4t/api";
import { createLogger } from "@slf4t/api/spi";
import { tee, throttle, withBacklog } from "@slf4t/compose";
import { NativeProvider } from "@slf4t/native";
import { RecordingProvider } from "@slf4t/recording";
import { beforeEach, expect, test, vi } from "vitest";

beforeEach(() => {
  vi.useFakeTimers();
  return () => vi.useRealTimers();
});

function setUp(options) {
  const logs = new RecordingProvider();
  const provider = throttle(logs, options);
  const reports = () =>
    logs
      .filter({ message: "events throttled" })
      .map(({ level, logger, fields }) => [levelName(level), logger, ...Object.values(fields.toObject())].join(" "));
  return { logs, provider, log: provider.getLogger("shop"), reports };
}

function repeat(count, call) {
  for (let at = 0; at < count; at++) call(at);
}

test("the first 100 of a kind pass in each second, and the rest are counted when it ends", () => {
  const { logs, log, reports } = setUp();
  withContext({ requestId: "r-1" }, () => repeat(250, (at) => log.info("m", { at })));
  vi.advanceTimersByTime(999);
  log.info("m");
  expect([logs.size, logs.get(-1).fields.get("at")]).toEqual([100, 99]);
  vi.advanceTimersByTime(1);
  expect(reports()).toEqual(["WARN shop 151 m"]);
  repeat(100, () => log.info("m"));
  vi.advanceTimersByTime(5000);
  expect([logs.size, vi.getTimerCount()]).toEqual([201, 0]);
});

test("loggers, levels and messages are counted apart, long ones too", () => {
  const { logs, provider, log, reports } = setUp({ first: 1 });
  const long = "x".repeat(10_000);
  repeat(3, () => {
    for (const text of ["a", "b", `${long}1`, `${long}2`]) log.info(text);
    log.error("a");
    provider.getLogger("db").info("a");
  });
  expect(logs.size).toBe(6);
  provider.flush();
  expect(reports()).toEqual([
    "WARN shop 2 a",
    "WARN shop 2 b",
    "WARN shop 2",
    "WARN shop 2",
    "ERROR shop 2 a",
    "WARN db 2 a",
  ]);
  provider.close();
  expect([logs.size, vi.getTimerCount()]).toEqual([12, 0]);
});

test.each([1000, -60_000])("where the clock moves by %d ms and no timer runs, the count comes first", (step) => {
  const { logs, log } = setUp({ first: 1 });
  repeat(2, () => log.info("m"));
  vi.setSystemTime(Date.now() + step);
  log.info("m");
  expect(logs.getAll().map(({ message }) => message)).toEqual(["m", "events throttled", "m"]);
});

test("a flood stays throttled among messages that never repeat, which all pass", () => {
  const { logs, log } = setUp({ first: 2 });
  repeat(30_000, (at) => log.info(at % 100 === 0 ? "flood" : `unique ${at}`));
  expect([logs.filter({ message: "flood" }).length, logs.size]).toEqual([2, 29_702]);
});

test("however many kinds are dropped, the timers are bounded and every event is counted", () => {
  const { logs, provider, log } = setUp({ first: 1 });
  repeat(3 * 2500, (at) => log.info(`kind ${Math.floor(at / 3)}`));
  expect(vi.getTimerCount()).toBeLessThanOrEqual(1000);
  provider.flush();
  expect(logs.getAll().reduce((sum, { fields }) => sum + (fields.get("dropped") ?? 1), 0)).toBe(7500);
});

test("the count shows the message as it was, and redacted", () => {
  const lines = [];
  const output = { write: (line) => lines.push(JSON.parse(line)) };
  const provider = throttle(new NativeProvider({ output, redact: ["password"] }), { first: 1 });
  const user = { id: 1, password: "PW" };
  repeat(2, () => provider.getRootLogger().infof("login %j", user));
  user.id++;
  provider.flush();
  expect(lines.map((line) => line.throttled ?? line.message)).toEqual(
    Array(2).fill('login {"id":1,"password":"[Redacted]"}'),
  );
});

test("what a backlog writes is throttled too", () => {
  const { logs, provider, log, reports } = setUp({ first: 2 });
  withProvider(provider, () => withBacklog({}, () => repeat(5, () => log.debug("held")) ?? log.error("failed")));
  provider.flush();
  expect([logs.size, reports()]).toEqual([4, ["WARN shop 3 held"]]);
});

test.each([
  [{ first: 0 }, "Invalid first: 0"],
  [{ perMs: "1s" }, 'Invalid perMs: "1s"'],
  [{ perMs: Infinity }, "Invalid perMs: Infinity"],
  [{ per: 1 }, 'Unknown key "per" in the options of throttle. Use first or perMs.'],
])("the options %o are refused", (options, message) => {
  expect(() => setUp(options)).toThrow(message);
});

test.each([
  ["rewrites", (event) => LogEvent.of({ ...event, message: event.message.replace("PW", "***") }), "key ***"],
  ["drops", (event) => (event.message.includes("PW") ? undefined : event), undefined],
  ["keeps", (event) => event.with("added", 1), "key PW"],
])("if a native interceptor %s the message, the report quotes what it leaves", (_, interceptor, throttled) => {
  const lines = [];
  const output = { write: (line) => lines.push(JSON.parse(line)) };
  const after = vi.fn();
  const interceptors = [Object.assign(interceptor, { after })];
  const provider = throttle(new NativeProvider({ output, interceptors }), { first: 1 });
  repeat(3, () => provider.getRootLogger().info("key PW"));
  provider.flush();
  expect([lines.at(-1).dropped, lines.at(-1).throttled]).toEqual([2, throttled]);
  expect(after).toHaveBeenCalledTimes(2);
});

test("the report leaves the message out for a wrapping provider, which may scrub it", () => {
  const logs = new RecordingProvider();
  const log = (event) => logs.getRootLogger().log(LogEvent.of({ ...event, message: event.message.replace("PW", "") }));
  const getLogger = (name) => createLogger({ name, isLevelEnabled: () => true, log });
  const { levels, fieldKeys } = logs;
  const wrapper = { name: "scrub", levels, fieldKeys, getLogger, getRootLogger: () => getLogger("ROOT") };
  const provider = throttle(wrapper, { first: 1 });
  repeat(2, () => provider.getLogger("shop").info("key PW"));
  provider.flush();
  expect(logs.get(-1).fields.toObject()).toEqual({ dropped: 1 });
});

test("in a tee, only the providers that would have written the events get their count", () => {
  const providers = [new RecordingProvider(), new RecordingProvider({ level: "warn" })];
  const provider = throttle(tee(...providers), { first: 1 });
  repeat(3, () => provider.getLogger("shop").info("m"));
  provider.flush();
  expect(providers.map(({ size }) => size)).toEqual([2, 0]);
});

test("counts of dropped events are never throttled themselves", () => {
  const { logs, provider, log } = setUp({ first: 1 });
  const report = { message: "events throttled", fields: { dropped: 7 } };
  repeat(3, () => log.log(LogEvent.of({ level: "warn", ...report })));
  provider.flush();
  expect(logs.filter(report)).toHaveLength(3);
});

test("an Error under err is still the event's error after a backlog and a throttle", () => {
  const { logs, provider, log } = setUp();
  withProvider(provider, () =>
    withBacklog({}, () => log.debug({ err: new RangeError("no") }, "held") ?? log.error("failed")),
  );
  logs.assertLogged({ level: "debug", message: "held", error: RangeError });
  expect(Object.keys(logs.get(0).fields.toObject())).toEqual(["err"]);
});
